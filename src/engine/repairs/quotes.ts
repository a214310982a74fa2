import { fold } from '../../diagnostics/fold.js';
import { QUOTES, quoted } from '../../lexer/quotes.js';
import type { Token } from '../../lexer/token.js';
import type { Words } from '../input/words.js';
import { fitsAny, resemblesAny, wordAt } from '../search/ahead.js';
import type { Step } from '../search/step.js';
import { COST } from './costs.js';
import type { Edit } from './detour.js';
import { editing, typedTo } from './editing.js';

/** How many places are tried for the other half of a quote, besides the end of the line. */
const QUOTE_ENDS = 8;

const asOneValue =
  (step: Step): Edit['accepts'] =>
  (pieces, length) =>
    length === 1 && pieces[0]?.parameter === step.parameter;

/** In `"golden apple 5o0 stock 20`, quotes that reach to the end would hide a number and a flag. */
function hidingCost(step: Step, to: number, words: Words): number {
  const { first } = step.following;
  const isHidden = (word: Token) =>
    words.grammar.spellings.has(fold(word.text.replace(/[=:].*/s, ''))) ||
    (resemblesAny(first, word, step, words) && !fitsAny(first, word, step, words));
  return COST.hidden * words.list.slice(step.to + 1, Math.min(to, step.to + QUOTE_ENDS)).filter(isHidden).length;
}

/** `"pad thai` and `pad thai"` */
export const lostQuote = editing('quote', function* (step, word, words) {
  if (!step.node.parameter || step.parameter.type.free || !wordAt(step, words) || word.kind === 'quoted') return;
  const stop = words.runEnd(step.to, step.ended, words.list.length);
  const proposal = (to: number, text: string) => {
    const cost = COST.marks + (to === step.to + 1 ? COST.needlessQuotes : hidingCost(step, to, words));
    return { to, text, cost, accepts: asOneValue(step) };
  };
  const closer = word.kind === 'unclosed' ? QUOTES.get(word.text.charAt(0))?.closers[0]?.charAt(0) : undefined;
  for (let to = step.to + 1; to <= stop; to = to - step.to < QUOTE_ENDS || to === stop ? to + 1 : stop) {
    const last = to === step.to + 1 ? word : words.at(to - 1);
    if (last !== word && (last.kind === 'quoted' || last.kind === 'unclosed')) return;
    if (closer) yield proposal(to, typedTo(word, to, words) + closer);
    else if (/["”]$/.test(last.text))
      return yield proposal(to, (last.text.endsWith('"') ? '"' : '“') + typedTo(word, to, words));
  }
});

/** `red apples 3`, where a value is one word unless it is quoted. */
export const noQuotes = editing('quote to join', function* (step, word, words) {
  const type = step.node.parameter?.type;
  if (!type?.catchAll || type.free || !step.converted || word.kind !== 'word') return;
  if (step.following.first.some((next) => next.type.free)) return;
  const stop = words.runEnd(step.to, step.ended, step.to + QUOTE_ENDS);
  for (let to = step.to + 2; to <= stop; to++) {
    const last = words.at(to - 1);
    if (last.kind !== 'word' || fitsAny(step.following.first, last, step, words)) return;
    yield {
      to,
      text: quoted(typedTo(word, to, words)),
      cost: COST.rewording + hidingCost(step, to, words),
      accepts: asOneValue(step),
    };
  }
});

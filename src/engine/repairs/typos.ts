import { typeable } from '../../lexer/quotes.js';
import type { Token } from '../../lexer/token.js';
import { endsInComma } from '../../lexer/wrapping.js';
import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';
import { COST } from './costs.js';
import { editing, type Proposal, typedTo } from './editing.js';
import { isUnderstood } from './plain.js';

const MOST_SUGGESTIONS = 3;

const digitsIn = (text: string) => text.replace(/\D/g, '').length;

function* respellings(step: Step, word: Token, words: Words, guessing: boolean): Iterable<Proposal> {
  let least: number = guessing || step.converted ? COST.rewording : COST.slip;
  for (const { end, refusal } of step.parameter?.type.free ? [] : (step.refused ?? [])) {
    const meanings = (guessing ? refusal.guesses : refusal.suggestions).slice(0, MOST_SUGGESTIONS);
    const { verbatim } = refusal.reason;
    const typed = typedTo(word, end, words);
    const comma = word.kind === 'word' && endsInComma(typed) ? ',' : '';
    for (const meant of meanings) {
      const text = verbatim ? meant : typeable(meant, step.parameter.type.maxWords);
      const addsUnit = /^[\d.,]+$/.test(typed) && /\p{L}$/u.test(text) && text.startsWith(typed);
      const cost = (addsUnit ? COST.nearClaim : least) + (digitsIn(text) < digitsIn(typed) ? COST.lostDigit : 0);
      // What is to be typed as it is may end in a word of the text: `2d spam` for `2d,spam`.
      const accepts: Proposal['accepts'] = verbatim ? ([first]) => first?.parameter === step.parameter : undefined;
      yield { to: end, text: text + comma, cost, refusal, accepts };
    }
    if (meanings.length > 0) least += COST.shorterRun;
  }
}

/** What the type suggests, and `100` for `1o0`. */
export const typo = editing('typo', function* (step, word, words) {
  yield* respellings(step, word, words, false);
  const { end, refusal } = step.refused?.at(-1) ?? {};
  if (!end || word.kind !== 'word' || isUnderstood(step) || refusal?.suggestions.length) return;
  const typed = typedTo(word, end, words);
  const text = typed.replace(/(?<=\d)o+|(?<=\d)l(?=\d)|^l(?=\d)/gi, (letters) =>
    letters.replace(/o/gi, '0').replace(/l/i, '1'),
  );
  if (text !== typed) yield { to: end, text, cost: COST.slip, refusal };
});

export const guess = editing('typo', (step, word, words) => respellings(step, word, words, true));

import type { Token } from '../../lexer/token.js';
import { endsInComma } from '../../lexer/wrapping.js';
import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';
import { COST } from './costs.js';
import { editing, type Proposal, typedTo } from './editing.js';
import { isUnderstood } from './repair.js';

const MOST_SUGGESTIONS = 3;

const digitsIn = (text: string) => text.replace(/\D/g, '').length;

/** Only the longest run that is nearly a value is mended. To mend `big` in `big bbo` would push `bbo` into the text. */
function* respellings(step: Step, word: Token, words: Words, isWeak: boolean): Iterable<Proposal> {
  const { type } = step.node.parameter ?? {};
  const { end, refusal } = step.refused?.find((run) => !type?.free && run.refusal.bestSuggestions.length > 0) ?? {};
  if (!type || !end || !refusal) return;
  const least = isWeak || step.converted ? COST.rewording : COST.slip;
  const typed = typedTo(word, end, words);
  const comma = word.kind === 'word' && endsInComma(typed) ? ',' : '';
  // A suggestion that is typed as it is may hold a word of the text, as `2d spam` for `2d,spam` does.
  const isOwn: Proposal['accepts'] = ([first]) => first?.parameter === step.parameter;
  const accepts = refusal.reason.verbatim ? isOwn : undefined;
  for (const meant of (isWeak ? refusal.weakSuggestions : refusal.suggestions).slice(0, MOST_SUGGESTIONS)) {
    const text = refusal.typed(meant, type.maxWords);
    const cost = least + (digitsIn(text) < digitsIn(typed) ? COST.lostDigit : 0);
    yield { to: end, text: text + comma, cost, refusal, accepts };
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

/** What the type suggests only weakly. */
export const unsureTypo = editing('typo', (step, word, words) => respellings(step, word, words, true));

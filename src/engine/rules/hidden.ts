import type { Piece } from '../grammar/piece.js';
import { claimOf, isSatisfied } from '../search/ahead.js';
import type { Reading } from '../search/questions.js';
import type { Step } from '../search/step.js';
import type { Rule } from './rule.js';

/** Whether a reading gives a step's word to a type that takes anything. */
function hides({ pieces }: Reading, { to }: Step): boolean {
  const hasWord = (piece: Piece) => piece.move === 'take' && piece.from <= to && to < piece.to;
  return pieces.some((piece) => hasWord(piece) && piece.parameter?.type.catchAll);
}

/** Whether a step is the declared place of an `anywhere` argument that a reading leaves out. */
const isLeftOut = ({ node }: Step, { pieces }: Reading) =>
  node.place === 'declared' && !pieces.some(({ parameter }) => parameter === node.parameter);

export const declaredPlaceWins: Rule = {
  name: 'the declared place wins',
  says: 'A clear value in the declared place of an `anywhere` argument never becomes text.',
  example: { parser: '[duration anywhere] <text>', input: '2d', gives: 'missing_required_argument' },
  overrules(step, _, reading) {
    const { converted, parameter } = step;
    if (!converted || !isLeftOut(step, reading)) return undefined;
    const isClear = converted.isUnmistakable || (converted.facts.identity && parameter.from.includes('reply'));
    return (isClear && hides(reading, step)) || undefined;
  },
};

export const textHidesNoNearMiss: Rule = {
  name: 'a text hides no near miss',
  says: 'A reading is dropped if its text holds a near miss in a place where the value could stand.',
  example: { parser: '<text> [duration]', input: 'spam 1wek', gives: 'incorrect_argument_type' },
  overrules(step, words, reading) {
    const { refused, node } = step;
    if (!refused || step.converted || step.parameter.type.free) return undefined;
    // A required value cannot hide in text, except for a part of it, as the `31` of `tea 31 June`.
    const isLong = refused.some(({ refusal, end }) => refusal.is('whole') && end > step.to + 1);
    const mayHide = isLong || node.place || step.parameter.optional || isSatisfied(step, words);
    const claim = mayHide ? claimOf(step, words) : undefined;
    if (!claim || claim.refusal.reason.code === 'unclosed_quote') return undefined;
    // Text is full of numbers, so away from its place a value must be clearer: `broke rule 3` has no length.
    const isVague = !claim.refusal.is('whole') && claim.refusal.suggestions.length === 0;
    if (node.place && isVague && !isLeftOut(step, reading)) return undefined;
    // In its declared place a sure claim holds even if the text then has no words, as it does without `anywhere`.
    const isSure = claim.refusal.is('whole') && isLeftOut(step, reading);
    if (!hides(reading, step) || !(isSure || reading.completes(step.past(claim.end)))) return undefined;
    // With the patterns `take <item>` and `take <text>`, a misspelt item is still right for the second.
    const isOtherPattern = words.grammar.review && !reading.end.trail().some((each) => each.node === node);
    return isOtherPattern ? undefined : true;
  },
};

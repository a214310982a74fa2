// A text takes any word, so it can hide a value. These rules bring the value out.
import { Refusal } from '../../types/contract/refusal.js';
import { isText, type Piece } from '../grammar/piece.js';
import { claimOf, isSatisfied } from '../search/ahead.js';
import type { Reading } from '../search/questions.js';
import type { Step } from '../search/step.js';
import type { Rule } from './rule.js';

const LONGEST_SEARCHED = 40;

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
    if (!reading.completes(step.past(claim.end)) || !hides(reading, step)) return undefined;
    // With the patterns `take <item>` and `take <text>`, a misspelt item is still right for the second.
    const isOtherPattern = words.grammar.review && !reading.end.trail().some((each) => each.node === node);
    return isOtherPattern ? undefined : true;
  },
};

export const valueInsideText: Rule = {
  name: 'a value inside the text',
  says: 'A movable value that seems to be missing is offered in its place, if the text holds just one.',
  example: {
    parser: '<date> <text>',
    input: 'me tomorrow at 5pm to call mum',
    gives: 'swapped_arguments',
    offers: ['tomorrow at 5pm me to call mum'],
  },
  restate(miss, words, { pieces }) {
    const text = pieces.find(isText);
    if (miss.move !== 'miss' || !text?.parameter || text.to - text.from > LONGEST_SEARCHED) return undefined;
    const { parameter } = miss;
    const { type } = parameter;
    const isNeighbour = parameter.kind === 'argument' && Math.abs(parameter.position - text.parameter.position) === 1;
    if (!type.movable || !isNeighbour || words.flagStop(text.from, false) < text.to) return undefined;

    const found: [from: number, to: number][] = [];
    for (let from = text.from; from < text.to; from++) {
      const to = words.at(from).kind === 'word' && words.longestRun(type, words.at(from), false, 'undecided');
      if (!to) continue;
      found.push([from, to]);
      from = to - 1;
    }
    const [[from, to] = [0, 0], second] = found;
    if (second || from <= text.from || to >= text.to) return undefined;
    const [before, own, after] = [words.texts(text.from, from), words.texts(from, to), words.texts(to, text.to)];
    const around = { words: own, before, after, optional: false, isElsewhere: true };
    const result = words.convert(type, words.at(from), to);
    const facts = result instanceof Refusal ? result.reason.facts : result.facts;
    // In `on weekdays at 6pm call`, the value is only a part of what says when.
    if (!facts?.isMeant?.(around, words.scope) || facts.doubt?.(around, words.scope)) return undefined;

    const goesFirst = parameter.position < text.parameter.position;
    const [start, middle, end] = goesFirst ? [text.from, from, to] : [from, to, text.to];
    const [first, last] = goesFirst ? [parameter, text.parameter] : [text.parameter, parameter];
    const place = words.place(start, end);
    const fix = { span: place.span, text: `${words.typed(middle, end)} ${words.typed(start, middle)}` };
    const swapped = { parameter: last, early: words.spanOf(start, middle), late: words.spanOf(middle, end) };
    return { move: 'edit', kind: 'swap', parameter: first, other: swapped, ...place, fix };
  },
};

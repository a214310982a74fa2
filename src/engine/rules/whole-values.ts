// A part of a value is often another value, as `tomorrow` is of `tomorrow at 5pm`. These rules keep the parts together.
import type { Token } from '../../lexer/token.js';
import type { Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import { isFree } from '../grammar/parameter.js';
import { endOfValue, fitsAny, wordAt } from '../search/ahead.js';
import type { Rule } from './rule.js';

export const nextValueStaysWhole: Rule = {
  name: 'the next value stays whole',
  says: 'A value does not take the start of an indivisible one after it, if the rest of that would pass as text.',
  example: { parser: '[int] [duration] <text>', input: '3 days spam', gives: ['-', '3 days', 'spam'] },
  mayTake(step, words, { end }) {
    const { parameter, ended } = step;
    const { type, optional } = parameter;
    const knowsItsEnd = type.searches || type.indivisible || type.catchAll;
    if (knowsItsEnd || step.outer || end === words.list.length || !step.following.first.some(isFree)) return undefined;
    const word = words.at(step.to);
    if (word.kind !== 'word') return undefined;
    // Where the number is needed, a near miss of a unit is rather prose: `5 main page edits` is not five minutes.
    const reach = (next: Converter) =>
      optional ? endOfValue(next, word, ended, words) : words.longestRun(next, word, ended);
    const isCut = (next: Converter) => (reach(next) ?? 0) > end && !words.longestRun(next, words.at(end), ended);
    return step.following.first.some(({ type: next }) => next.indivisible && !next.free && isCut(next))
      ? false
      : undefined;
  },
};

export const valueStaysWhole: Rule = {
  name: 'a value stays whole',
  says: 'An indivisible value gives no words back to a text or a list after it.',
  example: { parser: '<date> <text>', input: 'tomorrow at 5pm', gives: 'missing_required_argument' },
  mayShorten({ parameter, following }, _, { result }) {
    const restTakesAnything = following.most === Number.POSITIVE_INFINITY;
    return parameter.type.indivisible && restTakesAnything && !(result instanceof Refusal) ? false : undefined;
  },
};

export const lastWordIsNextValue: Rule = {
  name: 'the last word is the next value',
  says: 'A value with several meanings gives up its last word, if that settles it and the next argument takes the word.',
  example: { parser: '<date> <int>', input: 'friday 7', gives: ['Friday 7 June 2030 at 00:00', '7'] },
  mayShorten(step, words, { end, result }) {
    const { type } = step.parameter;
    if (!(type.indivisible && result instanceof Refusal && result.is('undecided'))) return undefined;
    const isSettled = !(words.convert(type, wordAt(step, words) as Token, end - 1) instanceof Refusal);
    return isSettled && fitsAny(step.takers, words.at(end - 1), step, words) ? true : undefined;
  },
};

export const wrongValueStaysWhole: Rule = {
  name: 'a wrong value stays whole',
  says: 'Where a type knows that refused words belong together, no part of them is tried.',
  example: { parser: '<date> <text>', input: 'tomorrow at 25:00 tea', gives: 'incorrect_argument_type' },
  mayShorten: (_step, _words, { result }) => (result instanceof Refusal && result.is('whole') ? false : undefined),
};

export const textEndsOutsideValue: Rule = {
  name: 'a text ends outside a value',
  says: 'A text does not end inside an indivisible value that starts where the text does.',
  example: { parser: '<text> <duration>', input: '2d 3h', gives: 'missing_required_argument' },
  shortestText(step, words) {
    const next = step.following.first[0]?.type;
    return next?.indivisible ? words.longestRun(next, words.at(step.to), step.ended) : undefined;
  },
};

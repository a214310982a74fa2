// Where a list ends, and what stands between its values.
import type { Span } from '../../diagnostics/report.js';
import { endsInComma } from '../../lexer/wrapping.js';
import { Refusal } from '../../types/contract/refusal.js';
import { isFree } from '../grammar/parameter.js';
import { isText, type Piece, type Take } from '../grammar/piece.js';
import { typedEnd } from '../input/input.js';
import type { Words } from '../input/words.js';
import type { Split } from '../search/step.js';
import { isList, type Rule } from './rule.js';

const looksRight = ({ result }: Split['parts'][number]) => !(result instanceof Refusal) || result.is('alike');

export const andEndsList: Rule = {
  name: 'and ends a list',
  says: 'In a list that is not one of strings, `and` or `or` may stand before a value.',
  example: { parser: '<member…>', input: 'ann, bob and tom', gives: ['Ann, Bob and Tom'] },
  joinsList: ({ parameter, to }, words) => (!parameter.type.catchAll && words.plays(to, 'listEnd')) || undefined,
};

/** The words within a stretch of the input that stand before the last value of a list. */
const jointsIn = ({ start, end }: Span, words: Words) =>
  words.list.filter((word) => word.start >= start && word.end <= end && words.plays(word.index, 'listEnd'));

export const andEndsParts: Rule = {
  name: 'and ends the parts',
  says: 'In a list with commas, `and` or `or` parts the last two values, unless they are one value or an earlier one has it too.',
  example: { parser: '<string, …>', input: 'tea, milk or water', gives: ['tea, milk and water'] },
  reshapeParts(step, words, spans) {
    const [previous, last] = [spans.at(-2), spans.at(-1)];
    if (!previous || !last || !words.input.text.slice(previous.end, last.start).includes(',')) return undefined;
    const [joint, other] = jointsIn(last, words);
    const next = joint && words.list[joint.index + 1];
    if (!joint || !next || next.start >= last.end) return undefined;
    const [earlier, after] = [spans.slice(0, -1), { start: next.start, end: last.end }];
    if (joint.start === last.start) return [...earlier, after];
    // `fish and chips, mac and cheese`, and a member who is called Tom and Jerry
    const { type, max } = step.parameter;
    const isOneValue = type.catchAll
      ? other !== undefined || jointsIn({ start: spans[0]?.start ?? 0, end: previous.end }, words).length > 0
      : !(words.convertSpan(type, last, false) instanceof Refusal);
    if (isOneValue || step.count + spans.length >= max) return undefined;
    return [...earlier, { start: last.start, end: words.at(joint.index - 1).end }, after];
  },
};

export const separatorPromisesValue: Rule = {
  name: 'a separator promises a value',
  says: 'A list does not end at one of its separators.',
  example: { parser: '<member, …> <text>', input: 'ann, zed spam', gives: 'not_found' },
  mayEndList: (_, words, { end, spans }) =>
    spans.at(-1)?.end === typedEnd(words.at(end - 1), words.input.text) ? undefined : false,
};

export const partsMustLookRight: Rule = {
  name: 'the parts must look right',
  says: 'A separator belongs to the text unless some part looks right. Inside one word, half of the parts must.',
  example: { parser: '<member, …> <text>', input: 'ann stop it, now', gives: ['Ann', 'stop it, now'] },
  maySplit(_step, _words, { parts, isDeclared }) {
    const needed = isDeclared ? 1 : parts.length / 2;
    return parts.filter(looksRight).length < needed ? false : undefined;
  },
};

export const typoStaysInList: Rule = {
  name: 'a typo stays in its list',
  says: 'A list whose last part is nearly right gives no word of it to a text.',
  example: { parser: '<member, …> [text]', input: 'ann, sam smtih', gives: 'not_found' },
  mayGiveBack({ following }, _, { parts }) {
    const last = parts.at(-1)?.result;
    const isTypo = last instanceof Refusal && last.bestSuggestions.length > 0;
    return isTypo && following.first.some(isFree) ? false : undefined;
  },
};

export const wrongListIsReported: Rule = {
  name: 'a wrong list is reported',
  says: 'An optional list is not skipped for words of which some parts are right.',
  example: { parser: '[int…] <text>', input: '1,2,x go', gives: 'incorrect_argument_type' },
  mayLeave: ({ splits, converted }) => (splits && !converted ? false : undefined),
};

export const commasSeparateWords: Rule = {
  name: 'commas separate words',
  says: 'In a list of strings, commas are no part of the values if each but the last has one. Nor is an `and` before the last.',
  example: { parser: '<string…>', input: 'blue, red and pink', gives: ['blue, red and pink'] },
  concerns: isList,
  amend({ pieces }, words) {
    if (words.grammar.listsOfWords.length === 0) return undefined;
    const { text } = words.input;
    const hasComma = ({ to }: Piece) => text[typedEnd(words.at(to - 1), text) - 1] === ',';
    const bare = new Map<Piece, Piece | Piece[]>();
    for (const list of words.grammar.listsOfWords) {
      const isOwn = (piece: Piece): piece is Take =>
        piece.parameter === list && piece.move === 'take' && !piece.separated;
      const takes = pieces.filter(isOwn);
      const joint =
        takes.length > Math.max(3, list.min) && words.plays(takes.at(-2)?.from ?? -1, 'listEnd') && takes.at(-2);
      if (takes.length < 2 || !takes.slice(0, joint ? -3 : -1).every(hasComma)) continue;
      if (joint) bare.set(joint, []);
      for (const take of takes) {
        const word = words.at(take.from).assigned ?? words.at(take.from);
        if (word.kind !== 'word' || !endsInComma(word.text)) continue;
        const converted = words.conversions.exactly(list.type, word, word.text.slice(0, -1), 1);
        if (!(converted instanceof Refusal)) bare.set(take, { ...take, converted });
      }
    }
    return bare.size > 0 ? pieces.flatMap((piece) => bare.get(piece) ?? piece) : undefined;
  },
};

export const listGoesOn: Rule = {
  name: 'a list goes on',
  says: 'A list of names does not end at an unknown word that stands between two of its commas.',
  example: { parser: '<member…> <text>', input: 'bob, zed, ann raid', gives: 'not_found' },
  concerns: isList,
  doubtValue({ take, step, after }, words) {
    const { parameter, to, converted } = take;
    const hasRoom = step.count + 1 < parameter.max;
    if (!converted.facts.identity || !hasRoom || !after || !isText(after) || to + 1 >= after.to) return undefined;
    const [between, next] = [words.at(to), words.at(to + 1)];
    if (!(endsInComma(words.at(to - 1).text) && endsInComma(between.text))) return undefined;
    const end = words.longestRun(parameter.type, next, step.ended);
    if (!end || words.convert(parameter.type, next, end, false) instanceof Refusal) return undefined;
    const refusal = words.convert(parameter.type, between, to + 1, false);
    return refusal instanceof Refusal ? { move: 'refuse', parameter, refusal, ...words.place(to, to + 1) } : undefined;
  },
};

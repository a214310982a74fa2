// Where a list ends, and what stands between its values.
import { endsInComma } from '../../lexer/wrapping.js';
import { Refusal } from '../../types/contract/refusal.js';
import { isFree } from '../grammar/parameter.js';
import { isText, type Piece, type Take } from '../grammar/piece.js';
import { typedEnd } from '../input/input.js';
import { dropping } from '../repairs/drops.js';
import type { Split } from '../search/step.js';
import type { Rule } from './rule.js';

const looksRight = ({ result }: Split['parts'][number]) => !(result instanceof Refusal) || result.is('alike');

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
  says: 'In a list of strings, commas are no part of the values if each but the last has one.',
  example: { parser: '<string…>', input: 'blue, red, pink', gives: ['blue, red and pink'] },
  amend({ pieces }, words) {
    if (words.grammar.listsOfWords.length === 0) return undefined;
    const { text } = words.input;
    const hasComma = ({ to }: Piece) => text[typedEnd(words.at(to - 1), text) - 1] === ',';
    const bare = new Map<Piece, Piece>();
    for (const list of words.grammar.listsOfWords) {
      const isOwn = (piece: Piece): piece is Take =>
        piece.parameter === list && piece.move === 'take' && !piece.separated;
      const takes = pieces.filter(isOwn);
      if (takes.length < 2 || !takes.slice(0, -1).every(hasComma)) continue;
      for (const take of takes) {
        const word = words.at(take.from).assigned ?? words.at(take.from);
        if (word.kind !== 'word' || !endsInComma(word.text)) continue;
        const converted = words.conversions.exactly(list.type, word, word.text.slice(0, -1), 1);
        if (!(converted instanceof Refusal)) bare.set(take, { ...take, converted });
      }
    }
    return bare.size > 0 ? pieces.map((piece) => bare.get(piece) ?? piece) : undefined;
  },
};

export const listGoesOn: Rule = {
  name: 'a list goes on',
  says: 'A list of names does not end at a word that stands between two of its names.',
  example: { parser: '<member…> <text>', input: 'bob, zed, ann raid', gives: 'not_found' },
  doubtValue({ take, step, after }, words) {
    const { parameter, to, converted } = take;
    const hasRoom = step.count + 1 < parameter.max;
    if (!converted.facts.identity || !hasRoom || !after || !isText(after) || to + 1 >= after.to) return undefined;
    const [between, next] = [words.at(to), words.at(to + 1)];
    const isAnd = between.text === '&' || words.plays(to, 'and');
    if (!isAnd && !(endsInComma(words.at(to - 1).text) && endsInComma(between.text))) return undefined;
    const end = words.longestRun(parameter.type, next, step.ended);
    if (!end || words.convert(parameter.type, next, end, false) instanceof Refusal) return undefined;
    if (isAnd) return dropping(to, words);
    const refusal = words.convert(parameter.type, between, to + 1, false);
    return refusal instanceof Refusal ? { move: 'refuse', parameter, refusal, ...words.place(to, to + 1) } : undefined;
  },
};

// Values that mean the same anywhere in a sentence, as times do, and words that rule such a value out.
import { excerpt } from '../../diagnostics/excerpt.js';
import { type Token, token } from '../../lexer/token.js';
import { Converted } from '../../types/contract/converted.js';
import type { Conversion } from '../../types/contract/converter.js';
import { Refusal, type Sureness } from '../../types/contract/refusal.js';
import { UNSPACED } from '../../vocabulary/lexicon.js';
import { Grammar } from '../grammar/grammar.js';
import { mayBeLeftOut, type Parameter } from '../grammar/parameter.js';
import { isMistake, isText, type Mistake, type Piece, type Take } from '../grammar/piece.js';
import { Words } from '../input/words.js';
import { COST } from '../repairs/costs.js';
import { Search } from '../search/search.js';
import { otherBoundary } from './boundaries.js';
import type { Rule } from './rule.js';
import { conversionOf } from './slips.js';

export const noSpacesNeeded: Rule = {
  name: 'no spaces needed',
  says: 'In a script that has no spaces, a word is split where a value starts or ends in it.',
  example: { parser: '<duration> <text>', input: '20分钟关烤箱', locale: 'zh', gives: ['20分钟', '关烤箱'] },
  resplit(list, { grammar, input, scope }) {
    if (!grammar.free || scope.context.locale === undefined || !UNSPACED.test(input.text)) return undefined;
    const found = grammar.positionals.flatMap(({ type }) => type.seamsIn?.(input.text, scope) ?? []);
    const seams = new Set(found.filter((at) => UNSPACED.test(input.text.slice(at - 1, at + 1))));
    const split: Token[] = [];
    for (const word of list) {
      const isPlain =
        word.kind === 'word' && !word.assigned && !word.mark && word.end - word.start === word.text.length;
      let { start } = word;
      for (let at = start + 1; isPlain && at < word.end; at++) {
        if (!seams.has(at)) continue;
        split.push(token('word', input.text.slice(start, at), start, at, split.length, word.line));
        start = at;
      }
      const index = split.length;
      const rest = token('word', input.text.slice(start, word.end), start, word.end, index, word.line);
      split.push(
        start > word.start ? rest : { ...word, index, assigned: word.assigned && { ...word.assigned, index } },
      );
    }
    return split.length > list.length ? split : undefined;
  },
};

/** A value among the words of a text. It may still have several meanings, or a doubtful boundary. */
interface Inside {
  from: number;
  to: number;
  result: Conversion;
  doubt: Mistake | undefined;
}

/** The values in a text that were meant as such, as far as the second. Refused words count if the type is so `sure` of them. */
function valuesIn(text: Piece, parameter: Parameter, sure: Sureness, words: Words): Inside[] {
  const found: Inside[] = [];
  for (let from = text.from; from < text.to && found.length < 2; from++) {
    const first = words.at(from);
    const to = words.longestRun(parameter.type, first, false, sure);
    if (!to) continue;
    const result = words.convert(parameter.type, first, to);
    const isMistyped = result instanceof Refusal && !result.is('understood');
    // Mistyped words are judged as they would be corrected.
    const own = isMistyped ? (result.suggestions[0] ?? '').split(' ') : words.texts(from, to);
    const meant = isMistyped ? conversionOf(own, parameter, words) : result;
    const facts = meant instanceof Refusal ? meant.reason.facts : meant.facts;
    const [before, after] = [words.texts(text.from, from), words.texts(to, text.to)];
    const standing = { optional: false, isElsewhere: true };
    const isEveryday = facts?.isEveryday?.(own.join(' '), words.scope);
    if (!isEveryday && facts?.isMeant?.({ words: own, before, after, ...standing }, words.scope)) {
      const take: Take = { move: 'take', parameter, from, to, converted: new Converted(undefined, '', facts) };
      const mayEndElsewhere = first.kind === 'word' && !isMistyped;
      const doubt = mayEndElsewhere
        ? otherBoundary({ take, first, before: text, after: text }, standing, words)
        : undefined;
      found.push({ from, to, result, doubt });
    }
    from = to - 1;
  }
  return found;
}

/** The one value in the middle of a text. Of two, the first counts only if it doubts that the second is a part of it. */
function onlyValueIn(text: Piece, parameter: Parameter, sure: Sureness, words: Words): Inside | undefined {
  const [first, second] = words.flagStop(text.from, false) < text.to ? [] : valuesIn(text, parameter, sure, words);
  const isOnly = !second || (first?.doubt !== undefined && first.doubt.to >= second.to);
  return first && isOnly && first.from > text.from && first.to < text.to ? first : undefined;
}

/** The same, or else the one value that is mistyped. `at 5pm` is in doubt after `tomorow`, which is the real mistake. */
function likeliestValueIn(text: Piece, parameter: Parameter, words: Words): Inside | undefined {
  const right = onlyValueIn(text, parameter, 'understood', words);
  return right && !right.doubt ? right : (onlyValueIn(text, parameter, 'whole', words) ?? right);
}

const relaxed = new WeakMap<Grammar, Grammar>();

/** The grammar in which one argument may be left out. */
function withOptional(grammar: Grammar, argument: Parameter): Grammar {
  const elements = () => grammar.elements.map((each) => (each === argument ? { ...argument, optional: true } : each));
  if (!relaxed.has(grammar)) relaxed.set(grammar, new Grammar(elements(), grammar.flags));
  return relaxed.get(grammar) as Grammar;
}

/** A text without the words of a value in its middle. Where those had a space beside them, one stays. */
function textWithout(text: Take, { from, to }: Inside, words: Words): Conversion {
  const [head, tail] = [words.spanOf(text.from, from), words.spanOf(to, text.to)];
  const gap =
    words.input.text.slice(head.end, words.at(from).start) + words.input.text.slice(words.at(to - 1).end, tail.start);
  const between = gap.includes('\n') ? '\n' : gap && ' ';
  const left = words.input.verbatim(head.start, head.end) + between + words.input.verbatim(tail.start, tail.end);
  return words.conversions.exactly(text.parameter.type, words.at(text.from), left, text.to - text.from - (to - from));
}

export const valueInMiddleOfText: Rule = {
  name: 'a value in the middle of a text',
  says: 'A movable value that is needed and may stand anywhere is also read inside the text, if it is the only one there.',
  example: {
    parser: '<date anywhere> <text>',
    input: 'see the vet at 5pm with the cat',
    gives: ['Wednesday 5 June 2030 at 17:00', 'see the vet with the cat'],
  },
  rescue(_, words) {
    const { grammar, input, conversions, rules, hasSeams } = words;
    const isWanted = (each: Parameter) => each.anywhere && each.type.movable && !each.list && !mayBeLeftOut(each);
    const [parameter, other] = grammar.free ? grammar.positionals.filter(isWanted) : [];
    if (!parameter || other) return undefined;
    const without = new Words(withOptional(grammar, parameter), input, conversions, rules, hasSeams);
    const search = new Search(without.findFlags(), false);
    const reading = search.run();
    const [text, otherText] =
      reading?.pieces.filter((piece): piece is Take => isText(piece) && piece.parameter?.kind === 'argument') ?? [];
    const inside = text && !otherText ? likeliestValueIn(text, parameter, words) : undefined;
    const rest = text && inside && textWithout(text, inside, words);
    if (!reading || !inside || !rest || rest instanceof Refusal) return undefined;

    const { from, to, result, doubt } = inside;
    const value: Piece =
      result instanceof Refusal
        ? { move: 'refuse', parameter, refusal: result, ...words.place(from, to) }
        : (doubt ?? { move: 'take', parameter, from, to, converted: result });
    const pieces = reading.pieces.flatMap((piece) => (piece === text ? [{ ...text, converted: rest }, value] : piece));
    return { ...search.finished(reading), pieces, cost: isMistake(value) ? COST.claimed : 0 };
  },
};

export const valueMovesToItsPlace: Rule = {
  name: 'a value moves to its place',
  says: 'A movable value that seems to be missing is offered in its place, if the text holds just one.',
  example: {
    parser: '<text> <date>',
    input: 'ring at 5pm about the cat',
    gives: 'swapped_arguments',
    offers: ['ring about the cat at 5pm'],
  },
  concerns: ({ type }) => type.movable,
  restate([miss, other], words, { pieces }) {
    if (miss?.move !== 'miss' || other || !miss.parameter.type.movable) return undefined;
    const text = pieces.find(isText);
    if (!text?.parameter) return undefined;
    const { parameter } = miss;
    const isNeighbour = parameter.kind === 'argument' && Math.abs(parameter.position - text.parameter.position) === 1;
    const inside = isNeighbour ? onlyValueIn(text, parameter, 'understood', words) : undefined;
    // In `on weekdays at 6pm call`, the value is only a part of what says when.
    if (!inside || inside.doubt) return undefined;
    const goesFirst = parameter.position < text.parameter.position;
    const [start, middle, end] = goesFirst ? [text.from, inside.from, inside.to] : [inside.from, inside.to, text.to];
    const [first, last] = goesFirst ? [parameter, text.parameter] : [text.parameter, parameter];
    const place = words.place(start, end);
    const fix = { span: place.span, text: `${words.typed(middle, end)} ${words.typed(start, middle)}` };
    const swapped = { parameter: last, early: words.spanOf(start, middle), late: words.spanOf(middle, end) };
    return [{ move: 'edit', kind: 'swap', parameter: first, other: swapped, ...place, fix }];
  },
};

/** The input with spaces in place of all but the unquoted words of a parameter and of the free text. */
function spokenPart(parameter: Parameter, pieces: readonly Piece[], words: Words): string {
  const isOthers = (piece: Piece) =>
    piece.parameter && piece.parameter !== parameter && !(isText(piece) && piece.parameter.kind === 'argument');
  const others = pieces.filter(isOthers);
  let spoken = '';
  for (const { kind, start, end, index } of words.list) {
    const isSpoken = kind === 'word' && !others.some(({ from, to }) => from <= index && index < to);
    if (isSpoken) spoken = spoken.padEnd(start) + words.input.text.slice(start, end);
  }
  return spoken;
}

export const wordsRuleValueOut: Rule = {
  name: 'words rule a value out',
  says: 'Where a type objects to some words of the text, as a date does to a repetition, that is its one mistake.',
  example: { parser: '<date anywhere> <text>', input: 'daily call at 5pm', gives: 'ambiguous_value' },
  concerns: ({ type }) => type.objectionIn !== undefined,
  restate(mistakes, words, { pieces }) {
    const { grammar, input, scope, list } = words;
    for (const parameter of grammar.positionals) {
      const { objectionIn } = parameter.type;
      if (!objectionIn?.(input.text, scope)) continue;
      const own = pieces.find((piece) => piece.parameter === parameter);
      // Quotes around the value show that the rest is text.
      if (!own || (own.move === 'take' && words.at(own.from).kind === 'quoted')) continue;
      const { span, refusal } = objectionIn(spokenPart(parameter, pieces, words), scope) ?? {};
      if (!span || !refusal) continue;
      const from = list.findIndex(({ end }) => end > span.start);
      const to = list.findLastIndex(({ start }) => start < span.end) + 1;
      const isApart = (mistake: Mistake) =>
        mistake.parameter !== parameter && !mistake.parameter?.type.free && (mistake.to <= from || mistake.from >= to);
      const isInText = pieces.some(isText) && own.move === 'take';
      const notes: typeof refusal.reason.notes = (m) => [
        ...(refusal.reason.notes?.(m) ?? []),
        ...(isInText ? [m.quoteToMakeText(excerpt(input.text.slice(span.start, span.end)))] : []),
      ];
      const objection = new Refusal({ ...refusal.reason, notes });
      return [
        ...mistakes.filter(isApart),
        { move: 'refuse', parameter, refusal: objection, from, to, span, choices: [] },
      ];
    }
    return undefined;
  },
};

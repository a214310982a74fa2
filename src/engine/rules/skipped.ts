// An optional value that got no words, though the text seems to hold it.
import type { Token } from '../../lexer/token.js';
import { Converted } from '../../types/contract/converted.js';
import { withoutOneSlip } from '../../vocabulary/keyboard.js';
import { keyOf } from '../../vocabulary/keys.js';
import { localeOf } from '../../vocabulary/locale.js';
import { NEIGHBOURS } from '../grammar/head.js';
import type { Parameter } from '../grammar/parameter.js';
import { isText, type Mistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { dropping } from '../repairs/drops.js';
import { missingSpaceInText } from '../repairs/spaces.js';
import { asText } from '../report/choices.js';
import type { Finished } from '../search/questions.js';
import { Step } from '../search/step.js';
import { mayBePassed, type Rule } from './rule.js';

const OPENING_MARK = /^(?:[-–—:,|=]|[-=]>)$/;

const LONGEST_LEAD = 4;

type Test = (skipped: Step, text: Piece, words: Words, reading: Finished) => Mistake | undefined;

/** An argument that may stand anywhere is left out at a fork, where its declared place is one of the branches. */
function stepsAt(step: Step): Step[] {
  const declared = step.node.parameter ? undefined : step.node.next.filter(({ place }) => place === 'declared');
  return declared?.map((node) => new Step(step, undefined, node, step.to, 0)) ?? [step];
}

/** Asks a test about each step at which an optional value was left out before the text. */
const forSkipped =
  (test: Test): Rule['doubtReading'] =>
  (reading, words) => {
    const { end, pieces } = reading;
    const { free, positionals } = words.grammar;
    const isSkipped = (parameter: Parameter) =>
      parameter.optional && !parameter.type.catchAll && !pieces.some((piece) => piece.parameter === parameter);
    const text = free && positionals.some(isSkipped) ? pieces.find(isText) : undefined;
    if (!text || words.at(text.from).kind === 'quoted') return undefined;
    for (let passed: Step | undefined = end; passed; passed = passed.parent) {
      if (passed.outer || passed.to > text.from) continue;
      for (const step of stepsAt(passed)) {
        const { parameter } = step.node;
        const mistake =
          parameter && step.count === 0 && isSkipped(parameter) ? test(step, text, words, reading) : undefined;
        if (mistake) return mistake;
      }
    }
    return undefined;
  };

/** A step's value from a word on, and where it ends. */
function valueFrom({ parameter: { type }, ended }: Step, from: number, words: Words) {
  const first = words.at(from);
  const to = first.kind === 'quoted' ? undefined : words.longestRun(type, first, ended);
  const converted = to && words.convert(type, first, to, false);
  return to && converted instanceof Converted ? { to, converted } : undefined;
}

/** The words from `from` up to `to` are the step's value in the wrong place, or else they are text. */
function misplaced(step: Step, [from, to]: [number, number], other: Piece, text: Piece, words: Words): Mistake {
  const [place, early, late] = [words.place(step.to, to), words.spanOf(step.to, from), words.spanOf(from, to)];
  const moved = { span: place.span, text: `${words.typed(from, to)} ${words.typed(step.to, from)}` };
  const swapped = other.parameter && { parameter: other.parameter, early, late };
  const choices = [moved, asText(text.from, text, words)];
  return { move: 'edit', kind: 'swap', parameter: step.parameter, other: swapped, ...place, choices };
}

export const optionalValuesSwapped: Rule = {
  name: 'optional values swapped',
  says: 'A text that begins with a skipped value is asked about, if only optional values stand before it.',
  example: { parser: '[color] [duration] <text>', input: '2 days red hello', gives: 'swapped_arguments' },
  concerns: mayBePassed,
  doubtReading: forSkipped((step, text, words, { pieces }) => {
    const between = pieces.filter(({ from, to }) => from >= step.to && to <= text.from);
    const isOptionalValue = ({ parameter }: Piece) =>
      parameter?.kind === 'argument' && parameter.optional && !parameter.type.catchAll;
    if (step.to === text.from || !between[0] || !between.every(isOptionalValue)) return undefined;
    const value = words.plays(text.from, 'everyday') ? undefined : valueFrom(step, text.from, words);
    return value && misplaced(step, [text.from, value.to], between[0], text, words);
  }),
};

/** `fro` before a number is a try at `for`. */
function saysNothing({ text, index }: Token, next: Token, words: Words): boolean {
  if (words.plays(index, 'opener') || OPENING_MARK.test(text)) return true;
  const mayBeMistyped = text.length <= LONGEST_LEAD && /^\d/.test(next.text);
  // German `vor` is a word of its own.
  if (!mayBeMistyped || localeOf(words.scope).words.entries.has(keyOf(text))) return false;
  return withoutOneSlip(text, words.scope.context).some((meant) => words.says(meant, 'lasting'));
}

export const openerBeforeValue: Rule = {
  name: 'an opener before a value',
  says: 'A dash, a `please` or a mistyped `for` does not make text of the number or the movable value after it.',
  example: { parser: '<member> [duration] <text>', input: 'bob please 2 days spam', gives: 'unexpected_argument' },
  concerns: mayBePassed,
  doubtReading: forSkipped((step, text, words, reading) => {
    if (step.to < text.from || text.to - text.from < 2) return undefined;
    const [opener, first] = [words.at(text.from), words.at(text.from + 1)];
    const { type } = step.parameter;
    // In `please no spam`, a `no` is as likely prose.
    const isNoProse = !type.searches && (type.movable || /\d/.test(first.text));
    const value =
      isNoProse &&
      first.line === opener.line &&
      saysNothing(opener, first, words) &&
      valueFrom(step, first.index, words);
    if (!value || !reading.completes(step.at(first.index).past(value.to))) return undefined;
    const mayBeSign =
      words.conversions.forEdits().exactly(type, opener, opener.text + first.text, 1) instanceof Converted;
    const mistake = dropping(opener.index, words);
    return mayBeSign ? { ...mistake, fix: undefined } : mistake;
  }),
};

export const valueInShortText: Rule = {
  name: 'a value in a short text',
  says: 'A short text is asked about if it holds a skipped movable value that is no part of the sentence.',
  example: { parser: '<member> [duration] <text>', input: 'bob spam 1d 12h', gives: 'swapped_arguments' },
  concerns: mayBePassed,
  doubtReading: forSkipped((step, text, words) => {
    const isShort = text.to - text.from <= NEIGHBOURS && words.runEnd(text.from, false, text.to) === text.to;
    if (step.to < text.from || !step.parameter.type.movable || !isShort) return undefined;
    for (let from = text.from + 1; from < text.to; from++) {
      const hasNumber = words.texts(from, from + 2).some((word) => /^\d/.test(word));
      const value = hasNumber ? valueFrom(step, from, words) : undefined;
      if (!value) continue;
      const { to, converted } = value;
      const [before, own, after] = [words.texts(text.from, from), words.texts(from, to), words.texts(to, text.to)];
      const around = { words: own, before, after, optional: true, isElsewhere: true };
      if (converted.facts.isMeant?.(around, words.scope)) return misplaced(step, [from, to], text, text, words);
      from = to - 1;
    }
    return undefined;
  }),
};

function lostSpaceAt(step: Step, words: Words): Mistake | undefined {
  const mended: Step[] = [];
  words.scope.sparingly(() => missingSpaceInText(step, words, (next) => mended.push(next)), true);
  return mended[0]?.tally?.mistake;
}

const lostSpaceOfSkipped = forSkipped((step, text, words) =>
  step.to < text.from ? undefined : lostSpaceAt(step, words),
);

export const lostSpaceBeforeText: Rule = {
  name: 'a lost space before text',
  says: 'The first word of a text is reported if it is two values with no space between them.',
  example: { parser: '[color] [duration] <text>', input: 'red2 days hello', gives: 'incorrect_argument_type' },
  concerns: mayBePassed,
  doubtReading(reading, words) {
    const text = words.grammar.free ? reading.pieces.find(isText) : undefined;
    if (!text || words.at(text.from).kind === 'quoted') return undefined;
    const isEndOfList = ({ to, count, refused, outer }: Step) => to === text.from && count > 0 && refused && !outer;
    const listEnd = reading.end.trail().find(isEndOfList);
    return lostSpaceOfSkipped?.(reading, words) ?? (listEnd && lostSpaceAt(listEnd, words));
  },
};

// A word with a number in it is hardly ever prose. So it is text only if no one slip of a key would make a value of it.
import { token } from '../../lexer/token.js';
import { Converted } from '../../types/contract/converted.js';
import type { Conversion, Converter } from '../../types/contract/converter.js';
import { type Reason, Refusal } from '../../types/contract/refusal.js';
import { sameValue } from '../../types/contract/untyped.js';
import { withoutOneSlip } from '../../vocabulary/keyboard.js';
import type { Parameter } from '../grammar/parameter.js';
import { isText } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { quoting, undecided } from '../report/choices.js';
import { isSatisfied } from '../search/ahead.js';
import type { Refused, Step } from '../search/step.js';
import type { Rule } from './rule.js';

const LONGEST_WORD = 16;
/** The slip is looked for in so many words from the start of a value: `for 2 dsys`. */
const MOST_WORDS = 3;
/** Each word costs a few hundred conversions, and a text may have a number in every word. */
const MOST_WORDS_TRIED = 12;
/** With the text in quotes, that makes four. */
const MOST_CHOICES = 3;
/** `2d/spam`. A hyphen joins words of prose too, as in `3d-printed`. */
const MARK_FOR_SPACE = /^(.*?\d\p{L}*)[^\p{L}\p{N}\-'’]+(\p{L}{2,}.*)$/u;
/** `3htrolling`. With fewer letters after the value, it is rather one word, as `4hire` is. */
const LEAST_LETTERS_GLUED = 4;
const ORDINAL = /^\d+(\p{L}+)\P{L}*$/u;

/** Some words as they may have been meant, and the value that they would give. */
interface Mended {
  text: string;
  converted: Converted;
}

/** The value or the refusal of some corrected words. */
export function conversionOf(own: readonly string[], { type }: Parameter, { conversions }: Words): Conversion {
  const first = token('word', own[0] as string, 0, 0, 0);
  return conversions.forEdits().exactly(type, first, own.join(' '), own.length);
}

/** Whether a word has a number in it, or may be the unit of the bare number before it. */
function mayHaveSlip(at: number, step: Step, words: Words): boolean {
  const { text, kind } = words.at(at);
  const hasDigit = /\d/.test(text);
  if (!hasDigit && !(at > step.to && /^\d+$/.test(words.at(at - 1).text))) return false;
  if (kind !== 'word' || text.length > LONGEST_WORD || /^\d+$|["”]/.test(text)) return false;
  // A word is no unit if the arguments after the value need it.
  if (!hasDigit) return words.list.length - at > step.following.fewest;
  // The `4pm` of `after 4pm` is right as it stands.
  if (at > step.to && words.longestRun(step.parameter.type, words.at(at), step.ended)) return false;
  return !words.says(ORDINAL.exec(text)?.[1] ?? '', 'ordinalMark');
}

/** Each half of `1h1h` is a value, so no key is wrong in it, and to make it `1y1h` would be a wild guess. */
function isOnlyValues(at: number, step: Step, words: Words): boolean {
  const parts = words.at(at).text.match(/\d+\D*/g) ?? [];
  return (
    parts.length > 1 &&
    parts.every((part) => /\D/.test(part) && conversionOf([part], step.parameter, words) instanceof Converted)
  );
}

/** The ways in which a word may be a value and then a word of text, with the space mistyped or left out. */
function partings(word: string, { indivisible }: Converter): [value: string, text: string][] {
  const [, head, tail] = MARK_FOR_SPACE.exec(word) ?? [];
  if (head && tail) return [[head, tail]];
  // A number alone is too little to go by: `4chan`, `5bananas`.
  const [, digits = '', letters = ''] = (indivisible && /^(.*\d)(\p{L}+)\P{L}*$/u.exec(word)) || [];
  const shortest = /^\d+$/.test(digits) ? digits.length + 1 : digits.length;
  const longest = digits.length + letters.length - LEAST_LETTERS_GLUED;
  const seams = Array.from({ length: Math.max(0, longest - shortest + 1) }, (_, fewer) => longest - fewer);
  return seams.map((seam) => [word.slice(0, seam), word.slice(seam)]);
}

/** The different values that the words from a step up to `end` give, with one slip mended in word `at`. */
function mendedUpTo(end: number, at: number, step: Step, words: Words): Mended[] {
  const { text } = words.at(at);
  const [before, after] = [words.texts(step.to, at), words.texts(at + 1, end)];
  const all: Mended[] = [];
  const add = (word: string, rest = '') => {
    const own = [...before, word, ...after];
    const converted = conversionOf(own, step.parameter, words);
    if (!(converted instanceof Converted) || converted.isEveryday(words.scope)) return;
    if (!all.some((each) => sameValue(each.converted.value, converted.value)))
      all.push({ text: `${own.join(' ')} ${rest}`.trim(), converted });
  };
  for (const word of withoutOneSlip(text, words.scope.context)) if (all.length < MOST_CHOICES) add(word);
  if (after.length > 0) return all;
  for (const [head, tail] of partings(text, step.parameter.type)) if (all.length === 0) add(head, tail);
  return all;
}

/** The same, once for each type and place. It gives nothing after `MOST_WORDS_TRIED` others. */
function remembered(end: number, at: number, step: Step, words: Words): Mended[] {
  const known = words.scope.once(remembered, () => new Map<string, Mended[]>());
  const key = `${step.parameter.kind} ${step.parameter.position} ${step.parameter.type.name} ${at - step.to} ${words.typed(step.to, end)}`;
  if (!known.has(key) && known.size < MOST_WORDS_TRIED) known.set(key, mendedUpTo(end, at, step, words));
  return known.get(key) ?? [];
}

/** The run with a slip in word `at`, if there is one. `own` is what the type itself claims. */
function slipAt(at: number, stop: number, own: Refused | undefined, step: Step, words: Words): Refused | undefined {
  const { text } = words.at(at);
  const isUnit = !/\d/.test(text);
  // In `at 7 ham sandwich` the number has a meaning of its own, so only what is no word at all may be its unit.
  const isNoWord = text.length <= 2 && !words.plays(at, 'everyday');
  if (isUnit && own?.refusal.is('undecided') && !isNoWord) return undefined;
  // Where nothing is reported yet, a number and any word are prose: `for 2 ways`.
  if (isUnit && !own && step.parameter.optional) return undefined;

  // The `~2` of `~2 days` is a value only with the word after it.
  const mayGoOn = !isUnit && /\d\P{L}*$/u.test(text) && at + 1 < stop;
  for (const end of mayGoOn ? [at + 2, at + 1] : [at + 1]) {
    const meant = end < (own?.end ?? 0) ? [] : remembered(end, at, step, words).map((each) => each.text);
    if (meant.length === 0) continue;
    // The word after a number may be text, so what the number alone can mean stays among the choices.
    const ofNumber = isUnit && !isNoWord && own?.end === at ? (own.refusal.reason.choices?.() ?? []) : [];
    const all = [...meant, ...ofNumber.map((choice) => `${choice.text} ${text}`)].slice(0, MOST_CHOICES);
    const { reason } = step.refused?.find((run) => run.end === end)?.refusal ?? {};
    // A mark may mean something, as the minus of `-5m` does, and so may a letter between numbers. Neither is dropped or added.
    const typed = words.texts(step.to, end).join(' ');
    const isOneKeyOff = end === step.to + 1 && all[0]?.length === typed.length;
    const isPlain = !/[^\p{L}\d\s]/u.test(typed) && (isOneKeyOff || !/\d\D+\d/.test(typed));
    // Nor is a unit: `2w` is no try at `2`.
    const keepsUnit = /\p{L}/u.test(all[0] ?? '');
    const isOnlyWay = all.length === 1 && isPlain && keepsUnit && !isSatisfied(step, words) && !step.parameter.optional;
    const offers = isOnlyWay ? { suggest: () => all } : { choices: () => all.map((each) => ({ text: each })) };
    return { end, refusal: new Refusal({ notes: reason?.notes, sure: 'whole', verbatim: true, ...offers }) };
  }
  return undefined;
}

export const slipAfterValue: Rule = {
  name: 'a slip after a value',
  says: 'A text does not begin with a word that, but for one slip, would be a part of the indivisible value before it.',
  example: {
    parser: '<duration> <text>',
    input: '1h 30n tea',
    gives: 'ambiguous_value',
    offers: ['1h 30m tea', '"1h" 30n tea'],
  },
  doubtValue({ take: { parameter, from, to }, step, after }, words) {
    const { numeric, indivisible, maxWords } = parameter.type;
    const isBeforeText =
      isText(after) && to - from < maxWords && !step.assigned && words.runEnd(from, step.ended, to + 1) > to;
    if (!numeric || !indivisible || !isBeforeText) return undefined;
    // A small word may lead to it: `tomorrow at 5om`.
    const isLedTo = /^\d/.test(words.list[to + 1]?.text ?? '') && words.plays(to, 'filler');
    const at = isLedTo && words.runEnd(from, step.ended, to + 2) > to + 1 ? to + 1 : to;
    if (!/^\d/.test(words.at(at).text) || !mayHaveSlip(at, step, words)) return undefined;
    const span = words.spanOf(from, at + 1);
    const mended = remembered(at + 1, at, step, words).map(({ text }) => ({ span, text }));
    const reason: Reason = { label: (m, word) => m.whereItEnds(word) };
    return mended.length > 0
      ? undecided(parameter, [from, at + 1], reason, [...mended, quoting(from, to, words)], words)
      : undefined;
  },
};

export const oneSlipFromValue: Rule = {
  name: 'one slip from a value',
  says: 'A word with a number in it is asked about if one slip of a key would make a value of it, unless it is an ordinal.',
  example: {
    parser: '<member> [duration] <text>',
    input: 'bob 10n spam',
    gives: 'incorrect_argument_type',
    offers: ['bob 10m spam', 'bob 10h spam', 'bob "10n spam"'],
  },
  surerRefusal(step, words) {
    const { type, optional } = step.parameter;
    // A needed number is reported anyway, and dropping the `g` of `5g` would be no safe correction.
    const couldBeLost = optional || step.count > 0;
    if (!type.numeric || step.assigned || words.scope.isTrying || !(couldBeLost || type.indivisible)) return undefined;
    const stop = words.runEnd(step.to, step.ended, step.to + MOST_WORDS + 1);
    // A later word belongs to a value only if the type has looked that far, or nearly.
    const last = Math.min(stop - 1, step.to + MOST_WORDS - 1, (step.refused?.[0]?.end ?? step.to) + 1);
    // The value could not stand here if more words were left than the rest of the grammar can use.
    const leavesTooMany = (at: number) => words.dashesStop(at, step.ended) - at - 2 > step.following.most;
    if (leavesTooMany(last)) return undefined;
    let at = step.to;
    while (at <= last && !mayHaveSlip(at, step, words)) at++;
    if (at > last || leavesTooMany(at)) return undefined;
    const own = step.refused?.find(({ refusal }) => refusal.is('alike'));
    const isExplained = own && own.end > at && (own.refusal.is('understood') || own.refusal.suggestions.length > 0);
    return isExplained || (own && isOnlyValues(at, step, words)) ? undefined : slipAt(at, stop, own, step, words);
  },
};

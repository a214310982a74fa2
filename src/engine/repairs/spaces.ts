import { fold, wordCount } from '../../diagnostics/fold.js';
import { type Token, token } from '../../lexer/token.js';
import type { Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Words } from '../input/words.js';
import { fitsAny, wordAt } from '../search/ahead.js';
import type { Step } from '../search/step.js';
import { COST } from './costs.js';
import { editing, type Proposal, typedTo } from './editing.js';
import { isUnderstood } from './repair.js';

const LONGEST_GLUED = 64;
const LONGEST_VALUE = 8;
const WORDS_PAST_VALUE = 2;
/** Shorter values hide in too many words: `dear` is not the languages `de` and `ar`. */
const SHORTEST_HALF = 3;
/** Each place in a word costs a conversion, which is too much for input that has had this many mistakes. */
const MOST_MISTAKES_BEFORE = 4;

const CLEAR_SEAM = /^(?:\D\d|\d\D|\p{Ll}\p{Lu}|[^-][@#<-])$/u;
/** A number stays whole, and so do the two halves of an emoji. */
const INSIDE_NUMBER = /^(?:\d[\d.,]|[.+-]\d|\d[+-]\d|[\ud800-\udbff])/;

/** The places where a word could be two, those where one kind of character meets another first. */
function seamsOf(text: string): { at: number; clear: boolean }[] {
  const seams = Array.from({ length: text.length - 1 }, (_, index) => {
    const clear = CLEAR_SEAM.test(text.slice(index, index + 2));
    return { at: index + 1, around: text.slice(index, index + 3), clear };
  });
  return seams.filter(({ around }) => !INSIDE_NUMBER.test(around)).sort((a, b) => Number(b.clear) - Number(a.clear));
}

/** The ends of the runs whose last word may be two. A time stops before a word that it does not know, as in `2 daysbob`. */
function gluedEnds(step: Step, word: Token, words: Words): number[] {
  const { type } = step.parameter;
  if (!type.indivisible) return step.refused?.map(({ end }) => end) ?? [];
  const last = words.runEnd(step.to, step.ended, words.reach(type, word, step.ended) + WORDS_PAST_VALUE);
  return Array.from({ length: Math.min(last - step.to, LONGEST_VALUE) }, (_, fewer) => last - fewer);
}

/** Whether a type takes the rest of a word, with up to three of the words from `end` on. */
function beginsValue(type: Converter, tail: string, end: number, step: Step, words: Words): boolean {
  const first = token('word', tail, 0, tail.length, 0);
  const after = words.list.slice(end, words.runEnd(end - 1, step.ended, end + Math.min(3, type.maxWords - 1)));
  const texts = [tail, ...after.map(({ text }) => text)];
  const convert = (count: number) =>
    words.conversions.forEdits().convert(type, first, texts.slice(0, count).join(' '), count);
  return texts.some((_, more) => !(convert(more + 1) instanceof Refusal));
}

/** The ways to make two values of one word. Where it `mayBeText`, only those that are hardly chance. */
function* splits(step: Step, word: Token, words: Words, mayBeText: boolean): Iterable<Proposal> {
  const { parameter } = step.node;
  if (!parameter || parameter.type.free || word.kind !== 'word' || !wordAt(step, words)) return;
  if ((step.tally?.count ?? 0) > MOST_MISTAKES_BEFORE) return;
  const { type } = parameter;
  const takers = [...(parameter.list ? [parameter] : []), ...step.following.first].filter(
    (next) => !next.type.catchAll,
  );
  if (takers.length === 0 && (mayBeText || words.grammar.flags.length === 0)) return;
  for (const end of mayBeText ? [step.to + 1] : gluedEnds(step, word, words)) {
    const typed = typedTo(word, end, words);
    const glued = end === step.to + 1 ? word : words.at(end - 1);
    const isKnown = (refusal: Refusal) => refusal.is('understood') && !(type.indivisible && refusal.is('undecided'));
    const isUnderstood = step.refused?.some((run) => run.end >= end && isKnown(run.refusal));
    if (glued.kind !== 'word' || glued.text.length > LONGEST_GLUED || isUnderstood) continue;
    // For a number and dice, `1d20+5 3` has the two in the wrong order, and does not lack a space.
    if (glued === word && !mayBeText && fitsAny(step.following.first, word, step, words)) continue;
    for (const { at, clear } of seamsOf(glued.text)) {
      const [head, tail] = [typed.slice(0, typed.length - glued.text.length + at), glued.text.slice(at)];
      const first = glued === word ? { ...word, text: head } : word;
      const headFits = () =>
        !(words.conversions.forEdits().convert(type, first, head, end - step.to) instanceof Refusal);
      const isWorthTrying = (next: Converter) =>
        mayBeText
          ? Math.min(at, tail.length) >= SHORTEST_HALF && !(type.slow && next.slow)
          : !next.slow || next !== type;
      const restFits = () =>
        (tail.startsWith('--') && words.grammar.spellings.has(fold(tail.slice(2)))) ||
        takers.some(({ type: next }) => (clear || isWorthTrying(next)) && beginsValue(next, tail, end, step, words));
      // The side that needs no request is asked first.
      const fits = type.slow ? restFits() && headFits() : headFits() && restFits();
      if (fits) yield { to: end, text: `${head} ${tail}`, cost: COST.slip, refusal: refusalUpTo(end, step) };
    }
  }
}

const refusalUpTo = (to: number, { refused }: Step) =>
  (refused?.find(({ end }) => end === to) ?? refused?.at(-1))?.refusal ?? new Refusal({});

/** `bob10m` */
export const missingSpace = editing('space', (step, word, words) => splits(step, word, words, false));

/** The same for the first word of a text, as in `red2 days hello`. */
export const missingSpaceInText = editing('space', (step, word, words) => splits(step, word, words, true));

const HAS_SPACE = new Refusal({ label: (m, word) => m.noSpaceInside(word) });

/** `2 d6`, `# general`. A number gets no point that stood apart, and more digits only if they start with a zero: `1 00`. */
export const extraSpace = editing('space', function* (step, word, words) {
  const type = step.node.parameter?.type;
  // Though `2` has converted, `2k` may be what was meant.
  const isWrong = step.converted ? !type?.catchAll : step.refused;
  if (!type || !isWrong || type.free || word.kind !== 'word' || isUnderstood(step)) return;
  const most = words.runEnd(step.to, step.ended, step.to + Math.min(type.maxWords, 3) + 1);
  for (let to = step.to + 2; to <= most; to++) {
    const [head, tail] = [typedTo(word, to - 1, words), words.at(to - 1)];
    const endsValue = wordCount(step.converted?.typed ?? '') === to - 1 - step.to && /\d$/.test(head);
    if (step.converted && !endsValue) continue;
    const isOtherNumber = /^[.,]$/.test(head)
      ? /^\d/.test(tail.text)
      : /\d$/.test(head) && /^(?!0\d)\d/.test(tail.text);
    if (tail.kind !== 'word' || isOtherNumber) continue;
    yield { to, text: head + tail.text, cost: COST.slip, refusal: step.converted ? HAS_SPACE : refusalUpTo(to, step) };
  }
});

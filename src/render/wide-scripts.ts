// Chinese and Japanese have no spaces between words, and marks of their own.
import type { Wording } from '../diagnostics/messages.js';

const WIDE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}ー、。！？：；，（）「」『』]/u;
/** Marks and small kana that belong to the character before them. */
const NEVER_FIRST = /[\p{M}\p{Pe}\p{Pf}>、。！？：；，・ー々…ぁぃぅぇぉっゃゅょァィゥェォッャュョ.,:;!?%]/u;
/** A bracket that opens, and the parts of a number such as `第2项`. */
const NEVER_LAST = /[\p{Ps}\p{Pi}<\d第]/u;
/** Something to type, or one part of a usage line. */
const KEPT_WHOLE = /`[^`]*`|<[^<>]*>|\[[^[\]]*\]/g;

const WIDE_STOP = '。';

const mayBreak = (before: string, after: string) =>
  (WIDE.test(before) || WIDE.test(after)) && !NEVER_LAST.test(before) && !NEVER_FIRST.test(after);

/** The words of a text, each in the parts between which a line may break. A word of other scripts is one part. */
export function breakableWords(text: string): string[][] {
  if (!WIDE.test(text)) return text.split(' ').flatMap((word) => (word ? [[word]] : []));
  // The same text, in which what is kept whole looks like Latin letters.
  const shapes = text.replace(KEPT_WHOLE, (kept) => kept.replace(/[^ ]/g, 'x'));
  return [...shapes.matchAll(/[^ ]+/g)].map(({ 0: word, index }) => {
    const cuts = [index];
    let [at, before] = [index, ''];
    for (const character of word) {
      if (before && mayBreak(before, character)) cuts.push(at);
      at += character.length;
      before = character;
    }
    return cuts.map((cut, part) => text.slice(cut, cuts[part + 1] ?? at));
  });
}

/**
 * The mark that ends a sentence. It is the catalogue's, unless the sentence is plainly in another script: a partial
 * translation leaves some English, and an author may write Japanese with no translation at all.
 */
export function fullStopOf(sentence: string, { fullStop }: Wording): string {
  const said = sentence.replace(/`[^`]*`/g, '');
  if (!WIDE.test(said)) return fullStop === WIDE_STOP ? '.' : fullStop;
  return /[a-z]/i.test(said) ? fullStop : WIDE_STOP;
}

/** Sentences as one paragraph. A wide mark has its own room, so no space follows it. */
export const runTogether = (sentences: readonly string[]): string =>
  sentences
    .map((each, index) => (index === sentences.length - 1 || /[。！？：]$/.test(each) ? each : `${each} `))
    .join('');

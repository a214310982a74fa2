import { isSwap, missesName, nearMisses } from '../../../diagnostics/near-miss.js';
import type { TermReader } from './reader.js';
import type { Term } from './terms.js';
import type { Vocabulary } from './vocabulary.js';

const KEYBOARD = 'qwertyuiop asdfghjkl zxcvbnm';
const MOST_TYPOS = 2;
const MOST_SPELLINGS = 6;
/** Ordinary words that are a slip from a word about time, and are far more likely meant as they stand. */
const ORDINARY = new Set(
  `says dad dads dam dams dry die dies pays tears ears yeah yeas yarn ours hoes weeds weed weak weep wees men mind minds
  mine mines mint mints mini miss mix mod mods mom moms mob mobs mouth mouths moth sex set sets see sees sect seas monks
  moon boon non noob noun neon nook noone nooo might nigh knight toady toddy sundae sundry frida match marsh arch marco
  marc marcy jury junk jane julia jul juke easter eaten fine fire file fife nice none foul fur our there threw tree thee
  sever even severn halt hall hale fifth forth fort sixth thirsty weight height eighth neat nest newt least lost list
  lust blast lasts part post pest pass paste pasta thus his thin form frog frm alter latter late layer tile tall tell
  toll still unit untie mourning moaning meaning mooning earning evenings mornings nights mondays fridays sundays
  tuesdays wednesdays thursdays saturdays todays tomorrows yesterdays tonights minuet seconded afternoons east`.split(
    /\s+/,
  ),
);

/** A wrong first letter makes another word, such as `ways` or `soon`, more often than a typo. */
function isTypo(typed: string, meant: string): boolean {
  if (typed[0] === meant[0] || typed.slice(1) === meant || typed === meant.slice(1) || isSwap(typed, meant))
    return true;
  const neighbours = KEYBOARD.includes(`${typed[0]}${meant[0]}`) || KEYBOARD.includes(`${meant[0]}${typed[0]}`);
  return neighbours && typed.slice(1) === meant.slice(1);
}

/** The words that an unknown one is a slip from. Of the very short words, only a unit after its number is mended. */
function meantBy(key: string, afterNumber: boolean, words: Vocabulary): readonly string[] {
  if (afterNumber && /^([ywdhms])\1$/.test(key)) return [key.charAt(0)];
  if (key.length < 3 || ORDINARY.has(key)) return [];
  const offered = (meant: string) =>
    isTypo(key, meant) && (meant.length > 3 || (afterNumber && meant.length === 3 && !!words.entryOf(meant).unit));
  const asked = afterNumber ? `0${key}` : key;
  const spellings =
    words.slips.get(asked) ??
    nearMisses(key, words.resembling(key), offered).map((meant) => words.spellings.get(meant) as string);
  words.slips.set(asked, spellings);
  return spellings;
}

/** The words that an unknown one, in lower case, is a single slip from. */
export function oneSlipFrom(key: string, words: Vocabulary): string[] {
  if (words.spellings.has(key)) return [];
  return meantBy(key, false, words).filter((meant) => missesName(key, meant, 1));
}

const inCaseOf = (typed: string, word: string) =>
  /^\p{Lu}/u.test(typed) ? word.charAt(0).toUpperCase() + word.slice(1) : word;

/** `3om` as `30m`, and `l5m` as `15m`. */
const withDigits = (text: string) =>
  text.replace(/(?<=\d[:.]?)o+|(?<=\d)[li](?!\p{L}{2})|(?<!\p{L})[oli](?=\d)/giu, (letters) =>
    letters.replace(/o/gi, '0').replace(/[li]/gi, '1'),
  );

function withWordsMended(text: string, terms: readonly Term[], words: Vocabulary): string[] {
  const unknown = terms.filter(({ kind, key }) => kind === 'letters' && !words.spellings.has(key));
  if (unknown.length === 0 || unknown.length > MOST_TYPOS) return [];
  let texts = [text];
  for (const term of unknown.toReversed()) {
    const { key, start, end } = term;
    const meant = meantBy(key, terms[terms.indexOf(term) - 1]?.kind === 'digits', words).slice(0, MOST_SPELLINGS);
    if (meant.length === 0) return [];
    texts = texts.flatMap((each) =>
      meant.map((word) => each.slice(0, start) + inCaseOf(text.slice(start, end), word) + each.slice(end)),
    );
  }
  return texts;
}

/** What a text may have been before a slip of the finger. Whether any of it makes sense is for the caller to see. */
export function respellings({ text, terms, language }: TermReader): string[] {
  const digits = /\d[:.]?[oli]|[oli]\d/i.test(text) ? withDigits(text) : text;
  const mended = withWordsMended(text, terms, language.words);
  return digits === text ? mended : [digits, ...mended];
}

import colorNames from 'color-name';
import { fold, startingWith } from '../../diagnostics/fold.js';
import { isSwap, missesName } from '../../diagnostics/near-miss.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { outOfRange, type Refusal, unlike } from '../contract/refusal.js';
import { missedWords } from './missed-words.js';

/** CSS's, and Discord's own. */
const CHANNELS: Readonly<Record<string, readonly number[]>> = { ...colorNames, blurple: [0x58, 0x65, 0xf2] };
const NAME_LIST = Object.keys(CHANNELS);
const NAMES = new Map(NAME_LIST.map((name) => [name, name]));
const HEX = /^(?:(?:#|0x)([\da-f]{3})|(?:#|0x)?([\da-f]{6}))$/;
const RGB = /^rgb ?\( ?(\d+|[\d.]+%)(?: ?, ?| )(\d+|[\d.]+%)(?: ?, ?| )(\d+|[\d.]+%) ?\)$/;
/** No part of a name is shorter than `red`, so `to mato` is none. */
const IN_PARTS = /^[a-z]{3,}(?:[ _-][a-z]{3,})+$/;
/** Hex digits, too few or too many, or six with one slip; or a function of CSS. `#general` and `#1` are not. */
const LIKE_A_COLOR = /^(?:#|0x)(?:[\da-f]{4,8}|(?=\w{6}$)[\da-f]*\w[\da-f]*)$|^(?:rgb|hsl)a? ?\((?:[^)]*\)|\S*)$/;
/** `rgb ( 1 , 2 , 3)` and `light golden rod yellow`. */
const MOST_WORDS = { rgb: 8, name: 4 };
const EXAMPLES = ['#ff8000', 'orange'];

const pack = (channels: readonly number[]) => channels.reduce((sum, channel) => sum * 256 + channel, 0);

/** There are so many names that most short words are near one: `block`, `plus`, `greet`. */
const isSure = (typed: string, name: string) =>
  isSwap(typed, name) || (Math.max(typed.length, name.length) >= 6 && typed.charAt(0) === name.charAt(0));

function fromRgb(typed: readonly string[]): number | Refusal {
  const channels = typed.map((each) => (each.endsWith('%') ? (Number(each.slice(0, -1)) * 255) / 100 : Number(each)));
  if (channels.some(Number.isNaN)) return unlike(EXAMPLES, { sure: 'alike' });
  const over = typed[channels.findIndex((channel) => channel > 255)];
  if (over === undefined) return pack(channels.map(Math.round));
  return outOfRange((m, word) => m.aboveMax(word, over.endsWith('%') ? '100%' : '255'));
}

function refusal(typed: string, name: string): Refusal {
  const withZeros = typed.replaceAll('o', '0');
  if (/^(?:#|0x).*\d/.test(typed) && HEX.test(withZeros)) return unlike(EXAMPLES, { suggest: () => withZeros });
  if (/^# [\da-f]{6}$/.test(typed)) return unlike(EXAMPLES, { suggest: () => typed.replace(' ', '') });
  if (LIKE_A_COLOR.test(typed)) return unlike(EXAMPLES, { sure: 'alike' });
  if (!typed.includes(' ')) return unlike(EXAMPLES, missedWords(name, NAMES, isSure));
  if (name === typed) return unlike(EXAMPLES);
  // Several words are more often a sentence, so they get one slip only.
  return unlike(EXAMPLES, { suggest: () => NAME_LIST.filter((each) => missesName(name, each, 1)) });
}

/** A colour as `0xRRGGBB`, from `#f80`, `rgb(255, 128, 0)` or a CSS name. */
export function color(): ValueType<number> {
  return new Converter<number>({
    name: 'color',
    maxWords: MOST_WORDS.rgb,
    wordLimit: (_, { text }) =>
      /rgb|hsl/i.test(text) ? MOST_WORDS.rgb : /[a-z]{3}|^#$/i.test(text) ? MOST_WORDS.name : 1,
    examples: EXAMPLES,
    hint: (m) => m.tryLike(EXAMPLES),
    spell: (value) => `#${value.toString(16).padStart(6, '0')}`,
    complete: (prefix) => startingWith(prefix, NAMES.keys()),
    read(text) {
      const typed = fold(text);
      const [, short, long = short?.replace(/./g, '$&$&')] = HEX.exec(typed) ?? [];
      if (long !== undefined) return Number.parseInt(long, 16);
      const channels = RGB.exec(typed)?.slice(1);
      if (channels) return fromRgb(channels);
      const name = IN_PARTS.test(typed) ? typed.replace(/[ _-]/g, '') : typed;
      return NAMES.has(name) ? pack(CHANNELS[name] as number[]) : refusal(typed, name);
    },
  });
}

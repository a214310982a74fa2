// This runs in the package. `packed-languages.mjs` says why.
const CYRILLIC = `${String.fromCharCode(...Array.from({ length: 32 }, (_, at) => 0x430 + at))}ёіїєґ`;
/** Each stands for a Cyrillic letter that is about as common, since that compresses best. */
const LATIN = 'swdkoajqixghpteflrnuDzvbENLAyITmScORM';

/** A text with Cyrillic letters for Latin ones, and Latin for Cyrillic. To swap twice changes nothing. */
export const swapped = (text) =>
  text.replace(/\p{L}/gu, (letter) => LATIN[CYRILLIC.indexOf(letter)] ?? CYRILLIC[LATIN.indexOf(letter)] ?? letter);

/** It stands before a text whose letters are swapped. */
export const SWAP_MARK = '^';

/** Each stands for a comma, and for so many letters of the word before: `uno:a` is `uno, una`. */
export const JOINTS = ',!:;=>)(|';

/** After a `{`, each three digits of base 36 are the code of one character. A `}` ends them where nothing else does. */
const decoded = (text) =>
  text.replace(/\{(\w+)\}?/g, (_, run) =>
    run.replace(/.../g, (code) => String.fromCharCode(Number.parseInt(code, 36))),
  );

const PART = new RegExp(`(.)([^${JOINTS}]*)`, 'gsu');

function wordsOf(packed) {
  const words = [];
  for (const [, joint, rest] of `${JOINTS[0]}${decoded(packed)}`.matchAll(PART))
    words.push((words.at(-1) ?? '').slice(0, JOINTS.indexOf(joint)) + rest);
  return words.join(', ');
}

/** A part of a language's file. An array has the keys of `model`, which is the same part of the English file. */
export function unpacked(packed, model) {
  if (typeof packed === 'string') return wordsOf(packed.startsWith(SWAP_MARK) ? swapped(packed.slice(1)) : packed);
  if (typeof packed !== 'object') return packed;
  const keys = Array.isArray(packed)
    ? Object.keys(model)
    : Object.keys(packed).map((key) => (/^\w+$/.test(key) ? key : unpacked(key)));
  const values = Object.values(packed);
  if (!model) return Object.fromEntries(keys.map((key, at) => [key, unpacked(values[at])]));
  const part = {};
  // Every program reads English, and few read another language. So those are unpacked as they are needed.
  for (const [at, key] of keys.entries()) {
    let value;
    const get = () => {
      value ??= unpacked(values[at], model?.[key]);
      return value;
    };
    Object.defineProperty(part, key, { enumerable: true, get });
  }
  return part;
}

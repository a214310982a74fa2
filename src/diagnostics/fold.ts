const NEEDS_FOLDING = /[^!-~ ]| {2}|^ | $/;
/** Normalizing a long pile of combining marks takes quadratic time, and no name is this long. */
const LONGEST_NAME = 256;

/** The form in which two names are compared: letter case, spacing and the style of apostrophe do not count. */
export function fold(text: string): string {
  if (!NEEDS_FOLDING.test(text)) return text.toLowerCase();
  return (text.length > LONGEST_NAME ? text : text.normalize('NFKC'))
    .toLowerCase()
    .replace(/i\u0307/g, 'i')
    .replace(/ς/g, 'σ')
    .replace(/[‘’ʼ]/g, "'")
    .replace(/[\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069]|\ufe0f/g, '')
    .replace(/\s+/g, ' ')
    .trim();
}

export function wordCount(folded: string): number {
  let words = 1;
  for (let at = folded.indexOf(' '); at >= 0; at = folded.indexOf(' ', at + 1)) words++;
  return words;
}

/** A prefix in folded form. A space at its end counts, since it says that a word is complete. */
export const foldPrefix = (prefix: string, folded = fold): string => folded(`${prefix}.`).slice(0, -1);

export function startingWith(prefix: string, values: Iterable<string>): string[] {
  const start = foldPrefix(prefix);
  return [...values].filter((value) => fold(value).startsWith(start));
}

/** Markdown, and brackets. Struck-out text is not among them, since it takes its words back. */
const PAIRS = [['**'], ['__'], ['||'], ['*'], ['_'], ['`'], ['<', '>'], ['[', ']'], ['(', ')']] as const;
const OPENERS = '*_|`<[(';
const CLOSERS = ',.!*_|`>])';
const OPENING = /^[*_|`<[(]{1,6}(?=[^*_|`<[(])/;
const MENTION = /^<(?:@[!&]?|#)\d{7,20}>$/;
const CLOSING_STOP = /(?<=[^.! ])[.!]{1,3}$/;

export const endsInComma = (text: string): boolean => text.length > 1 && text.endsWith(',') && !text.endsWith(' ,');

/** The text without its outermost decoration, if it has any: a comma or a stop that touches it, or a pair around it. */
export function unwrapped(text: string): string | undefined {
  if (!CLOSERS.includes(text.charAt(text.length - 1))) return undefined;
  if (endsInComma(text)) return text.slice(0, -1);
  if (text.endsWith('.') || text.endsWith('!')) {
    const stop = CLOSING_STOP.exec(text.slice(-4))?.[0];
    return stop && text.slice(0, -stop.length);
  }
  if (MENTION.test(text)) return undefined;
  for (const [open, close = open] of PAIRS) {
    const wrapped = text.length > 2 * open.length && text.startsWith(open) && text.endsWith(close);
    if (wrapped) return text.slice(open.length, -open.length);
  }
  return undefined;
}

/** The first words of a value, without the decoration that a later word may close. */
export const withoutOpening = (text: string): string =>
  OPENERS.includes(text.charAt(0)) ? text.replace(OPENING, '') : text;

const LONGEST_WRAPPED = 500;

/** A list without the decoration around the whole of it, as in `[1,2]`. In `[1],[2]` it is the parts' own. */
export function unwrappedList(text: string): string {
  const inner = unwrapped(text);
  return inner === undefined || /[*_|`>\])],/.test(inner) || text.length > LONGEST_WRAPPED
    ? text
    : unwrappedList(inner);
}

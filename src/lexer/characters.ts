/** Whether a UTF-16 unit is Unicode white space. */
export function isSpace(code: number): boolean {
  if (code < 0x85) return code === 0x20 || (code >= 0x09 && code <= 0x0d);
  if (code < 0x2000) return code === 0x85 || code === 0xa0 || code === 0x1680;
  return code <= 0x200a || code === 0x2028 || code === 0x2029 || code === 0x202f || code === 0x205f || code === 0x3000;
}

export const LINE_BREAK = /\r\n|[\n\v\f\r\u0085\u2028\u2029]/g;

export function isLineBreak(code: number): boolean {
  return (code >= 0x0a && code <= 0x0d) || code === 0x85 || code === 0x2028 || code === 0x2029;
}

/** Zero-width and direction marks, which keyboards and copy-paste leave at the edges of words. */
export function isInvisible(code: number): boolean {
  if (code < 0x200b) return code === 0x061c;
  return (
    code <= 0x200f ||
    (code >= 0x202a && code <= 0x202e) ||
    code === 0x2060 ||
    (code >= 0x2066 && code <= 0x2069) ||
    code === 0xfeff
  );
}

/** A hyphen, or one of the long dashes that phones make of two hyphens. */
export function isDash(code: number): boolean {
  return code === 0x2d || code === 0x2013 || code === 0x2014;
}

/** The first offset from `start` on that holds neither white space nor an invisible mark. */
export function skipBlank(text: string, start: number): number {
  let at = start;
  while (at < text.length && (isSpace(text.charCodeAt(at)) || isInvisible(text.charCodeAt(at)))) at++;
  return at;
}

export function skipDigits(text: string, start: number): number {
  let at = start;
  for (; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code < 0x30 || code > 0x39) break;
  }
  return at;
}

/** Whether nothing but invisible marks stands between `start` and the next white space. */
export function endsWord(text: string, start: number): boolean {
  for (let at = start; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (!isInvisible(code)) return isSpace(code);
  }
  return true;
}

/** The text without the invisible word that Twitch clients add, so that a message may be sent twice. */
export function withoutPadding(text: string): string {
  let end = text.length;
  while (end > 0) {
    const code = text.charCodeAt(end - 1);
    if (code === 0xdc00 && text.charCodeAt(end - 2) === 0xdb40) end -= 2;
    else if (code === 0x034f || isSpace(code) || isInvisible(code)) end--;
    else break;
  }
  return text.slice(0, end);
}

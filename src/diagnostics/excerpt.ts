const graphemes = new Intl.Segmenter('en', { granularity: 'grapheme' });

/** The grapheme clusters of a short text. The segmenter's cost for each cluster grows with the length of the text. */
export function clustersOf(text: string): string[] {
  return Array.from(graphemes.segment(text), ({ segment }) => segment);
}

/** The longest start of `text` that has at most `length` UTF-16 units and ends between two clusters. */
export function startOf(text: string, length: number): string {
  if (text.length <= length) return text;
  if (length <= 0) return '';
  // Two units more, so that a surrogate pair at the cut is seen whole.
  return text.slice(0, graphemes.segment(text.slice(0, length + 2)).containing(length)?.index);
}

export function shorten(text: string, length: number, ellipsis = '…'): string {
  return text.length <= length ? text : startOf(text, length - ellipsis.length) + ellipsis;
}

/** Typed text as a message quotes it: on one line, and short enough for a phone. */
export function excerpt(text: string): string {
  return shorten(text, 40).replace(/\r\n|[\n\v\f\r\u0085\u2028\u2029]/g, ' ');
}

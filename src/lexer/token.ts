import type { Span } from '../diagnostics/report.js';

/** What follows the `<` in a mention of a person, a role or a channel. */
export type Sigil = '@' | '@&' | '#';

/** One word of the input. Its span includes its quotes. */
export interface Token extends Span {
  /**
   * `unclosed` starts with a double quote that never closes, and `unopened` ends with one that never opened.
   * `mention` is a stretch that the platform marked. `file` stands in for an attachment, whose ID is its text.
   */
  kind: 'word' | 'quoted' | 'unclosed' | 'unopened' | 'mention' | 'file';
  /** The word without its quotes and escapes. */
  text: string;
  /** Its place among the tokens. */
  index: number;
  /** The same for two tokens when no line break separates them. */
  line: number;
  /** The `value` of `--name=value`. */
  assigned: Token | undefined;
  /** For a word that is a mention and nothing more: of what kind, and of which ID. */
  sigil: Sigil | undefined;
  id: string | undefined;
  /** For a stretch that the platform marked as code or as a link. */
  mark: Mark | undefined;
}

/** A stretch of text that a platform knows to stand for someone, though the text does not show their ID. */
export interface Mention {
  span: Span;
  id: string;
  /** Without it, this is a person. */
  of?: 'role' | 'channel' | undefined;
}

/**
 * What a platform knows about a stretch of text, though the text does not show it.
 * - `code`, `link`: the stretch is one word, which the `code` or the `url` type reads by its mark.
 * - `format`: the span is empty, and `text` was taken out there. Free text gets it back.
 */
export type Mark =
  | { span: Span; kind: 'code'; language?: string | undefined }
  | { span: Span; kind: 'link'; url: string }
  | { span: Span; kind: 'format'; text: string };

/** All that a platform can tell about a stretch of text. */
export type Marking = Mention | Mark;

export function token(kind: Token['kind'], text: string, start: number, end: number, index: number, line = 0): Token {
  return { start, end, kind, text, index, line, assigned: undefined, sigil: undefined, id: undefined, mark: undefined };
}

import { applyFixes, type Fix, type Span } from '../../diagnostics/report.js';
import { type IsBare, lex } from '../../lexer/lexer.js';
import { type Marking, type Token, token } from '../../lexer/token.js';

const moved = (mark: Marking, by: number): Marking => ({
  ...mark,
  span: { start: mark.span.start + by, end: mark.span.end + by },
});
const inside = ({ span }: Marking, { start, end }: Span) => span.start >= start && span.end <= end;

/** Where a word ends as it was typed: the comma after a closing quote is no part of the token. */
export const typedEnd = ({ kind, end }: Token, text: string): number =>
  kind === 'quoted' && text[end] === ',' ? end + 1 : end;

/** What every front end reads: some text, what its platform marked in it, and its words. */
export class Input {
  /** `split` is for words that arrive already split, and so are not the lexer's to find. */
  constructor(
    readonly text: string,
    readonly marks: readonly Marking[] | undefined = undefined,
    private readonly split: readonly Token[] | undefined = undefined,
  ) {}

  /** Words that stay as they are, spaces and quotes included. */
  static ofWords(words: readonly string[]): Input {
    let start = 0;
    const tokens = words.map((word, index) => {
      const made = token(/^\S+$/.test(word) ? 'word' : 'quoted', word, start, start + word.length, index);
      start = made.end + 1;
      return made;
    });
    return new Input(words.join(' '), undefined, tokens);
  }

  /** `isBare` tells the names that take a value with no dashes. What follows `most` words may stay in one piece. */
  tokens(isBare?: IsBare, most?: number): readonly Token[] {
    return this.split ?? lex(this.text, this.marks, 0, isBare, most);
  }

  /** The same input, with its words found once and for all. */
  with(tokens: readonly Token[]): Input {
    return new Input(this.text, this.marks, tokens);
  }

  slice(start: number, end = this.text.length): Input {
    const marks = this.marks?.filter((mark) => inside(mark, { start, end })).map((mark) => moved(mark, -start));
    return new Input(this.text.slice(start, end), marks);
  }

  /** The input with some fixes applied, in order. Nothing where two overlap. A mark goes where its words go. */
  edited(fixes: readonly Fix[]): Input | undefined {
    const text = applyFixes(this.text, fixes);
    const marks = this.marks?.flatMap((mark) => this.afterFixes(mark, fixes));
    return text === undefined ? undefined : new Input(text, marks);
  }

  /** A stretch as it was sent, with the formatting that the platform took out. */
  verbatim(start: number, end: number): string {
    if (!this.marks) return this.text.slice(start, end);
    const formats = this.marks.flatMap((mark) =>
      'text' in mark && inside(mark, { start, end }) ? (moved(mark, -start) as Fix) : [],
    );
    return applyFixes(this.text.slice(start, end), formats) ?? this.text.slice(start, end);
  }

  private afterFixes(mark: Marking, fixes: readonly Fix[]): Marking[] {
    const { start, end } = mark.span;
    let shift = 0;
    for (const { span, text } of fixes) {
      if (span.end <= start) shift += text.length - (span.end - span.start);
      else if (span.start < end) {
        const at = end > start ? text.indexOf(this.text.slice(start, end)) : -1;
        return at < 0 ? [] : [moved(mark, span.start + shift + at - start)];
      }
    }
    return [moved(mark, shift)];
  }
}

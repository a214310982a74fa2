import type { Token } from '../../lexer/token.js';

/** The input with the flags cut out, from which free text is sliced. */
export class Passage {
  private readonly text: string;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];

  constructor(
    input: string,
    readonly words: readonly Token[],
  ) {
    let text = '';
    let previous: Token | undefined;
    for (const word of words) {
      if (previous?.index === word.index - 1) text += input.slice(Passage.endOf(previous, input), word.start);
      else if (previous) text += previous.line === word.line ? ' ' : '\n';
      this.starts.push(text.length);
      text += input.slice(word.start, Passage.endOf(word, input));
      this.ends.push(text.length);
      previous = word;
    }
    this.text = text;
  }

  /** Where a word ends as it was typed: the comma after a closing quote is no part of the token. */
  static endOf({ kind, end }: Token, input: string): number {
    return kind === 'quoted' && input[end] === ',' ? end + 1 : end;
  }

  slice(from: number, to: number): string {
    return this.text.slice(this.starts[from], this.ends[to - 1]);
  }
}

import { endsWord, isDash, isInvisible, isLineBreak, isSpace, skipBlank } from './characters.js';
import { findCloser, QUOTES, type Quote, unescaped } from './quotes.js';
import { type Mention, type Token, token } from './token.js';

const BACKTICK = 0x60;
const FENCE = '```';
const MENTION_BEFORE_MENTION = /<(?:@[!&]?|#)\d+>,?(?=<(?:@[!&]?|#)\d+>)/y;

/** Splits text into words, from `start` on. It never fails, and its time is linear in the length. */
export function lex(input: string, mentions?: readonly Mention[], start = 0): Token[] {
  return new Lexer(input, mentions, start).all();
}

class Lexer {
  private index = 0;
  private line = 0;
  /** Closing marks that the rest of the input lacks, so that a thousand unclosed quotes cost one search. */
  private absent: Set<string> | undefined = undefined;

  constructor(
    private readonly input: string,
    private readonly mentions: readonly Mention[] | undefined,
    private at: number,
  ) {}

  all(): Token[] {
    const { input } = this;
    const tokens: Token[] = [];
    while (this.at < input.length) {
      const code = input.charCodeAt(this.at);
      if (isSpace(code) || isInvisible(code)) {
        if (isLineBreak(code)) this.line++;
        this.at++;
      } else {
        tokens.push(isDash(code) ? this.dashed() : this.value(code));
        this.index++;
      }
    }
    return tokens;
  }

  private value(code: number): Token {
    const { input, at: start } = this;
    const mention = this.mentions?.find(({ span }) => span.start === start && span.end > start);
    if (mention) return { ...this.take('mention', start, mention.span.end), id: mention.id };
    if (code === BACKTICK) return this.code();
    if (code === 0x3c) {
      MENTION_BEFORE_MENTION.lastIndex = start;
      if (MENTION_BEFORE_MENTION.test(input)) return this.take('word', start, MENTION_BEFORE_MENTION.lastIndex);
    }
    const quote = code === 0x22 || code === 0x27 || code > 0xa0 ? QUOTES.get(input.charAt(start)) : undefined;
    return quote ? this.quoted(quote) : this.word('word', start, start);
  }

  /** A word that starts with a dash may be `--name=value`, whose value can open a quote. */
  private dashed(): Token {
    const { input, at: start } = this;
    const word = this.word('word', start, start);
    const equals = word.text.indexOf('=');
    if (equals < 0) return word;
    const from = start + equals + 1;
    let assigned = token('word', '', from, from, this.index, this.line);
    if (!endsWord(input, from)) {
      this.at = skipBlank(input, from);
      assigned = this.value(input.charCodeAt(this.at));
    }
    const whole = token('word', input.slice(start, assigned.end), start, assigned.end, this.index, this.line);
    whole.assigned = assigned;
    return whole;
  }

  private quoted({ closers, single }: Quote): Token {
    const { input, at: start } = this;
    for (const marks of closers) {
      const close = this.absent?.has(marks) ? -1 : findCloser(input, start + 1, marks);
      if (close >= 0) {
        this.at = input[close + 1] === ',' ? close + 2 : close + 1;
        const text = unescaped(input.slice(start + 1, close), marks);
        return token('quoted', text, start, close + 1, this.index, this.line);
      }
      this.noteAbsent(marks);
    }
    return this.word(single ? 'word' : 'unclosed', start, start);
  }

  /** A fenced block or inline code, with its backticks. */
  private code(): Token {
    const { input, at: start } = this;
    let open = start;
    while (input.charCodeAt(open) === BACKTICK) open++;
    const mark = FENCE.slice(0, open - start);
    let close = this.find(mark, open);
    if (close < 0) return this.word('word', start, open);
    while (input.charCodeAt(close) === BACKTICK) close++;
    return mark === FENCE ? this.take('word', start, close) : this.word('word', start, close);
  }

  /** Reads on from `from` to the next white space, or to a code block that follows with no space. */
  private word(kind: Token['kind'], start: number, from: number): Token {
    const { input } = this;
    let end = from;
    for (; end < input.length; end++) {
      const code = input.charCodeAt(end);
      if (code > BACKTICK && code < 0x85) continue;
      if (isSpace(code)) break;
      if (code === BACKTICK && end > start && input.startsWith(FENCE, end) && this.closesLater(end)) break;
    }
    while (isInvisible(input.charCodeAt(end - 1))) end--;
    return this.take(kind, start, end);
  }

  private closesLater(fence: number): boolean {
    return this.find(FENCE, fence + FENCE.length) >= 0;
  }

  private take(kind: Token['kind'], start: number, end: number): Token {
    this.at = end;
    return token(kind, this.input.slice(start, end), start, end, this.index, this.line);
  }

  private find(mark: string, from: number): number {
    const found = this.absent?.has(mark) ? -1 : this.input.indexOf(mark, from);
    if (found < 0) this.noteAbsent(mark);
    return found;
  }

  private noteAbsent(marks: string): void {
    this.absent ??= new Set();
    this.absent.add(marks);
  }
}

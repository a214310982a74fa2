import { endsWord, isDash, isInvisible, isLineBreak, isSpace, skipBlank, skipDigits } from './characters.js';
import { findCloser, QUOTES, type Quote, STRAIGHT, unescaped } from './quotes.js';
import { type Mark, type Mention, type Token, token } from './token.js';

const SPACE = 0x20;
const BANG = 0x21;
const HASH = 0x23;
const AMPERSAND = 0x26;
const ANGLE = 0x3c;
const EQUALS = 0x3d;
const CLOSE_ANGLE = 0x3e;
const AT = 0x40;
const BACKTICK = 0x60;
const FENCE = '```';
const GLUE = /,?(?=[\p{L}\p{N}]|<(?:@[!&]?|#)\d+>)/uy;

/** Splits text into words, from `start` on. It never fails, and its time is linear in the length. */
export function lex(input: string, mentions?: readonly (Mention | Mark)[], start = 0): Token[] {
  return new Lexer(input, mentions, start).all();
}

class Lexer {
  private index = 0;
  private line = 0;
  /** The last stretch that was skipped ran to a space and was all ASCII, so its word needs no second look. */
  private ascii = false;
  /** Closing marks that the rest of the input lacks, so that a thousand unclosed quotes cost one search. */
  private absent: Set<string> | undefined = undefined;

  constructor(
    private readonly input: string,
    private readonly mentions: readonly (Mention | Mark)[] | undefined,
    private at: number,
  ) {}

  all(): Token[] {
    const { input } = this;
    const tokens: Token[] = [];
    while (this.at < input.length) {
      const code = input.charCodeAt(this.at);
      if (code === SPACE) this.at++;
      else if (isSpace(code) || isInvisible(code)) {
        if (isLineBreak(code)) this.line++;
        this.at++;
      } else {
        tokens[this.index] = isDash(code) ? this.dashed() : this.value(code);
        this.index++;
      }
    }
    return tokens;
  }

  private value(code: number): Token {
    const { input, at: start } = this;
    const marked = this.mentions && this.marked(this.mentions);
    if (marked) return marked;
    if (code === BACKTICK) return this.code();
    if (code === ANGLE) return this.angled();
    if (code === 0x22) return this.quoted(STRAIGHT);
    const quote = code === 0x27 || code > 0xa0 ? QUOTES.get(input.charAt(start)) : undefined;
    return quote ? this.quoted(quote) : this.word('word', start, start);
  }

  private marked(mentions: readonly (Mention | Mark)[]): Token | undefined {
    const mention = mentions.find(({ span }) => span.start === this.at && span.end > span.start);
    if (mention && 'kind' in mention) return { ...this.take('word', this.at, mention.span.end), mark: mention };
    return mention && { ...this.take('mention', this.at, mention.span.end), sigil: '@', id: mention.id };
  }

  /** A word that starts with `<` may be a mention, which ends where a letter, a digit or another mention follows. */
  private angled(): Token {
    const { input, at: start } = this;
    const second = input.charCodeAt(start + 1);
    const third = input.charCodeAt(start + 2);
    const sigil = second === HASH ? '#' : second !== AT ? undefined : third === AMPERSAND ? '@&' : '@';
    const digits = start + (second === AT && (third === AMPERSAND || third === BANG) ? 3 : 2);
    const close = skipDigits(input, digits);
    if (!sigil || close === digits || input.charCodeAt(close) !== CLOSE_ANGLE) return this.word('word', start, start);

    const end = close + 1;
    if (!endsWord(input, end)) {
      GLUE.lastIndex = end;
      return GLUE.test(input) ? this.take('word', start, GLUE.lastIndex) : this.word('word', start, end);
    }
    const mention = this.take('word', start, end);
    mention.sigil = sigil;
    mention.id = input.slice(digits, close);
    return mention;
  }

  /** A word that starts with a dash may be `--name=value`, whose value can open a quote. */
  private dashed(): Token {
    const { input, at: start } = this;
    let stop = this.skipPlain(start + 1, EQUALS);
    while (stop > 0x7e && !isSpace(stop)) {
      stop = this.skipPlain(this.at + 1, EQUALS);
      this.ascii = false;
    }
    if (stop !== EQUALS) return this.finish('word', start);
    const equals = this.at;
    let assigned: Token;
    if (endsWord(input, equals + 1)) assigned = this.take('word', equals + 1, equals + 1);
    else {
      this.at = skipBlank(input, equals + 1);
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
        this.at = close + 1 < input.length && input.charCodeAt(close + 1) === 0x2c ? close + 2 : close + 1;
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

  private word(kind: Token['kind'], start: number, from: number): Token {
    this.skipPlain(from, BACKTICK);
    return this.finish(kind, start);
  }

  /**
   * Moves over printable ASCII up to `stop` or a backtick, and gives the character that it stopped at; a space at the
   * end. Nearly all of the lexer's time is spent here.
   */
  private skipPlain(from: number, stop: number): number {
    const { input } = this;
    let code = SPACE;
    let at = from;
    for (; at < input.length; at++) {
      const next = input.charCodeAt(at);
      if (next > SPACE && next < 0x7f && next !== stop && next !== BACKTICK) continue;
      code = next;
      break;
    }
    this.at = at;
    this.ascii = code === SPACE;
    return code;
  }

  /** Ends the word at the next white space, or at a code block that follows with no space. */
  private finish(kind: Token['kind'], start: number): Token {
    return this.take(kind, start, this.ascii ? this.at : this.wordEnd());
  }

  private wordEnd(): number {
    const { input } = this;
    let end = this.at;
    for (; end < input.length && !isSpace(input.charCodeAt(end)); end++) {
      if (input.startsWith(FENCE, end) && this.find(FENCE, end + FENCE.length) >= 0) break;
    }
    while (isInvisible(input.charCodeAt(end - 1))) end--;
    return end;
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

import {
  endsWord,
  isDash,
  isInvisible,
  isLineBreak,
  isSpace,
  LINE_BREAK,
  skipBlank,
  withoutPadding,
} from './characters.js';
import { mentionAt } from './mentions.js';
import { findCloser, NEVER_CLOSED, QUOTES, type Quote, STRAIGHT, unescaped } from './quotes.js';
import { type Marking, type Token, token } from './token.js';

const SPACE = 0x20;
const QUOTE = 0x22;
const DASH = 0x2d;
const ANGLE = 0x3c;
const EQUALS = 0x3d;
const BACKTICK = 0x60;
const FENCE = '```';
const SIGIL_OF = { person: '@', role: '@&', channel: '#' } as const;
const GLUE = /,?(?=[\p{L}\p{N}]|<(?:@[!&]?|#)\d+>)/uy;
const DOUBLE_QUOTE = /["“”]/;
/** After a digit, the mark stands for inches. */
const LONE_CLOSER = /^[^"“”]*[^"“”\d]["”],?$/;
const BARE_NAME = /[\p{L}\p{N}_][^\s=:]{0,63}(?=[=:])/uy;

/** Tells the names that take a value with no dashes, as in `name=value`. `isSpaced` is for `name: value`. */
export type IsBare = (name: string, isSpaced: boolean) => boolean;

/**
 * Splits text into words, from `start` on. After `most` words, the rest stays in one piece if it is on one line.
 * It never fails, and its time is linear in the length.
 */
export function lex(
  input: string,
  marks?: readonly Marking[],
  start = 0,
  isBare?: IsBare,
  most = Number.POSITIVE_INFINITY,
): Token[] {
  const last = input.length > 0 ? input.charCodeAt(input.length - 1) : 0;
  return new Lexer(last > SPACE && last < 0x7f ? input : withoutPadding(input), marks, start, isBare).all(most);
}

/** Not a quote, a dash, a mention or code. */
const beginsPlainWord = (code: number) => code > DASH && code < 0x7f && code !== ANGLE && code !== BACKTICK;

/** The end of the printable ASCII from `from` on, short of `stop`, a backtick, `!` and a double quote. */
function plainEnd(input: string, from: number, stop: number): number {
  let at = from;
  for (; at < input.length; at++) {
    const code = input.charCodeAt(at);
    if (code <= QUOTE || code >= 0x7f || code === stop || code === BACKTICK) break;
  }
  return at;
}

class Lexer {
  private index = 0;
  private line = 0;
  /** The last stretch that was skipped ran to a space and was all ASCII, so its word needs no second look. */
  private ascii = false;
  /** Closing marks that the rest of the input lacks, so that a thousand unclosed quotes cost one search. */
  private absent: Set<string> | undefined = undefined;
  /** A word had a double quote that may be waiting for its other half. */
  private halfQuote = false;

  constructor(
    private readonly input: string,
    private readonly marks: readonly Marking[] | undefined,
    private at: number,
    private readonly isBare: IsBare | undefined,
  ) {}

  all(most: number): Token[] {
    const { input } = this;
    const isSpecial = this.marks !== undefined || this.isBare !== undefined;
    const tokens: Token[] = [];
    for (let at = this.at; at < input.length; ) {
      const code = input.charCodeAt(at);
      if (code === SPACE) {
        at++;
        continue;
      }
      if (this.index === most && input.slice(at).search(LINE_BREAK) < 0) {
        tokens.push(this.take('word', at, input.length));
        break;
      }
      // Most words are plain from end to end, and are taken here with no call.
      const end = isSpecial || !beginsPlainWord(code) ? at : plainEnd(input, at + 1, BACKTICK);
      if (end > at && (end === input.length || input.charCodeAt(end) === SPACE)) {
        tokens[this.index] = token('word', input.slice(at, end), at, end, this.index++, this.line);
        at = end + 1;
      } else if (isSpace(code) || isInvisible(code)) {
        if (isLineBreak(code)) this.line++;
        at++;
      } else {
        this.at = at;
        tokens[this.index] = isSpecial ? this.special(code) : isDash(code) ? this.dashed() : this.value(code);
        this.index++;
        at = this.at;
      }
    }
    return tokens;
  }

  private special(code: number): Token {
    return this.marked() ?? (isDash(code) ? this.dashed() : (this.bare() ?? this.value(code)));
  }

  private value(code: number): Token {
    const { input, at: start } = this;
    if (code === BACKTICK) return this.code();
    if (code === ANGLE) return this.angled();
    if (code === QUOTE) return this.quoted(STRAIGHT);
    const quote = code === 0x27 || code > 0xa0 ? QUOTES.get(input.charAt(start)) : undefined;
    return quote ? this.quoted(quote) : this.word('word', start, start);
  }

  private marked(): Token | undefined {
    if (!this.marks) return undefined;
    const mark = this.marks.find(({ span }) => span.start === this.at && span.end > span.start);
    if (!mark) return undefined;
    const word = this.take('word', this.at, Math.min(mark.span.end, this.input.length));
    return 'id' in mark
      ? { ...word, kind: 'mention', sigil: SIGIL_OF[mark.of ?? 'person'], id: mark.id }
      : { ...word, mark };
  }

  private bare(): Token | undefined {
    if (!this.isBare) return undefined;
    BARE_NAME.lastIndex = this.at;
    const name = BARE_NAME.exec(this.input)?.[0];
    if (name === undefined) return undefined;
    const sign = this.at + name.length;
    const isSpaced = this.input[sign] === ':' && endsWord(this.input, sign + 1);
    return this.isBare(name, isSpaced) ? this.assignment(this.at, sign) : undefined;
  }

  /** A word that starts with `<` may be a mention, which ends where a letter, a digit or another mention follows. */
  private angled(): Token {
    const { input, at: start } = this;
    const found = mentionAt(input, start);
    if (!found) return this.word('word', start, start);
    const { end, sigil, id } = found;
    if (!endsWord(input, end)) {
      GLUE.lastIndex = end;
      return GLUE.test(input) ? this.take('word', start, GLUE.lastIndex) : this.word('word', start, end);
    }
    const mention = this.take('word', start, end);
    mention.sigil = sigil;
    mention.id = id;
    return mention;
  }

  /** A word that starts with a dash may be `--name=value`, whose value can open a quote. */
  private dashed(): Token {
    const start = this.at;
    let stop = this.skipPlain(start + 1, EQUALS);
    while (stop !== EQUALS && stop !== BACKTICK && !isSpace(stop)) {
      stop = this.skipPlain(this.at + 1, EQUALS);
      this.ascii = false;
    }
    return stop === EQUALS ? this.assignment(start, this.at) : this.finish('word', start);
  }

  private assignment(start: number, equals: number): Token {
    const { input } = this;
    let assigned: Token;
    if (endsWord(input, equals + 1)) assigned = this.take('word', equals + 1, equals + 1);
    else {
      this.at = skipBlank(input, equals + 1);
      assigned = this.marked() ?? this.value(input.charCodeAt(this.at));
    }
    const whole = token('word', input.slice(start, assigned.end), start, assigned.end, this.index, this.line);
    whole.assigned = assigned;
    return whole;
  }

  private quoted({ closers, single }: Quote): Token {
    const { input, at: start } = this;
    for (let index = 0; index < closers.length; index++) {
      const marks = closers[index] as string;
      const close = this.absent?.has(marks) ? NEVER_CLOSED : findCloser(input, start, marks);
      if (close >= 0) {
        this.at = close + 1 < input.length && input.charCodeAt(close + 1) === 0x2c ? close + 2 : close + 1;
        const text = unescaped(input.slice(start + 1, close), marks);
        return token('quoted', text, start, close + 1, this.index, this.line);
      }
      if (close !== NEVER_CLOSED) break;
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

  /** Moves over plain characters, and gives the one that it stopped at; a space at the end. */
  private skipPlain(from: number, stop: number): number {
    const { input } = this;
    this.at = plainEnd(input, from, stop);
    const code = this.at < input.length ? input.charCodeAt(this.at) : SPACE;
    this.ascii = code === SPACE;
    return code;
  }

  /** Ends the word at the next white space, or at a code block that follows with no space. */
  private finish(kind: Token['kind'], start: number): Token {
    return this.ascii ? this.take(kind, start, this.at) : this.withQuoteNoted(this.take(kind, start, this.wordEnd()));
  }

  private withQuoteNoted(word: Token): Token {
    if (this.halfQuote || word.text.startsWith('`') || !DOUBLE_QUOTE.test(word.text)) return word;
    if (word.kind === 'word' && LONE_CLOSER.test(word.text)) word.kind = 'unopened';
    else this.halfQuote = true;
    return word;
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

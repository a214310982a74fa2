import { pointAt, type Span } from '../../diagnostics/report.js';
import { lex } from '../../lexer/lexer.js';
import { type Token, token } from '../../lexer/token.js';
import type { Conversion, Converter } from '../../types/contract/converter.js';
import { Refusal, type Sureness } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import { type ChatRole, hasRole } from '../../vocabulary/chat-words.js';
import { endsText, type FlagName, flagName, wordSwitch } from '../flags/flag-name.js';
import type { Grammar } from '../grammar/grammar.js';
import type { Rulebook } from '../search/questions.js';
import type { Conversions } from './conversions.js';
import type { Input } from './input.js';

const tooFewWords = (min: number) => new Refusal({ label: (m, word) => m.needsWords(word, min) });

/** The most words that are tried merely to learn whether a value begins somewhere. */
const LOOK_AHEAD = 24;

/** For each word: where free text that holds it must stop, and the next lone `--` before that. */
interface Stops {
  flag: number[];
  dashes: number[];
}

/** The words of an input as one grammar sees them: which of them look like flags, and what runs of them convert to. */
export class Words {
  readonly list: readonly Token[];
  /** Whether a lazy flag is kept to its minimum, so that free text has the first go at the words after it. */
  holdsLazyFlags = false;
  private names: (FlagName | undefined)[] | undefined = undefined;
  private looked = 0;
  private stops: Stops | undefined = undefined;

  constructor(
    readonly grammar: Grammar,
    readonly input: Input,
    readonly conversions: Conversions,
    readonly rules: Rulebook,
    /** Some of the words were typed as one, in a script that has no spaces. */
    readonly hasSeams = false,
  ) {
    this.list = input.tokens(grammar.isBare);
  }

  /** Comes before all else. May throw `Pending`, and then goes on from the same place when it is called again. */
  findFlags(): this {
    const { grammar, list } = this;
    if (grammar.flags.length === 0) return this;
    for (; this.looked < list.length; this.looked++) {
      const at = this.looked;
      const name =
        flagName(this.at(at), list[at + 1], grammar, this.conversions) ??
        (grammar.hasWordSwitch ? wordSwitch(this.at(at), list[at - 1], this.names?.[at - 1], grammar) : undefined);
      if (!name) continue;
      this.names ??= new Array(list.length);
      this.names[this.looked] = name;
    }
    return this;
  }

  get scope(): Scope {
    return this.conversions.scope;
  }

  at(index: number): Token {
    return this.list[index] as Token;
  }

  /** Whether a word has a role, such as that of a filler, in English or in the context's language. */
  plays(index: number, role: ChatRole): boolean {
    const word = this.list[index];
    return word?.kind === 'word' && this.says(word.text, role);
  }

  /** The same for any text. */
  says(text: string, role: ChatRole): boolean {
    return hasRole(role, text, this.scope.context);
  }

  /** `ended` is whether a lone `--` has ended the flags. */
  nameAt(index: number, ended: boolean): FlagName | undefined {
    return this.names && !ended && index < this.names.length ? this.names[index] : undefined;
  }

  /** Where the words from `from` on meet one that looks like a flag, a line break, or `limit`. */
  runEnd(from: number, ended: boolean, limit: number): number {
    const stop = Math.min(limit, this.list.length);
    const { line } = this.at(from);
    if (!this.names && stop > from && this.at(stop - 1).line === line) return stop;
    let end = from + 1;
    while (end < stop && this.at(end).line === line && !this.nameAt(end, ended)) end++;
    return end;
  }

  /** The end of the longest run that a type may take. A value that starts with a quote or a mention is one word. */
  reach(type: Converter, first: Token, ended: boolean): number {
    const from = first.index;
    const mayGoOn = (type.maxWords > 1 || type.wordLimit) && first.kind === 'word';
    if (!mayGoOn || this.runEnd(from, ended, from + 2) === from + 1) return from + 1;
    const ahead = (most: number) => {
      const to = this.runEnd(from, ended, from + most);
      return this.hasSeams ? this.joined(first, to) : this.input.text.slice(first.start, this.at(to - 1).end);
    };
    return this.runEnd(from, ended, from + this.conversions.wordLimit(type, first, ahead));
  }

  /** The value or the refusal of the words from `first` up to `to`. */
  convert(type: Converter, first: Token, to: number, pronouns = true): Conversion {
    const count = to - first.index;
    if (count < type.minWords && first.kind === 'word') return tooFewWords(type.minWords);
    return this.conversions.convert(type, first, count === 1 ? first.text : this.joined(first, to), count, pronouns);
  }

  /** The same for a stretch that is one value, whatever it holds. It may begin or end inside a word. */
  convertSpan(type: Converter, { start, end }: Span, pronouns: boolean): Conversion {
    const { text, marks } = this.input.slice(start, end);
    // Conversions are remembered by their place in the whole input.
    const placed = (word: Token) => ({ ...word, start: word.start + start, end: word.end + start });
    const [first, ...others] = lex(text, marks).map(placed) as [Token?, ...Token[]];
    if (first && others.length === 0) return this.conversions.convert(type, first, first.text, 1, pronouns);
    const halfQuote = [first, ...others].find((word) => word?.kind === 'unclosed' || word?.kind === 'unopened');
    if (halfQuote) return this.conversions.convert(type, halfQuote, text, 1, pronouns);
    const isOneWord = !first || others.length >= type.maxWords || type.catchAll;
    if (isOneWord) return this.conversions.convert(type, token('quoted', text, start, end, 0), text, 1, pronouns);
    return this.conversions.convert(type, first, text.replace(/\s+/g, ' '), others.length + 1, pronouns);
  }

  /** The end of the longest run from `first` that a type takes, or refuses though it is `sure` that it is its own. */
  longestRun(type: Converter, first: Token, ended: boolean, sure?: Sureness): number | undefined {
    const reach = Math.min(this.reach(type, first, ended), first.index + LOOK_AHEAD);
    for (let end = reach; end > first.index; end--) {
      const result = this.convert(type, first, end);
      if (!(result instanceof Refusal) || (sure && result.is(sure))) return end;
      if (result.is('whole')) break;
    }
    return undefined;
  }

  /** The first word from `from` on that free text cannot hold. */
  flagStop(from: number, ended: boolean): number {
    return this.names && !ended ? (this.stopsOf(this.names).flag[from] as number) : this.list.length;
  }

  /** The same, or a lone `--` that comes sooner. */
  dashesStop(from: number, ended: boolean): number {
    return this.names && !ended ? (this.stopsOf(this.names).dashes[from] as number) : this.list.length;
  }

  /** The end of the words, from `from` up to `stop`, that stand on one line. */
  lineEnd(line: number, from: number, stop: number): number {
    if (stop <= from || this.at(stop - 1).line === line) return stop;
    let [low, high] = [from, stop];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.at(middle).line === line) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Of no words, it is the gap where they would stand. */
  spanOf(from: number, to: number): Span {
    if (from < to) return { start: this.at(from).start, end: this.at(to - 1).end };
    return pointAt(this.list[from]?.start ?? this.list.at(-1)?.end ?? this.input.text.length);
  }

  /** Where a mistake in some words stands. */
  place(from: number, to: number): { from: number; to: number; span: Span } {
    return { from, to, span: this.spanOf(from, to) };
  }

  typed(from: number, to: number): string {
    const { start, end } = this.spanOf(from, to);
    return this.input.text.slice(start, end);
  }

  texts(from: number, to: number): string[] {
    return this.list.slice(from, to).map(({ text }) => text);
  }

  /** The words with one space between each two. */
  joined(first: Token, to: number): string {
    const { text } = this.input;
    for (let at = first.index + 1; at < to; at++) {
      const { end } = this.at(at - 1);
      if (this.at(at).start === end + 1 && text.charCodeAt(end) === 0x20) continue;
      return [first, ...this.list.slice(first.index + 1, to)].map(({ start, end }) => text.slice(start, end)).join(' ');
    }
    return text.slice(first.start, this.at(to - 1).end);
  }

  private stopsOf(names: readonly (FlagName | undefined)[]): Stops {
    if (this.stops) return this.stops;
    const { length } = names;
    const flag = new Array<number>(length + 1);
    const dashes = new Array<number>(length + 1);
    flag[length] = length;
    dashes[length] = length;
    for (let at = length - 1; at >= 0; at--) {
      const stops = endsText(names[at], this.nameAt(at + 1, false));
      flag[at] = stops ? at : (flag[at + 1] as number);
      dashes[at] = stops || names[at]?.kind === 'dashes' ? at : (dashes[at + 1] as number);
    }
    this.stops = { flag, dashes };
    return this.stops;
  }
}

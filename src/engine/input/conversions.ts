import type { Token } from '../../lexer/token.js';
import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import { Passage } from './passage.js';

/**
 * Thrown when a type answers with a promise. Whoever catches it waits, then calls the matcher again; each stage of
 * the matcher converts first and changes its state after, so it goes on from where it stopped. That is how one
 * synchronous matcher serves asynchronous types.
 */
export class Pending {
  constructor(
    readonly type: Converter,
    readonly settled: Promise<unknown>,
  ) {}
}

interface Memo {
  type: Converter;
  first: Token;
  text: string;
  result: unknown;
  /** Another conversion that starts at the same word. */
  other: Memo | undefined;
}

const unclosed = (claim: 'firm' | undefined) =>
  new Refusal({ code: 'unclosed_quote', claim, sprawls: true, label: (m, word) => m.quoteNeverCloses(word) });
const tooFewWords = (min: number) => new Refusal({ label: (m, word) => m.needsWords(word, min) });
const keyOf = (first: Token, text: string) => `${first.kind} ${text}`;

/** Runs the types over runs of words, once for each type and run. */
export class Conversions {
  private memos: (Memo | undefined)[] | undefined = undefined;
  private passage: Passage | undefined = undefined;
  private inherited: Map<Converter, Map<string, unknown>> | undefined = undefined;

  constructor(
    private readonly input: string,
    readonly scope: Scope,
    private readonly words: number,
  ) {}

  /** Reuses what another input's words gave, so that checking a fix converts only the words that changed. */
  inherit({ memos }: Conversions): void {
    this.inherited = new Map();
    for (let memo of memos ?? []) {
      for (; memo; memo = memo.other) {
        const results = this.inherited.get(memo.type) ?? new Map<string, unknown>();
        this.inherited.set(memo.type, results.set(keyOf(memo.first, memo.text), memo.result));
      }
    }
  }

  /** The end of the longest run that a type may take: it has no flag and no line break inside, and starts unquoted. */
  reach(type: Converter, words: readonly Token[], from: number, stop: number): number {
    const first = words[from] as Token;
    if (type.maxWords === 1 || first.kind !== 'word') return from + 1;
    if (from + 1 === stop) return stop;
    const most = type.wordLimit ? this.now(type, type.wordLimit(this.scope, first)) : type.maxWords;
    const limit = Math.min(stop, from + most);
    let end = from + 1;
    while (end < limit && adjacent(words[end - 1] as Token, words[end] as Token)) {
      if (type.goesOn?.(this.joined(words, from, end), this.scope) === false) break;
      end++;
    }
    return end;
  }

  /** A value, or a refusal. */
  convert(type: Converter, words: readonly Token[], from: number, to: number): unknown {
    const first = words[from] as Token;
    const count = to - from;
    if (type.free) return this.run(type, first, this.freeText(words, from, to), count);
    if (count < type.minWords && first.kind === 'word') return tooFewWords(type.minWords);
    return this.convertWord(type, first, count === 1 ? first.text : this.joined(words, from, to), count);
  }

  /** The same for a type that is not free text. With `text`, for the `count` words that start at `first`. */
  convertWord(type: Converter, first: Token, text = first.text, count = 1): unknown {
    if (first.kind === 'unclosed') {
      const inner = this.run(type, first, text.slice(1), 1);
      return unclosed(inner instanceof Refusal && !inner.own ? undefined : 'firm');
    }
    const result = this.run(type, first, text, count);
    if (!(result instanceof Refusal) || first.kind === 'quoted' || !endsInComma(text)) return result;
    return this.run(type, first, text.slice(0, -1), count);
  }

  private run(type: Converter, first: Token, text: string, count: number): unknown {
    return type.trivial ? type.convert(text, this.scope, first, count) : this.recall(type, first, text, count);
  }

  private recall(type: Converter, first: Token, text: string, count: number): unknown {
    this.memos ??= new Array(this.words);
    const other = this.memos[first.index];
    // Runs that start at one word differ in length, so the lengths tell them apart.
    for (let memo = other; memo; memo = memo.other) {
      if (memo.text.length === text.length && memo.type === type && memo.first === first) return memo.result;
    }
    const earlier = this.inherited?.get(type);
    const result = earlier?.has(keyOf(first, text))
      ? earlier.get(keyOf(first, text))
      : type.convert(text, this.scope, first, count);
    const memo: Memo = { type, first, text, result, other };
    this.memos[first.index] = memo;
    if (!(result instanceof Promise)) return result;
    throw new Pending(
      type,
      result.then((settled) => {
        memo.result = settled;
      }),
    );
  }

  /** For an answer that the scope remembers by itself. */
  private now<T>(type: Converter, answer: Awaitable<T>): T {
    if (answer instanceof Promise) throw new Pending(type, answer);
    return answer;
  }

  /** The words with one space between each two. */
  private joined(words: readonly Token[], from: number, to: number): string {
    const { input } = this;
    for (let at = from + 1; at < to; at++) {
      const { end } = words[at - 1] as Token;
      if ((words[at] as Token).start === end + 1 && input.charCodeAt(end) === 0x20) continue;
      const typed = words.slice(from, to).map(({ start, end }) => input.slice(start, end));
      return typed.join(' ');
    }
    return input.slice((words[from] as Token).start, (words[to - 1] as Token).end);
  }

  private freeText(words: readonly Token[], from: number, to: number): string {
    const first = words[from] as Token;
    const last = words[to - 1] as Token;
    if (first === last) {
      // `"Alien": better than "Aliens"` is one word to the lexer, but its outer quotes are not a pair.
      const typed = first.kind === 'quoted' ? this.input.slice(first.start, first.end) : first.text;
      return /^".*[^\\]".*"$/s.test(typed) ? typed : first.text;
    }
    if (last.index - first.index === to - from - 1) {
      return this.input.slice(first.start, Passage.endOf(last, this.input));
    }
    if (this.passage?.words !== words) this.passage = new Passage(this.input, words);
    return this.passage.slice(from, to);
  }
}

/** Whether two words follow each other on one line, with no flag between them. */
export const adjacent = (a: Token, b: Token): boolean => b.index === a.index + 1 && a.line === b.line;

export const endsInComma = (text: string): boolean => text.length > 1 && text.endsWith(',');

/** The end of the words, from `from` on, that stand on the same line. */
export function lineEnd(words: readonly Token[], from: number, stop: number): number {
  const { line } = words[from] as Token;
  let [low, high] = [from + 1, stop];
  if (words[stop - 1]?.line === line) return stop;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (words[middle]?.line === line) low = middle + 1;
    else high = middle;
  }
  return low;
}

import type { Token } from '../../lexer/token.js';
import { unwrapped, withoutOpening } from '../../lexer/wrapping.js';
import type { Ahead, Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import { Budget } from './budget.js';
import { fromPronoun } from './outside.js';
import { answerOf } from './pending.js';

interface Memo {
  type: Converter;
  first: Token;
  text: string;
  /** A promise, until it has settled. */
  result: unknown;
  /** Another conversion that starts at the same word. */
  other: Memo | undefined;
}

/** `**[2d]**.` */
const MOST_WRAPPERS = 4;
/** A word may have more conversions than this, but looking through them would cost more than it saves. */
const MOST_COMPARED = 200;

const keyOf = ({ kind, id = '' }: Token, text: string) => `${kind}${id} ${text}`;

/** Runs the types over text, once for each type and run of words. The edited copies of an input share its own. */
export class Conversions {
  /** By the first word. Two runs that read the same are still converted apart, so that each gets its own object. */
  private memos: (Memo | undefined)[] | undefined = undefined;
  /** By the text, once there is an edited copy. */
  private byText: Map<Converter, Map<string, Memo>> | undefined = undefined;
  readonly budget: Budget;

  constructor(readonly scope: Scope) {
    this.budget = new Budget(scope.limits.steps);
  }

  /** From now on, words that were converted anywhere are not converted again: an edit changes only a few of them. */
  share(): void {
    if (this.byText) return;
    this.byText = new Map();
    for (const last of this.memos ?? []) {
      for (let memo: Memo | undefined = last; memo; memo = memo.other) this.list(memo);
    }
  }

  /** The most words that a value may have, if it starts with this one. */
  wordLimit(type: Converter, first: Token, ahead: Ahead): number {
    const { scope } = this;
    if (!type.wordLimit) return type.maxWords;
    const text = withoutOpening(first.text);
    const bare = text === first.text ? first : { ...first, text };
    const limit = answerOf(type, type.wordLimit(scope, bare, ahead), scope);
    return limit instanceof Refusal ? 1 : limit;
  }

  /**
   * The value or the refusal of `count` words. Where they convert only so, decoration is read through, and with
   * `pronouns`, `me` and `here` stand for the author and the channel.
   */
  convert(type: Converter, first: Token, text: string, count: number, pronouns = true): unknown {
    if (first.kind === 'unclosed' || (first.kind === 'unopened' && type.catchAll)) return this.halfQuoted(type, first);
    const result = this.exactly(type, first, text, count);
    const triesAgain = result instanceof Refusal && first.kind !== 'quoted';
    return triesAgain ? this.otherwise(type, first, text, count, result, pronouns) : result;
  }

  /** The same, with no second try. */
  exactly(type: Converter, first: Token, text: string, count: number): unknown {
    return type.trivial ? type.convert(text, this.scope, first, count) : this.recall(type, first, text, count);
  }

  private otherwise(
    type: Converter,
    first: Token,
    typed: string,
    count: number,
    asTyped: Refusal,
    pronouns: boolean,
  ): unknown {
    let refusal = asTyped;
    let text: string | undefined = typed;
    for (let layer = 0; layer < MOST_WRAPPERS && !refusal.is('understood'); layer++) {
      const pronoun = pronouns ? fromPronoun(type, text, this.scope) : undefined;
      if (pronoun) return pronoun.result;
      text = unwrapped(text);
      if (text === undefined) break;
      const result = this.exactly(type, first, text, count);
      if (!(result instanceof Refusal)) return result;
      if (result.is('understood') || !refusal.reason.sure) refusal = result;
    }
    return refusal;
  }

  private halfQuoted(type: Converter, word: Token): Refusal {
    const inner = this.exactly(type, word, word.kind === 'unclosed' ? word.text.slice(1) : word.text, 1);
    const sure = inner instanceof Refusal && !inner.is('alike') ? undefined : 'whole';
    return new Refusal({ code: 'unclosed_quote', sure, sprawls: true });
  }

  private recall(type: Converter, first: Token, text: string, count: number): unknown {
    const memo = this.find(type, first, text) ?? this.make(type, first, text, count);
    return answerOf(type, memo.result, this.scope);
  }

  private find(type: Converter, first: Token, text: string): Memo | undefined {
    if (this.byText) return this.byText.get(type)?.get(keyOf(first, text));
    let memo = this.memos?.[first.index];
    for (let compared = 0; memo && compared < MOST_COMPARED; compared++, memo = memo.other) {
      if (memo.type === type && memo.first === first && memo.text === text) return memo;
    }
    return undefined;
  }

  private make(type: Converter, first: Token, text: string, count: number): Memo {
    // An author's function is paid for by the word, so that long runs cannot block the process.
    if (type.authored) this.budget.spend(count - 1);
    const result = type.convert(text, this.scope, first, count);
    this.memos ??= [];
    // The list stays dense, since an array with gaps becomes a slow table.
    while (this.memos.length <= first.index) this.memos.push(undefined);
    const memo: Memo = { type, first, text, result, other: this.memos[first.index] };
    if (result instanceof Promise) {
      memo.result = result.then((settled) => {
        memo.result = settled;
      });
    }
    if (this.byText) this.list(memo);
    else this.memos[first.index] = memo;
    return memo;
  }

  private list(memo: Memo): void {
    const memos = this.byText?.get(memo.type) ?? new Map<string, Memo>();
    this.byText?.set(memo.type, memos.set(keyOf(memo.first, memo.text), memo));
  }
}

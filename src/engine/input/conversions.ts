import type { Token } from '../../lexer/token.js';
import { unwrapped, withoutOpening } from '../../lexer/wrapping.js';
import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Ahead, Conversion, Converter } from '../../types/contract/converter.js';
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
  result: Awaitable<Conversion>;
  /** Another conversion that starts at the same place. */
  other: Memo | undefined;
}

/** `**[2d]**.` */
const MOST_WRAPPERS = 4;
/** A word may have more conversions than this, but looking through them would cost more than it saves. */
const MOST_COMPARED = 200;

const keyOf = ({ kind, id = '' }: Token, text: string) => `${kind}${id} ${text}`;

/** Runs the types over the words of one input, once for each type and run of words. */
export class Conversions {
  /** By the offset of the first word. Equal words in two places are converted apart, so that each gets its own object. */
  private byPlace: Map<number, Memo> | undefined = undefined;
  private edited: Conversions | undefined = undefined;

  /** With `byText`, it serves the edited copies of an input. */
  constructor(
    readonly scope: Scope,
    readonly budget = new Budget(scope.limits.steps),
    private readonly byText: Map<Converter, Map<string, Memo>> | undefined = undefined,
  ) {}

  /**
   * The conversions for edited copies of the input. An edit moves words but changes few, so these are found by their
   * text alone. Their values only show whether an offer parses, and never reach a handler.
   */
  forEdits(): Conversions {
    if (this.byText) return this;
    if (this.edited) return this.edited;
    this.edited = new Conversions(this.scope, this.budget, new Map());
    for (const last of this.byPlace?.values() ?? []) {
      for (let memo: Memo | undefined = last; memo; memo = memo.other) this.edited.keep(memo);
    }
    return this.edited;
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
  convert(type: Converter, first: Token, text: string, count: number, pronouns = true): Conversion {
    if (first.kind === 'unclosed' || (first.kind === 'unopened' && type.catchAll)) return this.halfQuoted(type, first);
    const result = this.exactly(type, first, text, count);
    const triesAgain = result instanceof Refusal && first.kind !== 'quoted';
    return triesAgain ? this.otherwise(type, first, text, count, result, pronouns) : result;
  }

  /** The same, with no second try. */
  exactly(type: Converter, first: Token, text: string, count: number): Conversion {
    if (!type.trivial) return this.recall(type, first, text, count);
    return type.convert(text, this.scope, first, count) as Conversion;
  }

  private otherwise(
    type: Converter,
    first: Token,
    typed: string,
    count: number,
    asTyped: Refusal,
    pronouns: boolean,
  ): Conversion {
    let refusal = asTyped;
    let text: string | undefined = typed;
    for (let layer = 0; layer < MOST_WRAPPERS && !refusal.is('understood'); layer++) {
      const pronoun = pronouns ? fromPronoun(type, text, this.scope) : undefined;
      if (pronoun) return pronoun.result as Conversion;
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
    return new Refusal({ code: 'unclosed_quote', sure, coversNextWords: true });
  }

  private recall(type: Converter, first: Token, text: string, count: number): Conversion {
    const memo = this.find(type, first, text) ?? this.make(type, first, text, count);
    return answerOf(type, memo.result, this.scope);
  }

  private find(type: Converter, first: Token, text: string): Memo | undefined {
    if (this.byText) return this.byText.get(type)?.get(keyOf(first, text));
    let memo = this.byPlace?.get(first.start);
    for (let compared = 0; memo && compared < MOST_COMPARED; compared++, memo = memo.other) {
      if (memo.type === type && memo.text === text && memo.first.kind === first.kind) return memo;
    }
    return undefined;
  }

  private make(type: Converter, first: Token, text: string, count: number): Memo {
    // An author's function is paid for by the word, so that long runs cannot block the process.
    if (type.authored) this.budget.spend(count - 1);
    const result = type.convert(text, this.scope, first, count);
    const memo: Memo = { type, first, text, result, other: undefined };
    if (result instanceof Promise) {
      memo.result = result.then((settled) => {
        memo.result = settled;
        return settled;
      });
    }
    this.keep(memo);
    this.edited?.keep(memo);
    return memo;
  }

  private keep(memo: Memo): void {
    const { type, first, text } = memo;
    if (this.byText) this.byText.set(type, (this.byText.get(type) ?? new Map()).set(keyOf(first, text), memo));
    else {
      this.byPlace ??= new Map();
      memo.other = this.byPlace.get(first.start);
      this.byPlace.set(first.start, memo);
    }
  }
}

import { Conversions } from '../engine/input/conversions.js';
import { type Input, typedEnd } from '../engine/input/input.js';
import type { Token } from '../lexer/token.js';
import type { Context } from '../types/contract/context.js';
import { Refusal } from '../types/contract/refusal.js';
import { Scope } from '../types/contract/scope.js';
import { converterOf, type TypeName } from '../types/registry.js';
import { inputOf } from './typed-words.js';

/**
 * Reads text word by word, for when the next argument depends on the last. It makes no reports: each `get` moves on
 * by one word, and gives `null` where there is no such value.
 *
 * @example
 * const reader = new Reader('7 "red apples"');
 * reader.getInt(); // 7
 * reader.getString(); // 'red apples'
 */
export class Reader {
  private readonly input: Input;
  private readonly tokens: readonly Token[];
  private readonly conversions: Conversions;
  private at = 0;

  constructor(text: string, context: Context = {}) {
    this.input = inputOf(text, context);
    this.tokens = this.input.tokens();
    this.conversions = new Conversions(new Scope(context));
  }

  /** The next word, without its quotes. */
  getString(): string | null {
    const word = this.tokens[this.at];
    this.seek();
    return word?.text ?? null;
  }

  /** A whole number. */
  getInt(): number | null {
    return this.get('int');
  }

  /** Any finite number. */
  getFloat(): number | null {
    return this.get('number');
  }

  /** From a mention or a bare ID. */
  getUserID(): string | null {
    return this.get('userId');
  }

  /** From a role's mention or a bare ID. */
  getRoleID(): string | null {
    return this.get('roleId');
  }

  /** From a channel's mention or a bare ID. */
  getChannelID(): string | null {
    return this.get('channelId');
  }

  /** All that is left, as it was typed. */
  getRemaining(): string | null {
    const [first, last] = [this.tokens[this.at], this.tokens.at(-1)];
    this.at = this.tokens.length;
    return first && last ? this.input.verbatim(first.start, typedEnd(last, this.input.text)) : null;
  }

  /** Skips words, or goes back if the amount is negative. */
  seek(amount = 1): this {
    this.at = Math.min(Math.max(this.at + Math.trunc(amount), 0), this.tokens.length);
    return this;
  }

  private get<T>(type: TypeName): T | null {
    const word = this.tokens[this.at];
    if (!word) return null;
    this.at++;
    const result = this.conversions.convert(converterOf(type), word, word.text, 1);
    return result instanceof Refusal ? null : (result.value as T);
  }
}

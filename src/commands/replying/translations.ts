import { checkMessages } from '../../diagnostics/chat-messages.js';
import { DefinitionError } from '../../diagnostics/errors.js';
import { type Messages, overridden } from '../../diagnostics/messages.js';
import type { Context } from '../../types/contract/context.js';
import { fileFor, wordsAs } from '../../vocabulary/chat-words.js';

const keyOf = (tag: string) => tag.toLowerCase().replaceAll('_', '-');

/** A router's catalogues, by language. */
export class Translations {
  private readonly byTag = new Map<string, Messages>();

  constructor(given: Readonly<Record<string, Messages>>) {
    const isObject = (each: unknown) => typeof each === 'object' && each !== null && !Array.isArray(each);
    if (!isObject(given) || !Object.values(given).every(isObject)) {
      throw new DefinitionError(
        "translations needs a catalogue for each language: { de, es }, from 'argspan/locales'.",
      );
    }
    for (const [tag, messages] of Object.entries(given)) {
      checkMessages(messages, `translations.${tag}`);
      this.byTag.set(keyOf(tag), messages);
    }
  }

  /**
   * Puts the caller's catalogue into a context. The language that a platform `reported` does not become the locale: a
   * German phone is no proof of what `1.500` means. It does bring its yes and no, since a question asks for those.
   */
  applyTo(context: Context, reported: string | undefined): void {
    const tag = context.locale ?? reported;
    const messages = typeof tag === 'string' ? this.find(keyOf(tag)) : undefined;
    if (!messages) return;
    context.messages = context.messages ? overridden(messages, context.messages) : messages;
    const language = context.locale === undefined ? fileFor(reported) : undefined;
    if (language) context.words ??= { yes: [...wordsAs('yes', language)], no: [...wordsAs('no', language)] };
  }

  has(tag: string | undefined): boolean {
    return typeof tag === 'string' && this.find(keyOf(tag)) !== undefined;
  }

  /** `pt-br`, or else `pt`. */
  private find(tag: string): Messages | undefined {
    const cut = tag.lastIndexOf('-');
    return this.byTag.get(tag) ?? (cut > 0 ? this.find(tag.slice(0, cut)) : undefined);
  }
}

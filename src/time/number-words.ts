import type { Ahead } from '../types/contract/converter.js';
import type { Scope } from '../types/contract/scope.js';
import { fileFor } from '../vocabulary/chat-words.js';
import { keyOf, listed, tidy } from '../vocabulary/keys.js';
import { en } from '../vocabulary/languages/en.js';
import type { Language } from '../vocabulary/languages/language.js';
import { Line } from './grammar/line.js';

/** `quatre vingt dix neuf` */
const MOST_WORDS = 4;
const LONGEST = 40;

const starts = new Map<Language, RegExp>();

/** Most words are no numbers. Telling so needs only the language's file, and nothing of `Intl`. */
function mayBeNumber(text: string, { context }: Scope): boolean {
  if (text.charCodeAt(0) <= 0x39 || text.length > LONGEST) return false;
  const key = keyOf(tidy(text));
  return [en, fileFor(context.locale) ?? en].some((language) => {
    const words = () => listed(Object.values(language.number).join(', ')).map(({ word }) => keyOf(word));
    if (!starts.has(language)) starts.set(language, new RegExp(`^(?:${words().join('|')})`));
    return starts.get(language)?.test(key);
  });
}

/** The digits of a number in words, up to 99: `fifty`, `treinta y dos`. */
export function inDigits(typed: string, scope: Scope): string | undefined {
  if (!mayBeNumber(typed, scope)) return undefined;
  const text = tidy(typed);
  return new Line(text, scope)
    .find('spelt', 0)
    .find(({ value, last, cost }) => value < 100 && last.end === text.length && cost !== 1)
    ?.value.toString();
}

/** How many words such a number has, if one starts here. */
export function numberWords(scope: Scope, { text }: { text: string }, ahead: Ahead): number {
  const line = mayBeNumber(text, scope) ? new Line(tidy(ahead(MOST_WORDS)), scope) : undefined;
  return line?.wordsBetween(0, line.reach('spelt')) || 1;
}

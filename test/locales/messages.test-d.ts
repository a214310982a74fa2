import { type Messages, phrasesIn, Router } from 'argspan';
import * as translations from 'argspan/locales';
import { wordingOf } from 'argspan/platform';
import { expectTypeOf } from 'vitest';

const { de, en } = translations;

// A catalogue may have any of the entries, and a key that is no longer said.
const partial: Messages = { refused: 'No.', formatIs: (pattern) => pattern };
const spelt: Partial<Messages> = partial;
const whole: Required<Messages> = { ...en, ...de, refused: 'No.' };
new Router({ translations });
new Router({ translations: { partial, spelt, whole }, context: { messages: partial } });

// The entries of a shipped catalogue are all there, and `wordingOf` fills in those of another.
expectTypeOf(de.hasPassed('x')).toEqualTypeOf<string>();
expectTypeOf(wordingOf({ messages: partial }).missing('x')).toEqualTypeOf<string>();

// @ts-expect-error It needs a function.
export const stringForFunction: Messages = { coolingDown: 'Slow down' };
// @ts-expect-error It needs a string.
export const functionForString: Messages = { refused: () => 'No.' };
// @ts-expect-error There is no such key.
export const misspelt: Messages = { refsued: 'No.' };
// @ts-expect-error The form `other` is always needed.
phrasesIn('nl').count(1, { one: 'dag' });

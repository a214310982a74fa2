import { token } from '../../../src/lexer/token.js';
import { Converted } from '../../../src/types/contract/converted.js';
import { Scope } from '../../../src/types/contract/scope.js';

const unboxed = (result) => (result instanceof Converted ? result.value : result);

/** What a type makes of a word that the platform knows more about than its text shows. */
export const convertMarked = (type, text, known, context = {}) =>
  unboxed(type.convert(text, new Scope(context), { ...token('word', text, 0, text.length, 0), ...known }, 1));

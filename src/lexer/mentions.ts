import { skipDigits } from './characters.js';
import type { Sigil } from './token.js';

const BANG = 0x21;
const HASH = 0x23;
const AMPERSAND = 0x26;
const CLOSE_ANGLE = 0x3e;
const AT = 0x40;

/** The mention whose `<` stands at `start`, if there is one: `<@1>`, `<@!1>`, `<@&1>` or `<#1>`. */
export function mentionAt(input: string, start: number): { end: number; sigil: Sigil; id: string } | undefined {
  const second = input.charCodeAt(start + 1);
  const third = input.charCodeAt(start + 2);
  const sigil = second === HASH ? '#' : second !== AT ? undefined : third === AMPERSAND ? '@&' : '@';
  const digits = start + (second === AT && (third === AMPERSAND || third === BANG) ? 3 : 2);
  const close = skipDigits(input, digits);
  if (!sigil || close === digits || input.charCodeAt(close) !== CLOSE_ANGLE) return undefined;
  return { end: close + 1, sigil, id: input.slice(digits, close) };
}

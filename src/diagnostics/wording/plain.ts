// The compact style is for someone who has never programmed. A report holds finished sentences, and may have been
// through JSON, so the few English ones with a programmer's words are reworded as they are drawn. A translation has
// no such words to begin with.

const REWORDINGS: readonly (readonly [RegExp, string])[] = [
  [/^Cannot convert (`.*`) to ([^`]+)$/s, '$1 is not $2'],
  [/^Cannot find the ([^`]+) (`.*`)$/s, 'There is no $1 $2'],
  [/^Expected (.+) here$/s, 'Add $1'],
  [/^Expected ([^`]+ before `.*`)$/s, 'Add $1'],
  [/^Expected (`.*`), not (`.*`)$/s, 'Type $1, not $2'],
  [/^Expected ([^`]+)$/, 'Type $1'],
  [/^(`.*`) is [^`]+, and (goes (?:first|second))$/s, '$1 $2'],
  [/^(`.*`) is a flag, and needs its dashes$/s, '$1 needs its dashes'],
  [/^There is no flag `/, 'There is no option `'],
  [/^(`.*`) is not expected here$/s, '$1 does not belong here'],
  [/^(`.*`) is given again here$/s, '$1 is there twice. Keep only one'],
  [/^Cannot tell how much of (`.*`) is the value, and how much is text$/s, 'Some of $1 could be a part of your text'],
  [/^As ([^:`]+): Try /, 'For $1, try '],
  [/^As [^:`]+: Choose /, 'You can also type '],
  [/^`(?:int|bigint|boolean|string)` needs /, 'It needs '],
  [/\ba duration\b(?=[^`]*(?:$| before `))/, 'a length of time'],
];

const TYPE_NAMES: Readonly<Record<string, string>> = {
  int: 'number',
  bigint: 'number',
  boolean: 'yes|no',
  string: 'word',
};
/** A type's name as usage has it: `<int>`, `[int…]`, `<int|member>`. */
const TYPE_IN_USAGE = /(?<=[<[|])(?:int|bigint|boolean|string)(?=[>\]|…,; ])/g;

export const plainUsage = (usage: string): string => usage.replace(TYPE_IN_USAGE, (name) => TYPE_NAMES[name] as string);

export function plainSentence(sentence: string): string {
  const reworded = REWORDINGS.reduce((text, [pattern, plain]) => text.replace(pattern, plain), sentence);
  // Other sentences may quote what was typed, which must stay as it is.
  return /^Add `(?:-|<|\w+=)/.test(reworded) ? plainUsage(reworded) : reworded;
}

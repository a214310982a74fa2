import { basics } from './basics.js';
import { either, noun, ticked } from './phrases.js';

const PLAIN_TYPE_NAMES = new Map([
  ['int', 'number'],
  ['bigint', 'number'],
  ['boolean', 'yes|no'],
  ['string', 'word'],
]);

/** A type's name in a usage line: `<number>` for `<int>`. */
export const plainTypeName = (name: string): string =>
  name
    .split('|')
    .map((each) => PLAIN_TYPE_NAMES.get(each) ?? each)
    .join('|');

const plainNoun = (type: string) =>
  either(type.split('|').map((each) => (each === 'duration' ? 'a length of time' : noun(each))));

/**
 * The compact style is for someone who has never programmed. These entries take the place of the few English ones that
 * have a programmer's words. A translation has no such words to begin with.
 */
export const plain = {
  cannotConvert: (word: string, type: string) => `\`${word}\` is not ${plainNoun(type)}`,
  fitsNone: (word: string, types: readonly string[]) => `\`${word}\` is not ${either(types.map(plainNoun))}`,
  alternative: (type: string, wanted: string) => `For ${plainNoun(type)}: ${wanted}`,
  cannotFind: (word: string, type: string) => `There is no ${type} \`${word}\``,
  expectedHere: (type: string) => `Add ${plainNoun(type)}`,
  expectedBefore: (type: string, word: string) => `Add ${plainNoun(type)} before \`${word}\``,
  expectedOneOf: (types: readonly string[]) => `Type ${either(types.map(plainNoun))}`,
  wrongWord: (word: string, expected: readonly string[]) => `Type ${either(ticked(expected))}, not \`${word}\``,
  wordGoesHere: (expected: readonly string[]) => `Add ${either(ticked(expected))}`,
  goesFirst: (word: string) => `\`${word}\` goes first`,
  goesSecond: (word: string) => `\`${word}\` goes second`,
  needsDashes: (word: string) => `\`${word}\` needs its dashes`,
  noSuchFlag: (word: string) => `There is no option \`${word}\``,
  leftOver: (word: string) => `\`${word}\` does not belong here`,
  givenAgain: (word: string) => `\`${word}\` is there twice. Keep only one`,
  whereItEnds: (word: string) => `Some of \`${word}\` could be a part of your text`,
  tooFewValues: (name: string, min: number, given: number) => basics.tooFewValues(plainTypeName(name), min, given),
};

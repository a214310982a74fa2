import { either, fileKind, fileSize } from './phrases.js';

/** The types other than times. */
export const values = {
  numberAlone: 'Type only a number, with no sign of money or unit',
  numberInOneWord: 'Type the whole number in digits, with no space in it',
  noSpaceInside: (word: string) => `\`${word}\` must have no space in it`,
  amountInDigits: 'If all of it is the amount, type it as one number',
  notWhole: (word: string) => `\`${word}\` must be a whole number`,
  tooManyDice: (word: string, max: number) => `\`${word}\` has more than ${max} dice`,
  tooManySides: (word: string, max: number) => `A die in \`${word}\` has more than ${max} sides`,
  emptyDice: (word: string) => `\`${word}\` needs at least one die, with at least one side`,
  keepsTooMany: (word: string) => `\`${word}\` must keep at least one die, and no more than it rolls`,
  diceInDigits: 'If all of it is the roll, type it like `2d6+3`',
  rangeBackwards: (word: string) => `\`${word}\` must have its lower number first`,
  oneEmoji: 'Use one emoji, like 👍',
  pickEmoji: 'That is only the name of an emoji. Pick it from the emoji list',
  attachFile: 'Attach a file to the message',
  attachFileOfType: (mediaTypes: readonly string[]) => `Attach a file of type ${either(mediaTypes.map(fileKind))}`,
  wrongFileType: (name: string) => `\`${name}\` is the wrong type of file`,
  fileTooLarge: (name: string, maxBytes: number) => `\`${name}\` is larger than ${fileSize(maxBytes)}`,
  linkEndsInMark: (mark: string) => `The \`${mark}\` at the end may or may not be part of the link`,
  encloseLink: 'To keep it, put the link between < and >',
  replyToIt: 'Send the command as a reply to that message',
  linkOrId: 'Use the link to a message, or its ID',
  notOutranked: (word: string) => `\`${word}\` ranks too high`,
  outrankRule: 'Both you and I must rank above them',
  tooManyNames: (word: string) => `Too many names start like \`${word}\` to tell which is meant`,
};

import { phrasesIn } from './intl.js';
import { noun } from './phrases.js';

/** What the router says. */
export const commands = {
  noSuchCommand: (word: string) => `There is no command \`${word}\``,
  handlerFailed: 'Something went wrong on my side. Please try again later.',
  coolingDown: (seconds: number) => `Wait ${phrasesIn('en').duration(seconds)} before you use this again.`,
  serverOnly: 'This command works only in a server.',
  missingPermissions: (names: readonly string[]) =>
    `You need the ${names.length === 1 ? 'permission' : 'permissions'} ${names.join(', ')}.`,
  done: 'Done.',
  commandOrText: (word: string, meant: string) => `\`${word}\` could be \`${meant}\`, or the start of your text`,

  // Questions and confirmations.
  question: (name: string, type: string, description: string | undefined) =>
    `${description ?? `I still need the ${name}`}${/[.?!]$/.test(description ?? '') ? '' : '.'} Answer with ${noun(type)}, or \`cancel\`.`,
  cancelWord: 'cancel',
  cancelled: 'Cancelled.',
  noAnswer: 'No answer came, so I have dropped the command.',
  tooManyTries: 'That did not work either, so I have dropped the command.',
  confirmQuestion: 'Is this right?',
  confirmNone: 'none',
  confirmHint: 'Answer yes or no.',
  yesButton: 'Yes',
  noButton: 'No',
};

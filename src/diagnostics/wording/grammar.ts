import { either, noun, plural, ticked } from './phrases.js';

/** Repairs, constraints and questions. */
export const grammar = {
  manyMoreMistakes: '… and many more mistakes',
  swapped: 'Two values are in the wrong order',
  fixedWord: 'a fixed word',
  goesFirst: (word: string, subject: string) => `\`${word}\` is ${subject}, and goes first`,
  goesSecond: (word: string, subject: string) => `\`${word}\` is ${subject}, and goes second`,
  quoteNeverOpens: (word: string) => `The quote in \`${word}\` never opens`,
  needsDashes: (word: string) => `\`${word}\` is a flag, and needs its dashes`,
  eitherFix: (fixes: readonly string[]) => `Did you mean ${either(ticked(fixes))}?`,
  tooManyParts: (word: string, max: number) => `\`${word}\` lists more than ${plural(max, 'value')}`,
  nameOrText: (word: string, replied: string) => `\`${word}\` could be who you mean, or text about ${replied}`,
  nameOrTextAdvice: (word: string, replied: string) =>
    `Type \`@${word}\` for them, or put the text in quotes for ${replied}`,
  nameFirstAdvice: (replied: string) => `Put the name first, or put the text in quotes for ${replied}`,
  anotherNameOrText: (word: string) => `\`${word}\` could be another name, or the start of the text`,
  anotherNameAdvice: (word: string) => `Type \`@${word}\` for the name, or put the text in quotes`,
  attachedUsage: (name: string) => `attach ${name}`,
  attachFile: 'Attach a file to your message',
  orReply: 'Or send the command as a reply',
  eitherOf: (subjects: readonly string[]) => either(subjects),
  addOneOf: (usages: readonly string[]) => `Add ${either(ticked(usages))}`,
  neededBy: (word: string) => `\`${word}\` needs it`,
  conflict: 'These do not go together',
  conflictsWith: (word: string, other: string) => `\`${word}\` cannot be used with \`${other}\``,
  keepOne: 'Keep only one of them',
  notAllowedHere: (word: string) => `\`${word}\` is not allowed here`,
  valuesNotAllowed: 'These values are not allowed',
  alsoConcerned: 'Together with this',
  helpFrom: (sources: readonly ('author' | 'reply' | 'channel')[]) =>
    `default ${sources.map((source) => ({ author: 'you', reply: 'from the reply', channel: 'this channel' })[source]).join(', else ')}`,
  helpRequires: (name: string, others: readonly string[]) => `${name} needs ${either(others)}`,
  helpConflicts: (names: readonly string[]) => `Use only one of ${either(names)}`,
  question: (name: string, type: string, description: string | undefined) =>
    `${description ?? `I still need the ${name}`}${/[.?!]$/.test(description ?? '') ? '' : '.'} Answer with ${noun(type)}, or \`cancel\`.`,
  cancelWord: 'cancel',
  cancelled: 'Cancelled.',
  noAnswer: 'No answer came, so I have dropped the command.',
  tooManyTries: 'That did not work either, so I have dropped the command.',
  whereItEnds: (word: string) => `Cannot tell how much of \`${word}\` is the value, and how much is text`,
  quoteEither: (readings: readonly string[]) => `Use quotes: ${either(ticked(readings))}`,
};

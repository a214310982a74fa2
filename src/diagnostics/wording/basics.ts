import { either, few, indefinite, noun, plural, ticked } from './phrases.js';

/** The frame and the headlines of a report, and its most common sentences. */
export const basics = {
  // The frame of a report.
  error: 'error',
  input: 'input',
  /** The compact style puts it after each sentence that has no mark at its end. */
  fullStop: '.',
  helpReplace: (text: string) => `help: Did you mean \`${text}\`?`,
  helpInsert: (text: string) => `help: Add \`${text}\``,
  helpRemove: (word: string) => `help: Remove \`${word}\``,
  moreMistakes: (count: number) => `… and ${plural(count, 'more mistake')}`,

  // What a headline is about. A `subject` below is one of the first two, and a `type` has been through `typeName`.
  argument: (nameOrPosition: string | number) => `argument ${nameOrPosition}`,
  flag: (name: string) => `flag ${name}`,
  typeName: (name: string) => name,

  // Headlines.
  incorrectType: (subject: string, type: string) => `Unable to convert ${subject} to ${either(type.split('|'))}`,
  missing: (subject: string) => `Missing ${subject}`,
  wrongAmount: (subject: string) => `Wrong number of values for ${subject}`,
  unknownFlag: 'Unknown flag',
  duplicateFlag: (subject: string) => `More than one use of ${subject}`,
  unexpectedArgument: 'Unexpected argument',
  unclosedQuote: 'Unclosed quote',
  outOfRange: (subject: string) => `Value out of range for ${subject}`,
  ambiguous: (subject: string) => `More than one reading of ${subject}`,
  notFound: (subject: string) => `Nothing found for ${subject}`,
  notAllowed: (subject: string) => `Value not allowed for ${subject}`,
  expectedWord: 'A different word is needed',
  missingWord: 'A word is missing',
  unknownCommand: 'Unknown command',
  missingSubcommand: 'Missing subcommand',
  lookupFailed: (subject: string) => `Unable to look up ${subject}`,
  inputTooLong: 'The message is too long',
  tooComplex: 'The message is too hard to read',

  // Words and flags.
  cannotConvert: (word: string, type: string) => `Cannot convert \`${word}\` to ${noun(type)}`,
  expectedHere: (type: string) => `Expected ${noun(type)} here`,
  expectedBefore: (type: string, word: string) => `Expected ${noun(type)} before \`${word}\``,
  addFlag: (usage: string) => `Add \`${usage}\``,
  tooFewValues: (name: string, min: number, given: number) =>
    `\`${name}\` needs ${min === 1 ? 'a value' : `${min} values`}${given > 0 ? `, but has ${given}` : ''}`,
  tooManyValues: (name: string, max: number) =>
    `\`${name}\` takes ${max ? `at most ${plural(max, 'value')}` : 'no value'}`,
  noSuchFlag: (word: string) => `There is no flag \`${word}\``,
  knownFlags: (flags: readonly string[]) => `You can use ${either(few(flags, 10))}`,
  givenAgain: (word: string) => `\`${word}\` is given again here`,
  givenFirst: 'First given here',
  leftOver: (word: string) => `\`${word}\` is not expected here`,
  flagTookWords: (flag: string, word: string) => `\`${flag}\` took \`${word}\``,
  putBeforeFlag: (flag: string) => `Put it before \`${flag}\``,
  quoteToJoin: 'Quotes make several words one value',
  quoteToMakeText: (word: string) => `If \`${word}\` is part of the text, put it in quotes`,
  textStopsAtLine: 'The text must be on one line',
  quoteNeverCloses: (word: string) => `The quote in \`${word}\` never closes`,
  needsWords: (word: string, min: number) => `\`${word}\` needs at least ${plural(min, 'word')}`,
  wrongWord: (word: string, expected: readonly string[]) => `Expected ${either(ticked(expected))}, not \`${word}\``,
  wordGoesHere: (expected: readonly string[]) => `Expected ${either(ticked(expected))} here`,
  doNotGoTogether: (word: string) => `\`${word}\` does not go with the rest`,
  lengthLimit: (max: number) => `Shorten it to ${max.toLocaleString('en')} characters`,
  simplify: 'Shorten it, or put quotes around each value',

  // Values.
  /** An example may have English words, such as `in 2h`. Those are read in every locale. */
  tryLike: (examples: readonly string[]) =>
    `Try something like ${either(examples.some((example) => example.includes(' ')) ? ticked(examples) : examples)}`,
  chooseFrom: (choices: readonly string[]) => `Choose ${either(few(choices, 10))}`,
  orChoose: (choices: readonly string[]) => `You can also type ${either(few(choices, 10))}`,
  expectedOneOf: (types: readonly string[]) => `Expected ${either(types.map(noun))}`,
  alternative: (type: string, wanted: string) => `As ${noun(type)}: ${wanted}`,
  fitsNone: (word: string, types: readonly string[]) => `\`${word}\` is not ${either(types.map(noun))}`,
  couldMean: (word: string, readings: readonly string[]) => `\`${word}\` could mean ${either(few(readings, 6))}`,
  invalidValue: (word: string, reason: string) => `\`${word}\`: ${reason}`,
  notAChoice: (word: string) => `\`${word}\` is not one of the choices`,
  wrongFormat: (word: string) => `\`${word}\` is not in the right format`,
  belowMin: (word: string, min: string) => `\`${word}\` is less than the minimum, ${min}`,
  aboveMax: (word: string, max: string) => `\`${word}\` is more than the maximum, ${max}`,
  tooLarge: (word: string) => `\`${word}\` is too large`,
  tooPrecise: (word: string) => `\`${word}\` has more digits than can be kept`,
  separateWithSpaces: 'Put spaces between values, and no commas inside one',
  tooShort: (word: string, min: number) => `\`${word}\` needs at least ${plural(min, 'character')}`,
  tooLong: (word: string, max: number) => `\`${word}\` is longer than ${plural(max, 'character')}`,
  tooManyWords: (word: string, max: number) => `\`${word}\` is longer than ${plural(max, 'word')}`,
  notOneWord: (word: string) => `\`${word}\` must be one word, without quotes`,
  notAlphanumeric: (word: string) => `\`${word}\` may hold only letters and digits`,
  needsUnit: (word: string) => `\`${word}\` needs a unit of time`,
  largestUnitFirst: (word: string) => `\`${word}\` must have its largest unit first`,
  noSuchDate: (word: string) => `\`${word}\` is not on the calendar or the clock`,
  skippedTime: (word: string, timeZone: string) => `The clocks in ${timeZone} skip \`${word}\``,
  tooEarly: (word: string, min: string) => `\`${word}\` is before ${min}`,
  tooLate: (word: string, max: string) => `\`${word}\` is after ${max}`,
  wrapInBackticks: 'Put backticks around the code',
  copyId: 'An ID has 17 to 20 digits',
  mentionOrId: 'Use a mention or an ID',

  // People, roles and channels.
  cannotFind: (word: string, type: string) => `Cannot find the ${type} \`${word}\``,
  cannotFindName: (word: string) => `Cannot find \`${word}\``,
  wrongMention: (word: string, type: string) => `\`${word}\` is not a mention of ${noun(type)}`,
  mentionInstead:
    'Names cannot be looked up here. Send the command as a reply to one of their messages, or use their numeric ID',
  pickOne: 'Use a mention or an ID to pick one',
  quoteName: 'Put the name in quotes, or use a mention',
  fitsSeveral: (word: string) => `\`${word}\` fits more than one thing`,
  beMoreSpecific: 'Type the one that you mean',
  needsServer: (word: string, type: string) => `Cannot look up \`${word}\`: ${type}s exist only in a server`,
  notOnPlatform: (word: string, type: string) => `Cannot look up \`${word}\`: this chat has no ${type}s`,
  cannotEditRole: (word: string) => `You cannot manage \`${word}\``,
  editRoleRule: 'You need Manage Roles, and a role above it',
  notMentionable: (word: string) => `\`${word}\` cannot be mentioned`,
  wrongChannelKind: (word: string, kinds: readonly string[]) =>
    `\`${word}\` is not ${indefinite(either(kinds))} channel`,
  lookupBroke: (word: string) => `Could not check \`${word}\` just now`,
  tryAgain: 'Try again in a moment',
  tooManyLookups: (word: string) => `Too many names to look up at once, from \`${word}\` on`,

  // Around a report in chat.
  usage: (usage: string) => `Usage: ${usage}`,
  corrected: (command: string) => `Try: ${command}`,
  refused: 'You cannot use this command.',
};

const plural = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
const either = (items: readonly string[]) =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
const few = (items: readonly string[], most: number) =>
  items.length > most + 1 ? [...items.slice(0, most), `one of ${items.length - most} more`] : items;
const ticked = (items: readonly string[]) => items.map((item) => `\`${item}\``);
const TYPE_NOUNS = new Map([
  ['int', 'a whole number'],
  ['bigint', 'a whole number'],
  ['boolean', 'yes or no'],
  ['string', 'a word'],
  ['alphanumeric', 'letters and digits'],
  ['text', 'some text'],
  ['longText', 'some text'],
  ['code', 'code'],
  ['url', 'a link'],
  ['snowflake', 'an ID'],
  ['userId', 'a user ID'],
  ['roleId', 'a role ID'],
  ['channelId', 'a channel ID'],
]);
const indefinite = (name: string) => `${/^(?!us|uni)[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
const one = (type: string) => TYPE_NOUNS.get(type) ?? indefinite(type);
const noun = (type: string) => either(type.split('|').map(one));

/** Every sentence that argspan says in chat. A `word` is an excerpt of what was typed. */
const english = {
  // The frame of a report.
  error: 'error',
  input: 'input',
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
  tryLike: (examples: readonly string[]) =>
    `Try something like ${either(examples.some((example) => example.includes(' ')) ? ticked(examples) : examples)}`,
  chooseFrom: (choices: readonly string[]) => `Choose ${either(few(choices, 10))}`,
  expectedOneOf: (types: readonly string[]) => `Expected ${either(types.map(noun))}`,
  alternative: (type: string, wanted: string) => `As ${noun(type)}: ${wanted}`,
  fitsNone: (word: string, types: readonly string[]) => `\`${word}\` is not ${either(types.map(noun))}`,
  couldMean: (word: string, readings: readonly string[]) => `\`${word}\` could mean ${either(few(readings, 6))}`,
  invalidValue: (word: string, reason: string) => `\`${word}\`: ${reason}`,
  notAChoice: (word: string) => `\`${word}\` is not one of the choices`,
  wrongFormat: (word: string) => `\`${word}\` is not in the right format`,
  formatIs: (pattern: string) => `It must match ${pattern}`,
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
  unknownDateWords: (word: string) => `Only a part of \`${word}\` can be read as a date`,
  noSuchDate: (word: string) => `\`${word}\` is not on the calendar or the clock`,
  skippedTime: (word: string, timeZone: string) => `The clocks in ${timeZone} skip \`${word}\``,
  zoneByOffset: (word: string) => `\`${word}\` needs its time zone as hours from UTC, like UTC+2`,
  tooEarly: (word: string, min: string) => `\`${word}\` is before ${min}`,
  tooLate: (word: string, max: string) => `\`${word}\` is after ${max}`,
  wrapInBackticks: 'Put backticks around the code',
  copyId: 'An ID has 17 to 20 digits',
  mentionOrId: 'Use a mention or an ID',

  // People, roles and channels.
  cannotFind: (word: string, type: string) => `Cannot find the ${type} \`${word}\``,
  cannotFindName: (word: string) => `Cannot find \`${word}\``,
  wrongMention: (word: string, type: string) => `\`${word}\` is not a mention of ${noun(type)}`,
  mentionInstead: 'Names cannot be looked up here. Pick the person from the mention list, or use their numeric ID',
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

  // Commands.
  noSuchCommand: (word: string) => `There is no command \`${word}\``,
  usage: (usage: string) => `Usage: ${usage}`,
  corrected: (command: string) => `Try: ${command}`,
  handlerFailed: 'Something went wrong on my side. Please try again later.',
  refused: 'You cannot use this command.',
  coolingDown: (seconds: number) => `Wait ${plural(seconds, 'second')} before you use this again.`,
  serverOnly: 'This command works only in a server.',
  missingPermissions: (names: readonly string[]) =>
    `You need the ${names.length === 1 ? 'permission' : 'permissions'} ${names.join(', ')}.`,
  done: 'Done.',
  helpDescription: 'List the commands, or explain one',
  helpCommands: 'Commands:',
  helpFooter: (usage: string) => `Type ${usage} to learn more about one.`,
  helpAliases: (aliases: readonly string[]) => `Also called: ${aliases.join(', ')}`,
  helpSubcommands: 'Subcommands:',
  helpExamples: 'Examples:',
  helpDefault: (value: string) => `default ${value}`,
};

/**
 * The catalogue of everything that argspan says. Override any entry through `context.messages`.
 *
 * @example
 * parser.parse(text, { messages: { unknownFlag: 'Unbekannte Option' } });
 */
export type Messages = typeof english;

/** Defaults with some entries replaced. An entry that is `undefined` replaces nothing. */
export function overridden<T extends object>(defaults: T, overrides: Partial<T>): T {
  const given = Object.entries(overrides).filter(([, entry]) => entry !== undefined);
  return { ...defaults, ...Object.fromEntries(given) };
}

export function messagesWith(overrides: Partial<Messages> | undefined): Messages {
  return overrides && overrides !== english ? overridden(english, overrides) : english;
}

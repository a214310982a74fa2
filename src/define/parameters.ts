import { checkOptions, DefinitionError } from '../diagnostics/errors.js';
import { fold } from '../diagnostics/fold.js';
import { Grammar } from '../engine/grammar/grammar.js';
import { type Flag, isSwitch, type Origin, type Parameter, parameter } from '../engine/grammar/parameter.js';
import type { Converter } from '../types/contract/converter.js';
import { type Quantifier, rangeOf } from '../types/contract/quantifier.js';
import { keywordType } from './keyword.js';

/** What an author may say about a positional, in any of the ways to declare one. */
export interface ArgSettings {
  optional?: boolean | undefined;
  default?: unknown;
  args?: Quantifier | undefined;
  lazy?: boolean | undefined;
  anywhere?: boolean | undefined;
  separator?: string | readonly string[] | undefined;
  description?: string | undefined;
  from?: Origin | readonly Origin[] | undefined;
}

export interface FlagSettings extends Omit<ArgSettings, 'optional' | 'anywhere'> {
  required?: boolean | undefined;
  aliases?: readonly string[] | undefined;
  bare?: boolean | { spaced?: boolean | undefined; word?: boolean | undefined } | undefined;
  /** A switch that is left out is `undefined`, and not `false`. */
  optional?: boolean | undefined;
  repeats?: boolean | undefined;
}

export const RESERVED_NAMES = ['arguments', '__proto__'];
export const ARG_SETTINGS = ['optional', 'default', 'args', 'lazy', 'anywhere', 'separator', 'description', 'from'];
/** The places of each one multiply those of the others. */
const MOST_ANYWHERE = 4;

const SOURCES = new Map([
  ['author', 'a user, a member or a userId'],
  ['reply', 'a user, a member, a userId or a message'],
  ['channel', 'a channel or a channelId'],
]);

function originsOf(label: string, type: Converter, from: ArgSettings['from'] = []): Origin[] {
  const origins = [from].flat();
  for (const origin of origins) {
    if (typeof origin === 'function' || type.sources.includes(origin)) continue;
    const gives = SOURCES.get(origin);
    throw new DefinitionError(
      gives
        ? `${label} is of type ${type.name}, but from: '${origin}' gives ${gives}. Change the type, or give a function of the context.`
        : `${label} cannot come from '${String(origin)}'. Give 'author', 'reply', 'channel', a function of the context, or a list of them.`,
    );
  }
  return origins;
}

function separatorsOf(label: string, { separator, args }: ArgSettings): string[] {
  if (separator === undefined) return [];
  if (args === undefined) {
    throw new DefinitionError(`${label} has a separator, but takes one value. Make it a list, with args such as '2+'.`);
  }
  const separators = [separator]
    .flat()
    .map((each) => (typeof each !== 'string' ? '' : each === '\n' ? each : each.trim()));
  if (separators.length > 0 && separators.every((each) => /^[^"“”]+$/.test(each))) return separators;
  throw new DefinitionError(
    `The separator of ${label} must be a string that is not blank and has no quotes, or a list of them: [',', '|'].`,
  );
}

function shared(label: string, type: Converter, settings: ArgSettings) {
  const { args, default: fallback, lazy, description } = settings;
  const list = args !== undefined;
  if (list && fallback !== undefined && !Array.isArray(fallback)) {
    throw new DefinitionError(`${label} takes a list, so its default must be one too. Write [${String(fallback)}].`);
  }
  // These types give no string, so a string here was meant to be parsed.
  const typed = [fallback].flat().find((value) => typeof value === 'string');
  if (
    typed !== undefined &&
    !type.mapped &&
    ((type.spell && !type.members) || ['int', 'number', 'boolean'].includes(type.native?.kind ?? ''))
  ) {
    throw new DefinitionError(
      `${label} has the default '${typed}', but a default is not parsed. Give the ${type.name}'s own value.`,
    );
  }
  const from = originsOf(label, type, settings.from);
  const separators = separatorsOf(label, settings);
  return {
    ...(list && rangeOf(args)),
    from,
    separators,
    type: (list && type.inList) || type,
    list,
    lazy,
    fallback,
    description,
  };
}

function checkName(name: string, { positionals, flags }: Grammar): void {
  if (typeof name !== 'string' || name === '') throw new DefinitionError('A name must be a string that is not empty.');
  if (RESERVED_NAMES.includes(name)) {
    throw new DefinitionError(`The name '${name}' is reserved in the result. Choose another.`);
  }
  if ([...positionals, ...flags].some((other) => other.name === name)) {
    throw new DefinitionError(`The name '${name}' is already used. Each argument and flag needs its own.`);
  }
}

/** The grammar with a positional or a fixed word at its end. */
export function addElement(grammar: Grammar, added: Parameter): Grammar {
  const isArgument = added.kind === 'argument';
  if (isArgument && added.name !== undefined) checkName(added.name, grammar);
  if (added.anywhere && grammar.positionals.filter((each) => each.anywhere).length === MOST_ANYWHERE) {
    throw new DefinitionError(`At most ${MOST_ANYWHERE} arguments may stand anywhere. Make the others flags.`);
  }
  const placed = isArgument ? { ...added, position: grammar.positionals.length } : added;
  return new Grammar([...grammar.elements, placed], grammar.flags, grammar.extras);
}

/** The grammar with one more positional. */
export function withArgument(
  grammar: Grammar,
  name: string | undefined,
  type: Converter,
  settings: ArgSettings,
): Grammar {
  const parts = shared(`Argument ${name ?? grammar.positionals.length + 1}`, type, settings);
  const none = parts.min === 0;
  const optional = none || Boolean(settings.optional) || 'default' in settings;
  const fallback = parts.fallback === undefined && none ? [] : parts.fallback;
  return addElement(grammar, parameter({ ...parts, name, anywhere: settings.anywhere, optional, fallback }));
}

/** The grammar with one more fixed word. */
export function withKeyword(grammar: Grammar, words: unknown, options: { optional?: boolean } | undefined): Grammar {
  const spellings = [words].flat();
  if (spellings.length === 0 || !spellings.every((word) => typeof word === 'string' && fold(word) !== '')) {
    throw new DefinitionError(
      ".keyword() needs a word that is not blank, or a list of them, as in .keyword(['color', 'colour']).",
    );
  }
  checkOptions(options, ['optional'], '.keyword()');
  const [name, ...aliases] = spellings as [string, ...string[]];
  const type = keywordType([name, ...aliases]);
  const added = parameter({ kind: 'word', name, aliases, type, optional: Boolean(options?.optional) });
  return addElement(grammar, added);
}

function checkSpellings({ name, aliases, bare }: Flag, switches: boolean, grammar: Grammar): void {
  const spellings = [name, ...aliases];
  for (const [index, spelling] of spellings.entries()) {
    if (typeof spelling !== 'string' || !/^[^\s=\-–—][^\s=]*$/.test(spelling)) {
      throw new DefinitionError(
        `'${spelling}' cannot be typed as a flag. Leave out dashes at the start, spaces and '='.`,
      );
    }
    const repeated = spellings.slice(0, index).some((other) => fold(other) === fold(spelling));
    const taken = [spelling, ...(switches ? [`no-${spelling}`] : [])].find((each) => grammar.spellings.has(fold(each)));
    if (repeated || taken) {
      throw new DefinitionError(`--${taken ?? spelling} is already used, ignoring letter case. Choose another name.`);
    }
  }
  if (bare && spellings.some((spelling) => spelling.includes(':'))) {
    throw new DefinitionError(`Flag ${name} is bare, so ':' would end its name. Rename it, or remove .bare().`);
  }
}

/** The grammar with a flag at its end. */
export function addFlag(grammar: Grammar, flag: Flag): Grammar {
  checkName(flag.name, grammar);
  checkSpellings(flag, isSwitch(flag), grammar);
  return new Grammar(grammar.elements, [...grammar.flags, { ...flag, position: grammar.flags.length }], grammar.extras);
}

function checkFlag(name: string, type: Converter, settings: FlagSettings, isWord: boolean): void {
  const { required, optional, repeats, args, separator } = settings;
  const switches = isSwitch({ type, list: args !== undefined });
  if (required && settings.default !== undefined) {
    throw new DefinitionError(`Flag ${name} is required, so its default would never be used. Remove one of the two.`);
  }
  if (required && optional) {
    throw new DefinitionError(`Flag ${name} cannot be both required and optional. Remove one of the two.`);
  }
  if (isWord && !switches) {
    throw new DefinitionError(
      `Flag ${name} takes a value, so it cannot be a word on its own. Use .bare(), or the type 'boolean'.`,
    );
  }
  if (repeats && (args !== undefined || separator !== undefined)) {
    throw new DefinitionError(
      `Flag ${name} repeats, so each use takes one value. Remove .repeat(), or .args() and .separator().`,
    );
  }
  if (repeats && (switches || type.attached)) {
    const remedy = switches ? 'Remove .repeat().' : "Use .args('+') for several files.";
    throw new DefinitionError(`Flag ${name} takes no words, so it cannot repeat. ${remedy}`);
  }
}

/** The grammar with one more flag. */
export function withFlag(grammar: Grammar, name: string, type: Converter, settings: FlagSettings): Grammar {
  const { required = false, aliases = [], bare: given, repeats = false } = settings;
  if (typeof given === 'object') checkOptions(given, ['spaced', 'word'], '.bare()');
  const bare = typeof given === 'object' && given.spaced === false ? 'unspaced' : Boolean(given);
  const isWord = typeof given === 'object' && given.word === true;
  checkFlag(name, type, settings, isWord);
  const parts = shared(`Flag ${name}`, type, repeats ? { ...settings, args: 1 } : settings);
  const flag = parameter({ ...parts, kind: 'flag', name, aliases, bare, isWord, repeats, optional: !required }) as Flag;
  if (isSwitch(flag) && !settings.optional) flag.fallback ??= false;
  return addFlag(grammar, flag);
}

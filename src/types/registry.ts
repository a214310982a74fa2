import { checkOptions, DefinitionError } from '../diagnostics/errors.js';
import { nearest } from '../diagnostics/near-miss.js';
import { amount } from './builtin/amount.js';
import { attachment } from './builtin/attachment.js';
import { boolean } from './builtin/boolean.js';
import { choice } from './builtin/choice.js';
import { code } from './builtin/code.js';
import { color } from './builtin/color.js';
import { date } from './builtin/date.js';
import { dice } from './builtin/dice.js';
import { duration } from './builtin/duration.js';
import { emoji } from './builtin/emoji.js';
import { language } from './builtin/language.js';
import { match } from './builtin/match.js';
import { bigint, int, number } from './builtin/number.js';
import { firstOf } from './builtin/one-of.js';
import { range } from './builtin/range.js';
import { schema } from './builtin/schema.js';
import { alphanumeric, longText, string, text, word } from './builtin/text.js';
import { timeZone } from './builtin/time-zone.js';
import { url } from './builtin/url.js';
import { Converter, type ValueType } from './contract/converter.js';
import { channel, command, member, role, user } from './directory/entities.js';
import { channelId, roleId, snowflake, userId } from './directory/id.js';
import { message } from './directory/message.js';
import { lookup } from './directory/things.js';

/** The types that need no options, and so can be given by name. */
const BY_NAME = {
  string,
  word,
  alphanumeric,
  text,
  longText,
  number,
  int,
  bigint,
  amount,
  range,
  dice,
  boolean,
  duration,
  date,
  timeZone,
  language,
  color,
  emoji,
  url,
  code,
  snowflake,
  userId,
  roleId,
  channelId,
  user,
  member,
  role,
  channel,
  command,
  message,
  attachment,
};

/** The name of a built-in type. */
export type TypeName = keyof typeof BY_NAME;

/** Anything that can be given where a type is wanted. */
export type TypeSpec = TypeName | RegExp | ValueType;

/** The options of a built-in type. */
export type OptionsOf<Name extends TypeName> = NonNullable<Parameters<(typeof BY_NAME)[Name]>[0]>;

const LENGTHS = ['minLength', 'maxLength'] as const;
const BOUNDS = ['min', 'max'] as const;
const NAMES = ['fuzzy', 'byName'] as const;

/** The compiler checks options for those who use it. This is for the rest. */
const OPTIONS: { [Name in TypeName]?: readonly (keyof OptionsOf<Name>)[] } = {
  string: LENGTHS,
  word: LENGTHS,
  alphanumeric: LENGTHS,
  text: [...LENGTHS, 'minWords', 'maxWords', 'raw'],
  longText: [...LENGTHS, 'minWords', 'maxWords', 'raw'],
  number: BOUNDS,
  int: BOUNDS,
  bigint: BOUNDS,
  amount: [...BOUNDS, 'whole', 'of', 'units'],
  range: BOUNDS,
  dice: ['maxDice', 'maxSides'],
  duration: [...BOUNDS, 'defaultUnit', 'units', 'maxWords'],
  date: [...BOUNDS, 'maxWords', 'dayParts', 'hour'],
  userId: ['inGuild'],
  roleId: ['inGuild'],
  channelId: ['inGuild'],
  user: [...NAMES, 'inGuild'],
  member: [...NAMES, 'inGuild', 'outranked'],
  role: [...NAMES, 'editable', 'mentionable'],
  channel: [...NAMES, 'kinds', 'visible', 'inGuild'],
  attachment: ['contentType', 'maxSize'],
};

/** The value that a type gives, with stand-ins for the platform's objects. */
export type ValueOf<Spec> = Spec extends TypeName
  ? ReturnType<(typeof BY_NAME)[Spec]> extends ValueType<infer T>
    ? T
    : never
  : Spec extends ValueType<infer T>
    ? T
    : Spec extends RegExp
      ? string
      : never;

export const isTypeName = (name: unknown): name is TypeName => typeof name === 'string' && Object.hasOwn(BY_NAME, name);

export const TYPE_NAMES = Object.keys(BY_NAME);

/** The one way from what an author wrote to what the matcher uses. */
export function converterOf(spec: unknown, options?: object): Converter {
  if (spec instanceof Converter) return spec;
  if (spec instanceof RegExp) return converterOf(match(spec));
  if (isTypeName(spec)) {
    checkOptions(options, (OPTIONS[spec] ?? []) as string[], `the type ${spec}`);
    return converterOf((BY_NAME[spec] as (options?: object) => ValueType)(options));
  }
  if (Array.isArray(spec)) {
    throw new DefinitionError('A list is not a type. For one of some words, use types.choice([…]).');
  }
  if (typeof spec === 'function') {
    throw new DefinitionError(
      'A function is not a type. Call it, as in types.int(), or wrap your own with defineType.',
    );
  }
  if (typeof spec !== 'string') {
    throw new DefinitionError(
      `${String(spec)} is not a type. Give a type's name, a RegExp, or one made by defineType.`,
    );
  }
  const typed = spec.toLowerCase();
  const names = new Map(TYPE_NAMES.map((name) => [name.toLowerCase(), name]));
  const near =
    names.get(typed) ?? nearest(typed, names) ?? TYPE_NAMES.find((n) => typed.startsWith(n) || n.startsWith(typed));
  const remedy = near ? `Did you mean '${near}'?` : `The names are ${TYPE_NAMES.join(', ')}.`;
  throw new DefinitionError(`There is no type '${spec}'. ${remedy}`);
}

/**
 * The first of several types that takes the word.
 *
 * @example
 * types.oneOf('int', types.choice(['all']));
 */
function oneOf<const Specs extends readonly [TypeSpec, ...TypeSpec[]]>(
  ...specs: Specs
): ValueType<ValueOf<Specs[number]>> {
  if (specs.length === 0) throw new DefinitionError("types.oneOf needs at least one type: types.oneOf('int', 'word').");
  return firstOf(specs.map((spec) => converterOf(spec))) as Converter<ValueOf<Specs[number]>>;
}

function allTypes() {
  const checked = TYPE_NAMES.map((name) => [name, (options?: object) => converterOf(name, options)]);
  return Object.freeze({ ...(Object.fromEntries(checked) as typeof BY_NAME), choice, lookup, match, oneOf, schema });
}

/**
 * The built-in types, for when one needs options.
 *
 * @example
 * new ArgParser().arg('days', types.int({ min: 0, max: 7 }));
 */
export const types = /* @__PURE__ */ allTypes();

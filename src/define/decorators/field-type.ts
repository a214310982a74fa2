import { DefinitionError } from '../../diagnostics/errors.js';
import type { ChannelKind } from '../../types/directory/directory.js';
import { type TypeSpec, types } from '../../types/registry.js';

type Class = { readonly name: string; readonly prototype: unknown };

/** Which type a field of some class gets: pairs of class and type, or an object by the class's name. */
export type Defaults = Iterable<readonly [Class, TypeSpec]> | Readonly<Record<string, TypeSpec>>;

const BUILT_IN = new Map<Class, TypeSpec>([
  [Number, 'int'],
  [String, 'string'],
  [Boolean, 'boolean'],
  [BigInt, 'bigint'],
  [Date, 'date'],
  [URL, 'url'],
]);

const only = (...kinds: ChannelKind[]) => types.channel({ kinds });
/** By name, because discord.js is an optional peer. */
const DISCORD = new Map<string, TypeSpec>([
  ['User', 'user'],
  ['GuildMember', 'member'],
  ['Role', 'role'],
  ['TextChannel', only('text')],
  ['VoiceChannel', only('voice')],
  ['NewsChannel', only('announcement')],
  ['ThreadChannel', only('thread')],
  ['StageChannel', only('stage')],
  ['ForumChannel', only('forum')],
  ['MediaChannel', only('media')],
  ['CategoryChannel', only('category')],
  ['BaseGuildTextChannel', only('text', 'announcement')],
  ['BaseGuildVoiceChannel', only('voice', 'stage')],
  ['BaseChannel', 'channel'],
  ['Message', 'message'],
]);

function discordType(type: Class): TypeSpec | undefined {
  const lineage: string[] = [];
  for (let each = type; typeof each === 'function'; each = Object.getPrototypeOf(each)) {
    lineage.push((each as Class).name);
  }
  // A bot's own `User` class does not descend from discord.js's `Base`.
  return lineage.includes('Base') ? lineage.map((name) => DISCORD.get(name)).find(Boolean) : undefined;
}

/** The type of a field that names none: from its emitted metadata, else from its initial value. */
export function impliedType(instance: object, field: string, defaults: Defaults): TypeSpec {
  const { getMetadata } = Reflect as {
    getMetadata?: (key: string, target: object, field: string) => Class | undefined;
  };
  const initial = [(instance as Record<string, unknown>)[field]].flat()[0];
  const classes = [getMetadata?.('design:type', instance, field), (initial as object | undefined)?.constructor];
  const own = new Map<Class | string, TypeSpec>(Symbol.iterator in defaults ? defaults : Object.entries(defaults));
  for (const type of classes) {
    const found = type && (own.get(type) ?? own.get(type.name) ?? BUILT_IN.get(type) ?? discordType(type));
    if (found) return found;
  }
  // discord.js's `Channel` is a union of classes, for which the compiler emits only `Object`. The name is all there is.
  if (classes[0] === Object && initial === undefined && /channel$/i.test(field)) return 'channel';
  throw new DefinitionError(
    `The type of the field '${field}' is not known${classes[0] === Object ? ', since the compiler emits no class for a union or an interface' : ''}. Name one, as in @arg('int'); give the field an initial value; ` +
      "or turn on emitDecoratorMetadata, import 'reflect-metadata', and list a class of your own in `defaults`.",
  );
}

import { type APIApplicationCommandBasicOption, ApplicationCommandOptionType as Type } from 'discord.js';
import { type Definition, INSIDE, leafOf } from '../../../commands/definition.js';
import { shorten } from '../../../diagnostics/excerpt.js';
import { messagesWith } from '../../../diagnostics/messages.js';
import type { Parameter } from '../../../engine/grammar/parameter.js';
import { typeUsage, usageOf } from '../../../engine/grammar/usage.js';
import { CHANNEL_TYPES } from '../directory/channels.js';
import type { Branch } from './tree.js';

/** One option of a slash command. With no parameter, it holds all the arguments as text. */
export interface SlashOption {
  json: APIApplicationCommandBasicOption;
  parameter: Parameter | undefined;
}

export const MOST_CHOICES = 25;
export const LONGEST_TEXT = 100;
const LONGEST_STRING = 6000;

/** A bound that Discord cannot hold is left to our own type. */
const held = (bound: number | undefined, low: number, high: number) =>
  bound !== undefined && bound >= low && bound <= high ? bound : undefined;

function shapeOf({ type: { native, complete }, list }: Parameter): object {
  switch (list ? undefined : native?.kind) {
    case 'boolean':
      return { type: Type.Boolean };
    case 'user':
      return { type: Type.User };
    case 'role':
      return { type: Type.Role };
    case 'attachment':
      return { type: Type.Attachment };
  }
  const text = { type: Type.String, autocomplete: complete ? true : undefined };
  if (list || !native) return text;
  if (native.kind === 'channel') {
    return { type: Type.Channel, channel_types: native.kinds?.flatMap((kind) => CHANNEL_TYPES[kind]) };
  }
  if (native.kind === 'int' || native.kind === 'number') {
    const whole = native.kind === 'int';
    const [min, max] = [native.min, native.max].map((bound) =>
      held(bound, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
    );
    return {
      type: whole ? Type.Integer : Type.Number,
      min_value: whole && min ? Math.ceil(min) : min,
      max_value: whole && max ? Math.floor(max) : max,
    };
  }
  if (native.kind !== 'string') return text;
  const { choices, minLength, maxLength } = native;
  if (choices && choices.length <= MOST_CHOICES && choices.every(({ length }) => length <= LONGEST_TEXT)) {
    return { type: Type.String, choices: choices.map((value) => ({ name: value, value })) };
  }
  return {
    ...text,
    min_length: held(minLength && Math.ceil(minLength), 0, LONGEST_STRING),
    max_length: held(maxLength && Math.floor(maxLength), 1, LONGEST_STRING),
  };
}

/** An unnamed argument is called after its type, with its position where that alone would not do. */
function nameOf(parameter: Parameter, all: readonly Parameter[]): string {
  const stem = ({ name, type }: Parameter) =>
    name?.toLowerCase() ??
    type.name
      .toLowerCase()
      .replace(/[^\p{L}\p{N}_-]+/gu, '-')
      .slice(0, 24);
  let name = stem(parameter);
  if (parameter.name !== undefined || !all.some((other) => other !== parameter && stem(other) === name)) return name;
  name += parameter.position + 1;
  while (all.some((other) => stem(other) === name)) name += '_';
  return name;
}

function option(
  name: string,
  description: string,
  required: boolean,
  shape: object,
  parameter?: Parameter,
): SlashOption {
  const fields = Object.entries({ name, description, required, ...shape }).filter(([, value]) => value !== undefined);
  return { json: Object.fromEntries(fields) as unknown as SlashOption['json'], parameter };
}

/** With no parser, only these show that a command has arguments: a handler that takes them, or an example of them. */
function readsWords({ handler, examples }: Definition): boolean {
  return (handler?.length ?? 0) > 1 || /\breader\b/.test(String(handler)) || examples.some(Boolean);
}

/** The options of what can be called, the required ones first. */
export function optionsOf({ path }: Branch): SlashOption[] {
  const definition = leafOf(path)[INSIDE];
  const { grammar } = definition;
  const messages = messagesWith(undefined);
  if (!grammar)
    return readsWords(definition) ? [option('text', messages.typeName('text'), false, { type: Type.String })] : [];
  if (grammar.review) {
    const usage = shorten(usageOf(grammar, messages).replaceAll('\n', ' | '), LONGEST_TEXT);
    return usage ? [option('text', usage, grammar.start.fewest > 0, { type: Type.String, autocomplete: true })] : [];
  }
  const all = [...grammar.positionals, ...grammar.flags];
  return all
    .map((each) => {
      const description = each.description ?? shorten(each.type.description ?? typeUsage(each, messages), LONGEST_TEXT);
      return option(nameOf(each, all), description, !each.optional, shapeOf(each), each);
    })
    .sort((a, b) => Number(b.json.required) - Number(a.json.required));
}

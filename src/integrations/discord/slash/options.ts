import { type APIApplicationCommandBasicOption, ApplicationCommandOptionType as Type } from 'discord.js';
import { leafOf, type Signature, signaturesOf } from '../../../commands/definition.js';
import { chatMessagesWith } from '../../../diagnostics/chat-messages.js';
import { shorten } from '../../../diagnostics/excerpt.js';
import { mayBeLeftOut, type Parameter } from '../../../engine/grammar/parameter.js';
import { typeUsage, usageOf } from '../../../engine/grammar/usage.js';
import { CHANNEL_TYPES } from '../directory/channels.js';
import { LONGEST_STRING, LONGEST_TEXT, MOST_CHOICES, slug } from './limits.js';
import type { Branch } from './tree.js';

/** One option of a slash command. With no parameter, it holds all the arguments as text. */
export interface SlashOption {
  json: APIApplicationCommandBasicOption;
  parameter: Parameter | undefined;
}

/** A list of files gets an option for each, and this many unless it needs more. */
const FILES_OFFERED = 5;

/** A bound that Discord cannot hold is left to our own type. */
const held = (bound: number | undefined, low: number, high: number) =>
  bound !== undefined && bound >= low && bound <= high ? bound : undefined;

function shapeOf({ type: { native, complete }, list }: Parameter): object {
  if (native?.kind === 'attachment') return { type: Type.Attachment };
  switch (list ? undefined : native?.kind) {
    case 'boolean':
      return { type: Type.Boolean };
    case 'user':
      return { type: Type.User };
    case 'role':
      return { type: Type.Role };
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
  const stem = ({ name, type }: Parameter) => name?.toLowerCase() ?? slug(type.name).slice(0, 24);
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

/** The usage of some signatures, as one description. */
export function summaryOf(signatures: readonly Signature[]): string {
  const lines = signatures.map(({ grammar }) => (grammar ? usageOf(grammar, chatMessagesWith(undefined)) : ''));
  return shorten(lines.filter(Boolean).join('\n').replaceAll('\n', ' | '), LONGEST_TEXT);
}

function wholeText(signatures: readonly Signature[]): SlashOption[] {
  const usage = summaryOf(signatures);
  const required = signatures.every(({ grammar }) => grammar && grammar.start.fewest > 0);
  return usage ? [option('text', usage, required, { type: Type.String, autocomplete: true })] : [];
}

function optionsFor(parameter: Parameter, name: string): SlashOption[] {
  const { type, min, max } = parameter;
  const description =
    parameter.description ??
    shorten(type.description ?? typeUsage(parameter, chatMessagesWith(undefined)), LONGEST_TEXT);
  const count = type.attached ? Math.min(max, Math.max(min, FILES_OFFERED)) : 1;
  return Array.from({ length: count }, (_, at) => {
    const required = !mayBeLeftOut(parameter) && at < Math.max(1, min);
    return option(at === 0 ? name : `${name}-${at + 1}`, description, required, shapeOf(parameter), parameter);
  });
}

/** The options of what can be called, the required ones first. */
export function optionsOf({ path, signature }: Branch): SlashOption[] {
  if (!signature) return wholeText(signaturesOf(leafOf(path)));
  const { grammar } = signature;
  // With no parser, the handler may read any words. An empty parser says that it takes none.
  if (!grammar) return [option('text', 'text', false, { type: Type.String })];
  if (grammar.review) return wholeText([signature]);
  return grammar.parameters
    .flatMap((each) => optionsFor(each, nameOf(each, grammar.parameters)))
    .sort((a, b) => Number(b.json.required) - Number(a.json.required));
}

import { type CommandInteractionOption, ApplicationCommandOptionType as Type } from 'discord.js';
import { type Invocation, invocationOfText, parseSignature } from '../../../commands/running/invocation.js';
import { type Field, parseFields } from '../../../engine/fields.js';
import { Input } from '../../../engine/input/input.js';
import { optionsOf } from './options.js';
import type { Called } from './tree.js';

const SIGILS = new Map([
  [Type.User, '@'],
  [Type.Role, '@&'],
  [Type.Channel, '#'],
]);

function asTyped({ type, value, attachment }: CommandInteractionOption): string {
  return SIGILS.has(type) ? `<${SIGILS.get(type)}${value}>` : (attachment?.name ?? String(value).trim());
}

/** Each value is written as it would be typed, so that our own types and their rules apply to it unchanged. */
export function fieldsOf({ branch, given }: Called): { text: string; fields: Field[] } {
  let text = '';
  const fields: Field[] = [];
  for (const { json, parameter } of optionsOf(branch)) {
    const option = given.find(({ name }) => name === json.name);
    if (!option || !parameter) continue;
    text += `${text && ' '}${json.name}:`;
    const start = text.length;
    text += asTyped(option);
    const attachments = option.attachment ? [option.attachment] : [];
    // A list of files has an option for each.
    const earlier = fields.find((field) => field.parameter === parameter);
    if (earlier) earlier.attachments = [...(earlier.attachments ?? []), ...attachments];
    else
      fields.push({
        parameter,
        span: { start, end: text.length },
        canonical: option.type === Type.Number,
        attachments,
      });
  }
  return { text, fields };
}

/** A slash command's options as something to run. */
export function invocationOf(called: Called): Invocation {
  const { path, signature } = called.branch;
  const whole = invocationOfText(path, String(called.given[0]?.value ?? ''));
  if (!signature) return whole;
  const { grammar } = signature;
  if (!grammar || grammar.review) {
    return {
      ...whole,
      parse: async (context) => ({ ...(await parseSignature(signature, whole.input, context)), signature }),
    };
  }
  const { text, fields } = fieldsOf(called);
  return {
    path,
    input: new Input(text),
    head: undefined,
    parse: async (context) => ({ ...(await parseFields(grammar, text, fields, context)), signature }),
  };
}

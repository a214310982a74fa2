// A slash command as Discord would send it. What Discord's own form would not let through is the test's mistake.
import { ApplicationCommandType, InteractionType, ApplicationCommandOptionType as Type } from 'discord.js';
import { checkOptions, DefinitionError } from '../../../diagnostics/errors.js';
import { pick } from './checking.js';
import type { Interaction } from './interaction.js';
import type { FileOptions, SlashValues } from './options.js';

/** A command, a subcommand or an option, as it is registered. */
export interface Registered {
  name: string;
  type?: number;
  options?: readonly Registered[];
  required?: boolean;
  choices?: readonly { value: unknown }[];
  channel_types?: readonly number[];
  min_value?: number;
  max_value?: number;
  min_length?: number;
  max_length?: number;
}

const isSubcommand = ({ type }: Registered) => type === Type.Subcommand || type === Type.SubcommandGroup;
const listOf = (all: readonly { name: string }[]) => all.map(({ name }) => `'${name}'`).join(', ');

/** The command that some names lead to, after the commands above it. */
function pathTo(commands: readonly Registered[], name: string): Registered[] {
  const path: Registered[] = [];
  let offered = commands;
  for (const word of name.replace(/^\//, '').trim().split(/\s+/)) {
    const found = offered.find((each) => each.name === word);
    if (!found) {
      const remedy = offered.length > 0 ? `Use one of ${listOf(offered)}` : 'Give the options in the second argument';
      throw new DefinitionError(`'${word}' is no slash command here. ${remedy}.`);
    }
    path.push(found);
    offered = found.options?.filter(isSubcommand) ?? [];
  }
  if (offered.length > 0) throw new DefinitionError(`'${name}' needs a subcommand. Add one of ${listOf(offered)}.`);
  return path;
}

/** What a plain value should have been, if Discord would refuse it. */
function wantedFor(option: Registered, value: unknown): string | undefined {
  const { type, choices, min_value, max_value, min_length, max_length } = option;
  const outside = (size: number, min = -Infinity, max = Infinity, unit = '') =>
    size < min ? `at least ${min}${unit}` : size > max ? `at most ${max}${unit}` : undefined;
  if (type === Type.Boolean) return typeof value === 'boolean' ? undefined : 'true or false';
  if (type === Type.Integer && !Number.isSafeInteger(value)) return 'a whole number';
  if (type !== Type.String) return Number.isFinite(value) ? outside(Number(value), min_value, max_value) : 'a number';
  if (typeof value !== 'string') return 'a string';
  if (choices?.every((choice) => choice.value !== value))
    return `one of ${choices.map((each) => each.value).join(', ')}`;
  return outside([...value].length, min_length, max_length, ' characters');
}

/** One call of a slash command. */
export class SlashCall {
  /** What Discord sends along about the people, roles, channels and files in the options. */
  private readonly resolved: Record<string, Record<string, object>> = {};

  constructor(private readonly interaction: Interaction) {}

  /** The interaction's data. */
  begin(commands: readonly Registered[], name: string, values: SlashValues): { id: string } {
    const { interaction, resolved } = this;
    const path = pathTo(commands, name);
    const [command, ...below] = path;
    const options = below.reduceRight(
      (inner: object[], { name, type }) => [{ name, type, options: inner }],
      this.optionsOf(path.at(-1)?.options ?? [], name, values),
    );
    const id = interaction.server.newId();
    const data = { id, name: command?.name, type: ApplicationCommandType.ChatInput, options, resolved };
    return interaction.begin({ type: InteractionType.ApplicationCommand, data });
  }

  private optionsOf(offered: readonly Registered[], command: string, values: SlashValues): object[] {
    checkOptions(
      values,
      offered.map(({ name }) => name),
      `'${command}'`,
    );
    const isGiven = ({ name }: Registered) => Object.hasOwn(values, name) && values[name] !== undefined;
    const missing = offered.filter((option) => option.required && !isGiven(option));
    if (missing.length > 0)
      throw new DefinitionError(`Discord would not send '${command}' as it is. Add ${listOf(missing)}.`);
    return offered.filter(isGiven).map((option) => {
      const { name, type } = option;
      return { name, type, value: this.valueOf(option, values[name]) };
    });
  }

  private valueOf(option: Registered, value: unknown): unknown {
    const { interaction } = this;
    const { server } = interaction;
    const { users, roles, channels } = server.population;
    const refuse = (wanted: string) =>
      new DefinitionError(`Discord would not send ${JSON.stringify(value)} for '${option.name}'. Give ${wanted}.`);
    switch (option.type) {
      case Type.User: {
        const user = pick(users, value, 'person');
        const member = interaction.channel.guild_id && interaction.memberOf(user.id);
        if (member) this.resolve('members', { ...member, user: undefined }, user.id);
        return this.resolve('users', user, user.id);
      }
      case Type.Role: {
        const role = pick(roles, value, 'role');
        return this.resolve('roles', role, role.id);
      }
      case Type.Channel: {
        const channel = pick(channels, value, 'channel');
        if (option.channel_types?.includes(channel.type) === false) throw refuse('a channel of a kind that it takes');
        return this.resolve('channels', channel, channel.id);
      }
      case Type.Attachment: {
        const [file] = server.attachments([value as FileOptions]) as [{ id: string }];
        return this.resolve('attachments', file, file.id);
      }
    }
    const wanted = wantedFor(option, value);
    if (wanted) throw refuse(wanted);
    return value;
  }

  private resolve(kind: string, data: object, id: string): string {
    this.resolved[kind] = { ...this.resolved[kind], [id]: data };
    return id;
  }
}

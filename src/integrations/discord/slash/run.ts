import {
  type AutocompleteInteraction,
  type ChatInputCommandInteraction,
  type CommandInteractionOption,
  ApplicationCommandOptionType as Type,
} from 'discord.js';
import { INSIDE, leafOf, type Path } from '../../../commands/definition.js';
import type { Incoming } from '../../../commands/incoming.js';
import { tablesUnder } from '../../../commands/routing/route.js';
import { reportError, type Settings } from '../../../commands/routing/settings.js';
import { Call } from '../../../commands/running/call.js';
import { type Invocation, parseText, run } from '../../../commands/running/run.js';
import { complete } from '../../../engine/complete.js';
import { alone, type Field, parseFields } from '../../../engine/fields.js';
import { Scope } from '../../../types/contract/scope.js';
import { directoryOf } from '../directory/directory.js';
import { blockOf, messagesOf } from '../replying/block.js';
import { post } from '../replying/reply.js';
import { offered } from './json.js';
import { LONGEST_TEXT, MOST_CHOICES, optionsOf } from './options.js';
import { Responder } from './responder.js';

type Interaction = ChatInputCommandInteraction | AutocompleteInteraction;

/** An autocomplete cannot be deferred, so a slow one is answered with nothing. */
const AUTOCOMPLETE_WAIT = 2000;
const SIGILS = new Map([
  [Type.User, '@'],
  [Type.Role, '@&'],
  [Type.Channel, '#'],
]);

/** The command that was called and the options that it was given. Nothing if the command is some other handler's. */
function locate(settings: Settings, { commandName, options }: Interaction) {
  let path: Path = [];
  let given: readonly CommandInteractionOption[] = options.data;
  for (let name: string | undefined = commandName; name !== undefined; ) {
    const [first] = given;
    const command = tablesUnder(settings, path).flatMap((table) => table.find(name as string, 0) ?? [])[0]?.command;
    if (!command || !offered(command)) return undefined;
    path = [...path, command];
    name = first?.type === Type.Subcommand || first?.type === Type.SubcommandGroup ? first.name : undefined;
    if (name !== undefined) given = first?.options ?? [];
  }
  return { path, given };
}

/** Each value is written as it would be typed, so that our own types and their rules apply to it unchanged. */
function invocationOf(path: Path, given: readonly CommandInteractionOption[]): Invocation {
  const command = leafOf(path);
  const { grammar } = command[INSIDE];
  if (!grammar || grammar.review) {
    const text = String(given[0]?.value ?? '');
    return { path, text, head: undefined, parse: (context) => parseText(command, text, context) };
  }
  let text = '';
  const fields: Field[] = [];
  for (const { json, parameter } of optionsOf(command)) {
    const { type, value } = given.find(({ name }) => name === json.name) ?? {};
    if (type === undefined || !parameter) continue;
    text += `${text && ' '}${json.name}:`;
    const start = text.length;
    text += SIGILS.has(type) ? `<${SIGILS.get(type)}${value}>` : String(value).trim();
    fields.push({ parameter, span: { start, end: text.length }, canonical: type === Type.Number });
  }
  return { path, text, head: undefined, parse: (context) => parseFields(grammar, text, fields, context) };
}

/** A private answer cannot flood a channel, so the error limit does not apply. */
function callOf(settings: Settings, interaction: Interaction, answers: Pick<Incoming, 'reply' | 'reject'>): Call {
  const incoming = {
    text: '',
    author: interaction.user,
    message: interaction,
    directory: directoryOf(interaction),
    ...answers,
  };
  return new Call(settings, incoming, '/', false);
}

export async function runSlash(
  settings: Settings,
  interaction: ChatInputCommandInteraction,
  color: boolean,
): Promise<void> {
  const found = locate(settings, interaction);
  if (!found) return;
  const responder = new Responder(interaction, (error) => void reportError(settings, error));
  const call = callOf(settings, interaction, {
    async reply(text, { ping, notice }) {
      for (const content of messagesOf(text)) await responder.send(post(content, ping), notice);
    },
    reject: (rejection) => responder.send(post(blockOf(rejection, call.context.directory, color)), true),
  });
  const outcome = await run(call, invocationOf(found.path, found.given));
  await responder.finish(outcome === 'ran' ? post(call.messages.done) : undefined);
}

/** Whole values for an option: Discord replaces all of its text with the one that is picked. */
async function candidates(call: Call, path: Path, name: string, typed: string): Promise<readonly string[]> {
  await call.loadContext();
  const option = optionsOf(leafOf(path)).find(({ json }) => json.name === name);
  if (!option || !(await call.mayKnow(path))) return [];
  const { parameter } = option;
  if (parameter && !parameter.list) return (await parameter.type.complete?.(typed, new Scope(call.context))) ?? [];
  const grammar = parameter ? alone(parameter) : leafOf(path)[INSIDE].grammar;
  const before = typed.slice(0, typed.lastIndexOf(' ') + 1);
  return grammar ? (await complete(grammar, typed, call.context)).map((word) => before + word) : [];
}

export async function autocomplete(settings: Settings, interaction: AutocompleteInteraction): Promise<void> {
  const found = locate(settings, interaction);
  if (!found) return;
  const { name, value } = interaction.options.getFocused(true);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const values = await Promise.race([
    candidates(callOf(settings, interaction, { reply() {} }), found.path, name, String(value)).catch(async (error) => {
      await reportError(settings, error);
      return [];
    }),
    new Promise<string[]>((resolve) => {
      timer = setTimeout(resolve, AUTOCOMPLETE_WAIT, []);
    }),
  ]);
  clearTimeout(timer);
  const fitting = [...new Set(values)]
    .filter(({ length }) => length > 0 && length <= LONGEST_TEXT)
    .slice(0, MOST_CHOICES);
  await interaction.respond(fitting.map((text) => ({ name: text, value: text })));
}

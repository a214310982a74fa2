import type { AutocompleteInteraction } from 'discord.js';
import { leafOf, signaturesOf } from '../../../commands/definition.js';
import { reportError, type Settings } from '../../../commands/routing/settings.js';
import { mayKnow } from '../../../commands/running/access.js';
import type { Call } from '../../../commands/running/call.js';
import { loadContext } from '../../../commands/running/load-context.js';
import { complete } from '../../../engine/complete.js';
import { alone, rightFields } from '../../../engine/fields.js';
import { Input } from '../../../engine/input/input.js';
import { Scope } from '../../../types/contract/scope.js';
import { fieldsOf } from './invocation.js';
import { LONGEST_TEXT, MOST_CHOICES } from './limits.js';
import { optionsOf } from './options.js';
import { callOf } from './run.js';
import { type Called, locate } from './tree.js';

/** An autocomplete cannot be deferred, so a slow one is answered with nothing. */
const AUTOCOMPLETE_WAIT = 2000;

/** Whole values for an option: Discord replaces all of its text with the one that is picked. */
async function candidates(
  call: Call,
  { branch, given }: Called,
  name: string,
  typed: string,
): Promise<readonly string[]> {
  const { path, signature } = branch;
  await loadContext(call, path);
  const option = optionsOf(branch).find(({ json }) => json.name === name);
  if (!option || !(await mayKnow(call, path))) return [];
  const { parameter } = option;
  const { text, fields } = fieldsOf({ branch, given: given.filter((each) => each.name !== name) });
  const earlier = await rightFields(text, fields, call.context);
  if (parameter && !parameter.list)
    return (await parameter.type.complete?.(typed, new Scope(call.context), earlier)) ?? [];
  const signatures = signature ? [signature] : signaturesOf(leafOf(path));
  const grammars = parameter ? [alone(parameter)] : signatures.flatMap(({ grammar }) => grammar ?? []);
  const words = await Promise.all(
    grammars.map((grammar) => complete(grammar, new Input(typed), call.context, earlier)),
  );
  const before = typed.slice(0, typed.lastIndexOf(' ') + 1);
  return words.flat().map((word) => before + word);
}

export async function autocomplete(settings: Settings, interaction: AutocompleteInteraction): Promise<void> {
  const called = locate(settings, interaction.commandName, interaction.options.data);
  if (!called) return;
  const { name, value } = interaction.options.getFocused(true);
  let timer: ReturnType<typeof setTimeout> | undefined;
  const values = await Promise.race([
    candidates(callOf(settings, interaction, { reply() {} }), called, name, String(value)).catch(async (error) => {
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

import { DefinitionError } from '../../index.js';
import { type AnyRouter, Bridge, checkOptions, shorten } from '../../platform/index.js';
import type { Slack } from './platform.js';

/** With its slash, a name has at most 32 characters. */
const NAME = /^[a-z\d_-]{1,31}$/;
const LONGEST_DESCRIPTION = 100;
const LONGEST_HINT = 1000;
const MOST_COMMANDS = 50;

/** One of `features.slash_commands` in an app's manifest. */
interface ManifestEntry {
  command: string;
  description: string;
  usage_hint?: string;
  url?: string;
  /** Without it, Slack leaves the IDs out of mentions. */
  should_escape: true;
}

export function checkSlash(slash: unknown): void {
  const isName = typeof slash === 'string' && slash.startsWith('/') && NAME.test(slash.slice(1));
  if (slash === undefined || isName) return;
  throw new DefinitionError(
    `'${slash}' cannot be a slash command. Give a slash and at most 31 of a to z, digits, _ and -, as in '/mod'.`,
  );
}

/** `ban <target>` as `<target>`. Slack shows a hint on one line, after the command's name. */
function hintOf(usage: string, name: string): string {
  const forms = usage.split('\n').map((line) => line.slice(name.length).trim());
  return forms.filter(Boolean).join(' | ');
}

/**
 * The entries for `features.slash_commands` of an app's manifest. A command is listed by its first name or alias that
 * Slack takes. One that has none, or is `textOnly` or `hidden`, is left out.
 *
 * @example
 * console.log(JSON.stringify(slashCommands(router, { slash: '/mod' })));
 */
export function slashCommands(
  router: AnyRouter<Slack>,
  options: {
    /** One slash command for all, as `connect` takes it. */
    slash?: string;
    /** Where Slack sends the commands. Socket Mode needs none. */
    url?: string;
  } = {},
): ManifestEntry[] {
  checkOptions(options, ['slash', 'url'], 'slashCommands');
  const { slash, url } = options;
  checkSlash(slash);
  const entry = (command: string, description: string, hint: string): ManifestEntry => ({
    command,
    description: shorten(description, LONGEST_DESCRIPTION),
    ...(hint && { usage_hint: shorten(hint, LONGEST_HINT) }),
    ...(url && { url }),
    should_escape: true,
  });
  const menu = new Bridge(router).menu();
  if (slash !== undefined) {
    return [entry(slash, menu.map(({ names }) => names[0]).join(', ') || slash, '<command>')];
  }

  const entries = menu.flatMap(({ names, description, usage }) => {
    const name = names.map((each) => each.toLowerCase()).find((each) => NAME.test(each));
    return name === undefined ? [] : [entry(`/${name}`, description, hintOf(usage, names[0] ?? name))];
  });
  if (entries.length <= MOST_COMMANDS) return entries;
  throw new DefinitionError(
    `An app has at most ${MOST_COMMANDS} slash commands, not ${entries.length}. Put them under one with { slash: '/bot' }.`,
  );
}

import { excerpt } from '../../diagnostics/excerpt.js';
import { inBothStyles } from '../../diagnostics/plain.js';
import { diagnostic, pointAt, type Report } from '../../diagnostics/report.js';
import type { Input } from '../../engine/input/input.js';
import type { Rejected } from '../../engine/match.js';
import { offer } from '../../engine/report/correction.js';
import { skipBlank, withoutPadding } from '../../lexer/characters.js';
import type { Context } from '../../types/contract/context.js';
import { type AnyCommand, INSIDE, isRunnable, leafOf, type Path, pathsBelow } from '../definition.js';
import { inputIn } from '../incoming.js';
import { known, mayKnow } from '../running/access.js';
import type { Call } from '../running/call.js';
import { type Invocation, type Parsed, parseText } from '../running/invocation.js';
import type { CommandTable } from './command-table.js';
import { nameEnd } from './prefix.js';
import type { Settings } from './settings.js';

/** The commands that a text names from its start on, and where their arguments begin. */
export interface Route {
  path: Path;
  rest: number;
  /** The last of the names, as it was typed. */
  calledAs: string;
}

/** The tables in which the next name after a path is found. */
export function tablesUnder(settings: Settings, path: Path): CommandTable<AnyCommand>[] {
  if (path.length > 0) return [leafOf(path)[INSIDE].subcommands];
  return settings.help ? [settings.table, settings.helpTable] : [settings.table];
}

export function route(settings: Settings, text: string, start: number, above: Path = [], calledAs = ''): Route {
  for (const table of tablesUnder(settings, above)) {
    const found = table.commands.size > 0 ? table.find(text, start) : undefined;
    if (found)
      return route(settings, text, skipBlank(text, found.end), [...above, found.command], text.slice(start, found.end));
  }
  return { path: above, rest: start, calledAs };
}

/** What follows the first `rest` characters of a message. */
export function restOf({ incoming }: Call, rest: number): Input {
  return inputIn(incoming).slice(rest, Math.max(rest, withoutPadding(incoming.text).length));
}

/** A route as something to run. */
export function invocationOf(call: Call, { path, rest, calledAs }: Route): Invocation {
  const { text } = call.incoming;
  const input = restOf(call, rest);
  const command = leafOf(path);
  const isLeaf = command[INSIDE].subcommands.commands.size === 0;
  return {
    path,
    calledAs,
    input,
    head: `${text.slice(skipBlank(text, 0), rest).trimEnd()} `,
    parse: (context) => (isLeaf ? parseText(command, input, context) : parseParent(call, path, input, context)),
  };
}

/** A name that should have been a subcommand's is a mistake like any other. */
async function parseParent(call: Call, path: Path, input: Input, context: Context): Promise<Parsed> {
  const parsed = isRunnable(leafOf(path)) ? await parseText(leafOf(path), input, context) : undefined;
  if (parsed?.ok) return parsed;
  const near = await nearCommand(call, path, input);
  return near?.rejected ?? parsed ?? { ok: false, report: await noSubcommand(call, path, input.text) };
}

/** The command that the text was probably meant to name, if the caller may know of it, and the report that says so. */
export async function nearCommand(
  call: Call,
  above: Path,
  input: Input,
): Promise<{ path: Path; rejected: Rejected } | undefined> {
  const { messages: m, settings } = call;
  const { text } = input;
  const near = tablesUnder(settings, above).flatMap((table) => table.near(text, 0));
  const isKnown = await Promise.all(near.map(({ command }) => mayKnow(call, [...above, command])));
  const meant = near.filter(
    (each, index) => isKnown[index] && near.findIndex(({ command }) => command === each.command) === index,
  );
  const tried = await Promise.all(
    meant.map(async (each) => {
      const fix = { span: { start: 0, end: each.end }, text: each.name };
      const corrected = input.edited([fix]) as Input;
      return { ...each, fix, corrected, runs: await runs(call, above, corrected) };
    }),
  );
  const running = tried.filter((each) => each.runs);
  const [first, ...rivals] = running.length > 0 ? running : tried;
  if (!first) return undefined;

  const { fix } = first;
  const extras = rivals.length > 0 ? { notes: [m.eitherFix([first, ...rivals].map(({ name }) => name))] } : { fix };
  const label = m.noSuchCommand(excerpt(text.slice(0, first.end)));
  const report: Report = {
    input: text,
    diagnostics: [diagnostic('unknown_command', m.unknownCommand, fix.span, label, extras)],
  };
  const offered = offer(
    report,
    running.map(({ corrected, command }) => ({ input: corrected, value: command })),
  );
  return { path: [...above, first.command], rejected: { ok: false, report, offered } };
}

async function runs(call: Call, above: Path, input: Input): Promise<boolean> {
  const { path, rest } = route(call.settings, input.text, 0, above);
  const allowed = isRunnable(leafOf(path)) && (await mayKnow(call, path));
  return allowed && (await parseText(leafOf(path), input.slice(rest), call.context)).ok;
}

async function noSubcommand(call: Call, path: Path, text: string): Promise<Report> {
  const m = call.messages;
  const names = (await known(call, pathsBelow(path))).map((each) => leafOf(each).name);
  const notes = names.length > 0 ? [m.chooseFrom(names)] : [];
  const end = nameEnd(text, 0);
  const only =
    end === 0
      ? inBothStyles(m, ({ expectedHere }) =>
          diagnostic(
            'missing_required_argument',
            m.missingSubcommand,
            pointAt(0),
            expectedHere(m.typeName('subcommand')),
            { notes },
          ),
        )
      : diagnostic(
          'unknown_command',
          m.unknownCommand,
          { start: 0, end },
          m.noSuchCommand(excerpt(text.slice(0, end))),
          { notes },
        );
  return { input: text, diagnostics: [only] };
}

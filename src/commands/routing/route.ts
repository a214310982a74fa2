import { excerpt } from '../../diagnostics/excerpt.js';
import { applyFixes, diagnostic, pointAt, type Report } from '../../diagnostics/report.js';
import { skipBlank } from '../../lexer/characters.js';
import type { Mention } from '../../lexer/token.js';
import { type AnyCommand, INSIDE, leafOf, type Path } from '../definition.js';
import type { Call } from '../running/call.js';
import { type Invocation, parseText } from '../running/run.js';
import type { CommandTable } from './command-table.js';
import { nameEnd } from './prefix.js';
import type { Settings } from './settings.js';

/** The commands that a text names from its start on, and where their arguments begin. */
export interface Route {
  path: Path;
  rest: number;
}

/** The tables in which the next name after a path is found. */
export function tablesUnder(settings: Settings, path: Path): CommandTable<AnyCommand>[] {
  if (path.length > 0) return [leafOf(path)[INSIDE].subcommands];
  return settings.help ? [settings.table, ...settings.help[INSIDE].tables] : [settings.table];
}

export function route(settings: Settings, text: string, start: number, above: Path = []): Route {
  for (const table of tablesUnder(settings, above)) {
    const found = table.commands.size > 0 ? table.find(text, start) : undefined;
    if (found) return route(settings, text, skipBlank(text, found.end), [...above, found.command]);
  }
  return { path: above, rest: start };
}

/** A route as something to run. A name that should have been a subcommand's is a mistake like any other. */
export function invocationOf(
  call: Call,
  { path, rest }: Route,
  message: string,
  mentions?: readonly Mention[],
): Invocation {
  const text = message.slice(rest).trimEnd();
  const typed = message.slice(skipBlank(message, 0), rest);
  const shifted = mentions?.map(({ span, ...more }) => ({
    ...more,
    span: { start: span.start - rest, end: span.end - rest },
  }));
  return {
    path,
    text,
    head: `${typed.trimEnd()} `,
    async parse(context) {
      const { handler, subcommands } = leafOf(path)[INSIDE];
      if (subcommands.commands.size === 0) return await parseText(leafOf(path), text, context, shifted);
      const result = handler && (await parseText(leafOf(path), text, context, shifted));
      if (result?.ok) return result;
      const near = await nearCommand(call, path, text);
      return near
        ? { ok: false, report: near.report }
        : (result ?? { ok: false, report: await noSubcommand(call, path, text) });
    },
  };
}

/** The command that the text was probably meant to name, if the caller may know of it, and the report that says so. */
export async function nearCommand(
  call: Call,
  above: Path,
  text: string,
): Promise<{ path: Path; report: Report } | undefined> {
  const { messages: m, settings } = call;
  for (const { command, name, end } of tablesUnder(settings, above).flatMap((table) => table.near(text, 0))) {
    const path = [...above, command];
    if (!(await call.mayKnow(path))) continue;
    const span = { start: 0, end };
    const label = m.noSuchCommand(excerpt(text.slice(0, end)));
    const report: Report = {
      input: text,
      diagnostics: [diagnostic('unknown_command', m.unknownCommand, span, label, { fix: { span, text: name } })],
    };
    const fixed = applyFixes(report) as string;
    const meant = route(settings, fixed, 0, above);
    const runs = leafOf(meant.path)[INSIDE].handler && (await call.mayKnow(meant.path));
    if (runs && (await parseText(leafOf(meant.path), fixed.slice(meant.rest), call.context)).ok) report.fixed = fixed;
    return { path, report };
  }
  return undefined;
}

async function noSubcommand(call: Call, path: Path, text: string): Promise<Report> {
  const m = call.messages;
  const known = await call.known([...leafOf(path)[INSIDE].subcommands.commands].map((command) => [...path, command]));
  const names = known.map((each) => leafOf(each).name);
  const notes = names.length > 0 ? [m.chooseFrom(names)] : [];
  const end = nameEnd(text, 0);
  const only =
    end === 0
      ? diagnostic(
          'missing_required_argument',
          m.missingSubcommand,
          pointAt(0),
          m.expectedHere(m.typeName('subcommand')),
          { notes },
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

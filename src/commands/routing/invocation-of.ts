import { excerpt } from '../../diagnostics/excerpt.js';
import { inBothStyles } from '../../diagnostics/plain.js';
import { diagnostic, pointAt, type Report } from '../../diagnostics/report.js';
import type { Input } from '../../engine/input/input.js';
import { skipBlank } from '../../lexer/characters.js';
import type { Context } from '../../types/contract/context.js';
import { INSIDE, isRunnable, leafOf, type Path, pathsBelow } from '../definition.js';
import { known } from '../running/access.js';
import type { Call } from '../running/call.js';
import { type Invocation, type Parsed, parseText } from '../running/invocation.js';
import { nearCommand, subcommandOrText } from './near-command.js';
import { nameEnd } from './prefix.js';
import { type Route, restOf } from './route.js';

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
  if (parsed?.ok) return (await subcommandOrText(call, path, input, parsed)) ?? parsed;
  const near = await nearCommand(call, path, input);
  return near?.rejected ?? parsed ?? { ok: false, report: await noSubcommand(call, path, input.text) };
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

import { messagesWith, type Wording } from '../diagnostics/messages.js';
import { type Constraint, Grammar } from '../engine/grammar/grammar.js';
import { dashed, type Flag, isSwitch, type Parameter, parameter } from '../engine/grammar/parameter.js';
import { typeUsage, usageOf } from '../engine/grammar/usage.js';
import type { Platform } from '../types/contract/platform.js';
import { spelling } from '../types/contract/untyped.js';
import { converterOf } from '../types/registry.js';
import { Command } from './command.js';
import { type AnyCommand, INSIDE, isRunnable, leafOf, nameOf, type Path, signaturesOf } from './definition.js';
import { Parser } from './parser.js';
import type { Call } from './running/call.js';
import type { CallContext } from './running/call-context.js';

/** How to call a command: a line for each of its overloads and patterns, and one for its subcommands. */
export function usageLines(call: Call, path: Path, subcommands: readonly Path[] = []): string[] {
  const command = leafOf(path);
  const own = signaturesOf(command).flatMap(({ grammar }) =>
    grammar ? usageOf(grammar, call.messages).split('\n') : '',
  );
  const names = subcommands.map((each) => leafOf(each).name);
  const below = names.length > 1 ? [`<${names.join('|')}>`] : names;
  const lines = [...(isRunnable(command) || names.length === 0 ? own : []), ...below];
  return lines.map((line) => `${call.prefix}${nameOf(path)} ${line}`.trimEnd());
}

const childrenOf = (parent: Path, paths: readonly Path[]) =>
  paths.filter((path) => path.length === parent.length + 1 && parent.every((command, i) => path[i] === command));

function summary(call: Call, path: Path, paths: readonly Path[]): string {
  const command = leafOf(path);
  const description = command === call.settings.help ? call.messages.helpDescription : command.description;
  return usageLines(call, path, childrenOf(path, paths)).join('\n') + (description ? ` — ${description}` : '');
}

/** Nothing for a default that cannot be typed, such as an object or a pattern's `MISSING`. */
function shownDefault({ fallback, type }: Parameter): string | undefined {
  if (fallback === undefined || fallback === null || typeof fallback === 'symbol') return undefined;
  const typed = [fallback].flat().map((value) => spelling(type, value));
  return typed.includes(undefined) ? undefined : typed.join(' ');
}

const shownName = ({ kind, name = '' }: Parameter) => (kind === 'flag' ? dashed(name) : name);

function constraintLine({ kind, parameters }: Constraint, m: Wording): string {
  const [first = '', ...others] = parameters.map(shownName);
  if (kind === 'refine') return '';
  return `  ${kind === 'requires' ? m.helpRequires(first, others) : m.helpConflicts([first, ...others])}`;
}

/** `-d, --days (int, default 0): How many days to delete` */
function parameterLine(each: Parameter, m: Wording): string {
  const flag = each.kind === 'flag' ? (each as Flag) : undefined;
  const type = typeUsage(each, m);
  const name = flag ? [...flag.aliases, flag.name].map(dashed).join(', ') : (each.name ?? type);
  const off = flag !== undefined && isSwitch(flag);
  const fallback = off && !each.fallback ? undefined : shownDefault(each);
  const sources = each.from.filter((origin) => typeof origin === 'string');
  const from = sources.length > 0 && m.helpFrom(sources);
  const facts = [
    !off && name !== type && type,
    each.anywhere && m.helpAnywhere,
    from,
    fallback && m.helpDefault(fallback),
  ]
    .filter(Boolean)
    .join(', ');
  const about = each.description ?? each.type.description;
  return flag || facts || about ? `  ${name}${facts && ` (${facts})`}${about ? `: ${about}` : ''}` : '';
}

function details(call: Call, path: Path, paths: readonly Path[]): string[] {
  const m = call.messages;
  const { aliases, examples } = leafOf(path);
  const explained = signaturesOf(leafOf(path)).flatMap(({ grammar }) => [
    ...(grammar?.parameters.map((each) => parameterLine(each, m)) ?? []),
    ...(grammar?.constraints.map((each) => constraintLine(each, m)) ?? []),
  ]);
  const children = childrenOf(path, paths).map((child) => `  ${summary(call, child, paths)}`);
  return [
    summary(call, path, paths),
    ...new Set(explained),
    aliases.length > 0 ? m.helpAliases(aliases) : '',
    ...(children.length > 0 ? [m.helpSubcommands, ...children] : []),
    ...(examples.length > 0 ? [m.helpExamples] : []),
    ...examples.map((example) => `  ${call.prefix}${nameOf(path)} ${example}`),
  ].filter(Boolean);
}

/** `help` and `help <command>`. */
export function helpCommand(): AnyCommand {
  const grammar = new Grammar([parameter({ type: converterOf('command'), optional: true })]);
  const help: AnyCommand = new Command('help', new Parser<Platform, { arguments: [AnyCommand | undefined] }>(grammar))
    .describe(messagesWith(undefined).helpDescription)
    .execute(async (ctx, { arguments: [asked] }) => {
      const { call } = (ctx as CallContext)[INSIDE];
      const paths = await call.allowedPaths();
      const path = paths.find((each) => leafOf(each) === asked);
      if (path) return ctx.reply(details(call, path, paths).join('\n'));
      const list = childrenOf([], paths).map((each) => summary(call, each, paths));
      const { helpCommands, helpFooter } = call.messages;
      return ctx.reply([helpCommands, ...list, helpFooter(usageLines(call, [help]).join())].join('\n'));
    });
  return help;
}

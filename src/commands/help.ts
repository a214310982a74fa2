import type { Wording } from '../diagnostics/messages.js';
import { messagesWith } from '../diagnostics/messages.js';
import { dashed, type Flag, Grammar, isSwitch, type Parameter, parameter } from '../engine/grammar/grammar.js';
import { typeUsage, usageOf } from '../engine/grammar/usage.js';
import type { Platform } from '../types/contract/platform.js';
import { converterOf } from '../types/registry.js';
import { Command } from './command.js';
import { type AnyCommand, INSIDE, leafOf, nameOf, type Path } from './definition.js';
import { Parser } from './parser.js';
import type { Call, CallContext } from './running/call.js';

/** How to call a command: a line for each of its patterns, or the names of its subcommands. */
export function usageLines(call: Call, path: Path, subcommands: readonly Path[] = []): string[] {
  const { grammar, handler } = leafOf(path)[INSIDE];
  const start = call.prefix + nameOf(path);
  const own = grammar ? usageOf(grammar, call.messages).split('\n') : [''];
  const names = subcommands.map((each) => leafOf(each).name).join('|');
  return [...(handler || !names ? own : []), ...(names ? [`<${names}>`] : [])].map((line) =>
    `${start} ${line}`.trimEnd(),
  );
}

const childrenOf = (parent: Path, paths: readonly Path[]) =>
  paths.filter((path) => path.length === parent.length + 1 && parent.every((command, i) => path[i] === command));

function summary(call: Call, path: Path, paths: readonly Path[]): string {
  const command = leafOf(path);
  const description = command === call.settings.help ? call.messages.helpDescription : command.description;
  return usageLines(call, path, childrenOf(path, paths)).join('\n') + (description ? ` — ${description}` : '');
}

function shownDefault({ fallback, type }: Parameter): string | undefined {
  const values = [fallback].flat();
  const plain = type.show || values.every((value) => ['string', 'number', 'bigint', 'boolean'].includes(typeof value));
  return plain && fallback !== undefined ? values.map((value) => (type.show ?? String)(value)).join(' ') : undefined;
}

/** `-d, --days (int, default 0): How many days to delete` */
function parameterLine(each: Parameter, m: Wording): string {
  const flag = each.kind === 'flag' ? (each as Flag) : undefined;
  const type = typeUsage(each, m);
  const name = flag ? [...flag.aliases, flag.name].map(dashed).join(', ') : (each.name ?? type);
  const off = flag !== undefined && isSwitch(flag);
  const fallback = off && !each.fallback ? undefined : shownDefault(each);
  const facts = [!off && name !== type && type, fallback && m.helpDefault(fallback)].filter(Boolean).join(', ');
  const about = each.description ?? each.type.description;
  return flag || facts || about ? `  ${name}${facts && ` (${facts})`}${about ? `: ${about}` : ''}` : '';
}

function details(call: Call, path: Path, paths: readonly Path[]): string[] {
  const m = call.messages;
  const { aliases, examples, grammar } = leafOf(path)[INSIDE];
  const children = childrenOf(path, paths).map((child) => `  ${summary(call, child, paths)}`);
  return [
    summary(call, path, paths),
    ...[...(grammar?.positionals ?? []), ...(grammar?.flags ?? [])].map((each) => parameterLine(each, m)),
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
      const call = (ctx as CallContext)[INSIDE];
      const paths = await call.allowedPaths();
      const path = paths.find((each) => leafOf(each) === asked);
      if (path) return ctx.reply(details(call, path, paths).join('\n'));
      const list = childrenOf([], paths).map((each) => summary(call, each, paths));
      const { helpCommands, helpFooter } = call.messages;
      return ctx.reply([helpCommands, ...list, helpFooter(usageLines(call, [help]).join())].join('\n'));
    });
  return help;
}

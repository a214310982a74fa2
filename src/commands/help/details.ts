// The help of one command.
import type { ChatWording } from '../../diagnostics/messages.js';
import type { Constraint } from '../../engine/grammar/grammar.js';
import { dashed, type Flag, isSwitch, type Parameter } from '../../engine/grammar/parameter.js';
import { typeUsage } from '../../engine/grammar/usage.js';
import { spelling } from '../../types/contract/untyped.js';
import { leafOf, nameOf, type Path, pathsBelow, signaturesOf } from '../definition.js';
import { known } from '../running/access.js';
import type { Call } from '../running/call.js';
import { usageLines } from './usage.js';

/** A command's usage and what it does. `subcommands` are those that the caller may know of. */
export function summary({ prefix, messages, settings }: Call, path: Path, subcommands: readonly Path[]): string {
  const command = leafOf(path);
  const description = command === settings.help ? messages.helpDescription : command.description;
  return usageLines(prefix, messages, path, subcommands).join('\n') + (description ? ` — ${description}` : '');
}

/** Nothing for a default that cannot be typed, such as an object or a pattern's `MISSING`. */
function shownDefault({ fallback, type }: Parameter): string | undefined {
  if (fallback === undefined || fallback === null || typeof fallback === 'symbol') return undefined;
  const typed = [fallback].flat().map((value) => spelling(type, value));
  return typed.includes(undefined) ? undefined : typed.join(' ');
}

const shownName = ({ kind, name = '' }: Parameter) => (kind === 'flag' ? dashed(name) : name);

function constraintLine({ kind, parameters }: Constraint, m: ChatWording): string {
  const [first = '', ...others] = parameters.map(shownName);
  if (kind === 'refine') return '';
  return `  ${kind === 'requires' ? m.helpRequires(first, others) : m.helpConflicts([first, ...others])}`;
}

/** The words of a choice, or of the choices among a `oneOf`. */
function choicesOf({ native, members = [] }: Parameter['type']): readonly string[] {
  return (native?.kind === 'string' && native.choices) || members.flatMap(choicesOf);
}

/** `-d, --days (int, default 0): How many days to delete` */
function parameterLine(each: Parameter, m: ChatWording): string {
  const flag = each.kind === 'flag' ? (each as Flag) : undefined;
  const type = typeUsage(each, m);
  const name = flag ? [...flag.aliases, flag.name].map(dashed).join(', ') : (each.wordedName?.(m) ?? each.name ?? type);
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
  const choices = choicesOf(each.type);
  // Usage has room only for a few choices.
  const listed = choices.some((choice) => !type.split('|').includes(choice)) ? `\n    ${m.helpChoices(choices)}` : '';
  return flag || facts || about || listed
    ? `  ${name}${facts && ` (${facts})`}${about ? `: ${about}` : ''}${listed}`
    : '';
}

export async function details(call: Call, path: Path): Promise<string> {
  const m = call.messages;
  const { aliases, examples } = leafOf(path);
  const explained = signaturesOf(leafOf(path)).flatMap(({ grammar }) => [
    ...(grammar?.parameters.map((each) => parameterLine(each, m)) ?? []),
    ...(grammar?.constraints.map((each) => constraintLine(each, m)) ?? []),
  ]);
  const subcommands = await known(call, pathsBelow(path));
  const children = await Promise.all(
    subcommands.map(async (child) => `  ${summary(call, child, await known(call, pathsBelow(child)))}`),
  );
  const lines = [
    summary(call, path, subcommands),
    ...new Set(explained),
    aliases.length > 0 ? m.helpAliases(aliases) : '',
    ...(children.length > 0 ? [m.helpSubcommands, ...children] : []),
    ...(examples.length > 0 ? [m.helpExamples] : []),
    ...examples.map((example) => `  ${call.prefix}${nameOf(path)} ${example}`),
  ];
  return lines.filter(Boolean).join('\n');
}

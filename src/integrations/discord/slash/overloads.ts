import { type AnyCommand, INSIDE, type Signature, signaturesOf } from '../../../commands/definition.js';
import { mayBeLeftOut } from '../../../engine/grammar/parameter.js';
import { isName, MOST_OPTIONS, slug } from './limits.js';

/** An overload as a subcommand. */
export interface Overload {
  name: string;
  signature: Signature;
}

function keywordsOf({ grammar }: Signature): string[] {
  return (grammar?.elements ?? []).flatMap((each) => (each.kind === 'word' && !each.optional ? (each.name ?? []) : []));
}

/** What must be given; failing that, the first thing that may be. */
function argumentsOf({ grammar }: Signature): string[] {
  const all = grammar?.parameters ?? [];
  const required = all.filter((each) => !mayBeLeftOut(each));
  return (required.length > 0 ? required : all.slice(0, 1)).map(({ name, type }) => name ?? type.name);
}

/** Each is named after its keywords. Where those are lacking, or are another's too, its arguments tell it apart. */
export function overloadsOf(command: AnyCommand): Overload[] {
  const signatures = command[INSIDE].overloads.length > 0 ? signaturesOf(command) : [];
  const stems = signatures.map((signature) => slug(keywordsOf(signature).join(' ')));
  return signatures.map((signature, at) => {
    const stem = stems[at] as string;
    const suffices = stem !== '' && stems.indexOf(stem) === stems.lastIndexOf(stem);
    const name = suffices ? stem : slug([stem, ...argumentsOf(signature)].join(' '));
    return { name: name || 'default', signature };
  });
}

/** One overload with no keyword is as good as the command's own parser. */
export const isPlain = ([only, other]: readonly Overload[]): boolean =>
  !only || (!other && keywordsOf(only.signature).length === 0);

export function fitAsSubcommands(overloads: readonly Overload[]): boolean {
  const names = overloads.map(({ name }) => name);
  return names.length <= MOST_OPTIONS && names.every(isName) && new Set(names).size === names.length;
}

/** No file can be typed. */
export const fitAsText = (overloads: readonly Overload[]): boolean =>
  !overloads.some(({ signature }) => signature.grammar?.parameters.some(({ type }) => type.attached));

import type { Wording } from '../../diagnostics/messages.js';
import { typeInUsage } from '../../diagnostics/plain.js';
import type { Grammar } from './grammar.js';
import type { Element } from './graph.js';
import { dashed, type Flag, isSwitch, mayBeLeftOut, type Parameter } from './parameter.js';

const INLINE_CHOICES = 30;

/** The type's name, or the choices of one that has no name, where they are few. */
export function typeUsage({ type: { name, native } }: Parameter, m: Wording): string {
  const choices = native?.kind === 'string' && name === 'choice' ? native.choices?.join('|') : undefined;
  return choices !== undefined && choices.length <= INLINE_CHOICES ? choices : typeInUsage(name, m);
}

/** `<int>`, `<int> <int>`, `<int…>`, `<int, …>` or `[int…]`. */
function valueUsage(
  { min, max, suffix, separators: [separator] }: Parameter,
  label: string,
  optional: boolean,
): string {
  const between = !separator?.trim() ? undefined : /^[,;]$/.test(separator) ? `${separator} ` : ` ${separator} `;
  const more = max > 1 ? `${between ?? ''}…` : '';
  if (optional) return `[${label}${more}]${suffix}`;
  return min === max && max <= 3
    ? Array(max)
        .fill(`<${label}>${suffix}`)
        .join(between ?? ' ')
    : `<${label}${more}>`;
}

export function flagUsage(flag: Flag, m: Wording): string {
  if (flag.isWord) return flag.name;
  // Leaving such a switch out is not the same as turning it off.
  if (isSwitch(flag)) return flag.fallback === undefined ? `--[no-]${flag.name}` : dashed(flag.name);
  if (flag.type.attached) return m.attachedUsage(flag.name);
  const value = valueUsage(flag, typeUsage(flag, m), flag.min === 0);
  return flag.bare ? `${flag.name}=${value}` : `${dashed(flag.name)} ${value}`;
}

function elementUsage(element: Element, m: Wording): string {
  const all = (elements: readonly Element[]) => elements.map((each) => elementUsage(each, m)).join(' ');
  if (element.kind === 'either') return element.branches.map(all).join('\n');
  if (element.kind === 'optional') return `[${all(element.elements)}]`;
  if (element.kind === 'word') return element.optional ? `[${element.name}]` : (element.name ?? '');
  const label = element.wordedName?.(m) ?? element.name ?? typeUsage(element, m);
  return valueUsage(element, element.type.attached ? m.attachedUsage(label) : label, mayBeLeftOut(element));
}

/** `<target> [length] [--days <int>]`. A list of patterns has a line for each. */
export function usageOf({ elements, flags }: Grammar, m: Wording): string {
  const shown = (flag: Flag) =>
    (mayBeLeftOut(flag) ? `[${flagUsage(flag, m)}]` : flagUsage(flag, m)) + (flag.repeats ? '…' : '');
  const parts = elements.map((element) => elementUsage(element, m));
  // A switch with no dashes works only before the text.
  const text = elements.findIndex((element) => element.kind === 'argument' && element.type.free);
  parts.splice(text < 0 ? parts.length : text, 0, ...flags.filter(({ isWord }) => isWord).map(shown));
  return [...parts, ...flags.filter(({ isWord }) => !isWord).map(shown)].join(' ');
}

// Values as a person would say them. All of the words come from Intl.
import { Recent } from '../types/contract/recent.js';
import type { Scope } from '../types/contract/scope.js';

/** With no locale, a day stands before its month and the clock has 24 hours, which nobody can misread. */
const NEUTRAL = 'en-GB';

/** A formatter is slow to make, and holds much memory outside the heap. */
const formatters = new Recent<unknown>(64);

/** Intl would answer in the host's language for one that it does not know. */
export const spokenLocale = ({ context }: Scope): string =>
  Intl.NumberFormat.supportedLocalesOf(context.locale?.replaceAll('_', '-') ?? [])[0] ?? NEUTRAL;

/** One of Intl's formatters for the scope's language. */
export function formatter<Format, Options>(
  Kind: new (locale: string, options: Options) => Format,
  options: NoInfer<Options>,
  scope: Scope,
): Format {
  const key = `${Kind.name} ${scope.context.locale} ${JSON.stringify(options)}`;
  return formatters.keep(key, () => new Kind(spokenLocale(scope), options)) as Format;
}

/** `10,000`, but `2030`, which may be a year. No digit is rounded away. */
export function sayNumber(value: number | bigint, scope: Scope): string | undefined {
  if (typeof value !== 'number' && typeof value !== 'bigint') return undefined;
  const digits = typeof value === 'number' ? { maximumSignificantDigits: 21 } : {};
  return formatter(Intl.NumberFormat, { useGrouping: 'min2', ...digits }, scope).format(value);
}

/** `Ann, Bob and Max` */
export const sayList = (items: readonly string[], scope: Scope): string =>
  formatter(Intl.ListFormat, { type: 'conjunction' }, scope).format(items);

import type { Scope } from '../types/contract/scope.js';
import { asGiven } from '../types/contract/untyped.js';
import { sayList } from '../vocabulary/saying.js';
import type { Accepted } from './match.js';

/** Each value as a person would say it, in the order of the parameters. It is `undefined` for one that is absent. */
export function saidOf({ grammar, given }: Pick<Accepted, 'grammar' | 'given'>, scope: Scope): (string | undefined)[] {
  return grammar.parameters.map(({ type, list, fallback }, slot) => {
    const hasDefault = fallback !== undefined && fallback !== null && typeof fallback !== 'symbol';
    const defaults = !hasDefault ? [] : list ? (fallback as unknown[]) : [fallback];
    const values = [given[slot] ?? defaults.map((value) => asGiven(type, value))].flat();
    const said = values.map((converted) => converted.said(scope)).filter((text) => text !== '');
    return said.length > 1 ? sayList(said, scope) : said[0];
  });
}

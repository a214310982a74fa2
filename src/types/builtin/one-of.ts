import type { Wording } from '../../diagnostics/messages.js';
import { type Awaitable, allOf, andThen } from '../contract/awaitable.js';
import { type Convert, Converter } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';

/** With these, the word may well be of this type, so that a later alternative would be a guess. */
const UNDECIDED = new Set(['ambiguous_value', 'lookup_failed']);

function combined(types: readonly Converter[], refusals: Map<Converter, Refusal>): Refusal {
  const all = [...refusals.values()];
  const wanted = (type: Converter, m: Wording) => {
    const hint = refusals.get(type)?.reason.notes?.(m)[0] ?? type.description;
    return hint === undefined ? [] : [m.alternative(m.typeName(type.name), hint)];
  };
  return (
    all.find(({ firm }) => firm) ??
    new Refusal({
      claim: all.some(({ reason }) => reason.claim) ? 'near' : undefined,
      label: (m, word) => m.fitsNone(word, [...new Set(types.map(({ name }) => m.typeName(name)))]),
      notes: (m) => types.flatMap((type) => wanted(type, m)),
      suggest: () => all.find(({ suggestion }) => suggestion !== undefined)?.suggestion,
    })
  );
}

/** The first of several types that takes the words. */
export function firstOf(types: readonly Converter[]): Converter {
  const convert: Convert<unknown> = (text, scope, first, count) => {
    const refusals = new Map<Converter, Refusal>();
    const from = (index: number): Awaitable<unknown> => {
      const type = types[index];
      if (!type) return combined(types, refusals);
      if (count > type.maxWords || (count < type.minWords && first.kind !== 'quoted')) return from(index + 1);
      return andThen(type.convert(text, scope, first, count), (result) => {
        if (!(result instanceof Refusal) || UNDECIDED.has(result.reason.code ?? '')) return result;
        refusals.set(type, result);
        return from(index + 1);
      });
    };
    return from(0);
  };
  const completers = types.flatMap(({ complete }) => complete ?? []);
  return new Converter({
    name: [...new Set(types.map(({ name }) => name))].join('|'),
    convert,
    minWords: Math.min(...types.map(({ minWords }) => minWords)),
    maxWords: Math.max(...types.map(({ maxWords }) => maxWords)),
    wordLimit: types.some(({ wordLimit }) => wordLimit)
      ? (scope, first) =>
          andThen(allOf(types.map((t) => t.wordLimit?.(scope, first) ?? t.maxWords)), (all) => Math.max(...all))
      : undefined,
    goesOn: types.every(({ goesOn, maxWords }) => goesOn || maxWords === 1)
      ? (text, scope) => types.some(({ goesOn }) => goesOn?.(text, scope))
      : undefined,
    free: types.some(({ free }) => free === 'lines') ? 'lines' : types.find(({ free }) => free)?.free,
    named: types.some(({ named }) => named),
    inList: types.some(({ inList }) => inList) ? firstOf(types.map((type) => type.inList ?? type)) : undefined,
    complete:
      completers.length > 0
        ? (prefix, scope) => andThen(allOf(completers.map((each) => each(prefix, scope))), (lists) => lists.flat())
        : undefined,
  });
}

import type { Wording } from '../../diagnostics/messages.js';
import { token } from '../../lexer/token.js';
import { type Awaitable, andThen, eachOf, handled } from '../contract/awaitable.js';
import { Converted } from '../contract/converted.js';
import { type Conversion, Converter, type Read } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';
import { Scope } from '../contract/scope.js';
import { admit, sameValue, spelling } from '../contract/untyped.js';

/** One refusal for several types. All but its wording is that of the type that came nearest. */
export function refusalOfAll(types: readonly Converter[], refusals: Map<Converter, Refusal>): Refusal {
  const all = [...refusals.values()].filter((each) => each !== WRONG_LENGTH);
  const sure = all.find((each) => each.is('whole') || each.reason.code === 'unclosed_quote');
  if (sure) return sure;
  const wanted = (type: Converter, m: Wording) => {
    const notes = refusals.get(type)?.reason.notes?.(m) ?? [];
    const hint = notes[0] ?? type.description;
    const choices = type.native?.kind === 'string' ? type.native.choices : undefined;
    if (choices) return [m.orChoose(choices)];
    return type.members ? notes : hint === undefined ? [] : [m.alternative(m.typeName(type.name), hint)];
  };
  const nearest = all.find(({ reason }) => reason.sure) ?? all[0];
  return new Refusal({
    ...nearest?.reason,
    code: undefined,
    label: (m, word) => m.fitsNone(word, [...new Set(types.flatMap(({ name }) => name.split('|').map(m.typeName)))]),
    notes: (m) => types.flatMap((type) => wanted(type, m)),
    suggest: () => all.find(({ suggestions }) => suggestions.length > 0)?.suggestions,
    suggestWeakly: () => all.flatMap(({ weakSuggestions }) => weakSuggestions),
    triesCompletions: all.some(({ reason }) => reason.triesCompletions),
    nearNames: () => all.flatMap(({ reason }) => reason.nearNames?.() ?? []),
  });
}

/** The engine asks the members which of them goes first, and then the whole. An author's function still runs once. */
function remembering(type: Converter): Converter {
  if (!type.authored) return type;
  const read: Read<unknown> = (text, scope, first, count) => {
    const results = scope.once(read, () => new Map<string, Awaitable<Conversion>>());
    const key = `${first.start} ${first.kind} ${text}`;
    if (!results.has(key)) results.set(key, handled(type.convert(text, scope, first, count)));
    return results.get(key);
  };
  return new Converter({ ...type, read });
}

/**
 * What the first of some types gives that does not refuse. One that may well be meant stops the search too.
 * An everyday word is a value only if no later type takes it: for `oneOf('int', 'word')`, `five` is a word.
 */
function firstResult(
  types: readonly Converter[],
  scope: Scope,
  convert: (type: Converter) => Awaitable<Conversion>,
): Awaitable<Conversion> {
  const refusals = new Map<Converter, Refusal>();
  const from = (index: number, everyday?: Converted): Awaitable<Conversion> => {
    const type = types[index];
    if (!type) return everyday ?? refusalOfAll(types, refusals);
    return andThen(convert(type), (result) => {
      if (result instanceof Converted) return result.isEveryday(scope) ? from(index + 1, everyday ?? result) : result;
      if (result.is('undecided')) return result;
      refusals.set(type, result);
      return from(index + 1, everyday);
    });
  };
  return from(0);
}

const WRONG_LENGTH = new Refusal({});

/** A value that was not typed, as the first member has it that would read it back. */
function readBack(types: readonly Converter[], value: unknown): Converted | undefined {
  for (const type of types.filter(({ authored, searches }) => !authored && !searches)) {
    try {
      const text = spelling(type, value) ?? '';
      const result = type.convert(text, new Scope({}), token('quoted', text, 0, 0, 0), 1);
      if (result instanceof Converted && sameValue(result.value, value)) return result;
    } catch {
      // A member cannot spell the values of another.
    }
  }
  return undefined;
}

/** The first of several types that takes the words. */
export function firstOf(given: readonly Converter[]): Converter {
  const types = given.map(remembering);
  const any = (key: keyof Converter) => types.some((type) => type[key]);
  return new Converter({
    name: [...new Set(types.flatMap(({ name }) => name.split('|')))].join('|'),
    read: (text, scope, first, count) =>
      firstResult(types, scope, (type) => {
        const mayBeLonger = type.maxWords === 1 && type.wordLimit !== undefined;
        const fits = (count <= type.maxWords || mayBeLonger) && (count >= type.minWords || first.kind === 'quoted');
        const isItsKind = first.kind === 'file' ? type.takesFiles : !type.attached;
        return fits && isItsKind ? type.convert(text, scope, first, count) : WRONG_LENGTH;
      }),
    facts: { say: (value, scope) => readBack(types, value)?.said(scope) },
    inList: any('inList') ? firstOf(given.map((type) => type.inList ?? type)) : undefined,

    minWords: Math.min(...types.map(({ minWords }) => minWords)),
    maxWords: Math.max(...types.map(({ maxWords }) => maxWords)),
    wordLimit: any('wordLimit')
      ? (scope, first, ahead) =>
          andThen(
            eachOf(types, (type) => type.wordLimit?.(scope, first, ahead) ?? type.maxWords),
            (all) => Math.max(...all),
          )
      : undefined,
    indivisible: any('indivisible'),
    free: types.some(({ free }) => free === 'lines') ? 'lines' : types.find(({ free }) => free)?.free,
    raw: any('raw'),
    catchAll: any('catchAll'),
    literals: types.flatMap(({ literals }) => literals),
    members: types,

    movable: any('movable'),
    numeric: any('numeric'),
    seamsIn: any('seamsIn') ? (text, scope) => types.flatMap((type) => type.seamsIn?.(text, scope) ?? []) : undefined,
    objectionIn: types.find(({ objectionIn }) => objectionIn)?.objectionIn,

    slow: any('slow'),
    searches: any('searches'),
    authored: any('authored'),

    takesFiles: any('takesFiles'),
    attached: types.every(({ attached }) => attached),
    sources: [...new Set(types.flatMap(({ sources }) => sources))],
    admit: (value, scope) => firstResult(types, scope, (type) => admit(type, value, scope)),

    examples: types.flatMap(({ examples }) => examples),
    complete: any('complete')
      ? (prefix, scope, earlier) =>
          andThen(
            eachOf(types, (type) => type.complete?.(prefix, scope, earlier) ?? []),
            (lists) => lists.flat(),
          )
      : undefined,
    native: types.every(({ attached }) => attached) ? types[0]?.native : undefined,
    spell: any('spell') ? (value) => readBack(types, value)?.typed : undefined,
  });
}

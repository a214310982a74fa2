import { fold } from '../../diagnostics/fold.js';
import type { Wording } from '../../diagnostics/messages.js';
import { token } from '../../lexer/token.js';
import { type Awaitable, andThen, eachOf, handled } from '../contract/awaitable.js';
import { type Convert, Converter, type Parts } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';
import { Scope } from '../contract/scope.js';
import { admit, sameValue, spelling } from '../contract/untyped.js';

function combined(types: readonly Converter[], refusals: Map<Converter, Refusal>): Refusal {
  const all = [...refusals.values()];
  const wanted = (type: Converter, m: Wording) => {
    const notes = refusals.get(type)?.reason.notes?.(m) ?? [];
    const hint = notes[0] ?? type.description;
    return type.members ? notes : hint === undefined ? [] : [m.alternative(m.typeName(type.name), hint)];
  };
  return (
    all.find((each) => each.is('whole')) ??
    new Refusal({
      sure: all.some(({ reason }) => reason.sure) ? 'alike' : undefined,
      label: (m, word) => m.fitsNone(word, [...new Set(types.flatMap(({ name }) => name.split('|').map(m.typeName)))]),
      notes: (m) => types.flatMap((type) => wanted(type, m)),
      suggest: () => all.find(({ suggestions }) => suggestions.length > 0)?.suggestions,
      guess: () => all.flatMap(({ guesses }) => guesses),
    })
  );
}

/** The search asks the members which of them goes first, and then the whole. An author's function still runs once. */
function remembering(type: Converter): Converter {
  if (!type.authored) return type;
  const convert: Convert<unknown> = (text, scope, first, count) => {
    const results = scope.once(convert, () => new Map<string, unknown>());
    const key = `${first.start} ${first.kind} ${text}`;
    if (!results.has(key)) results.set(key, handled(type.convert(text, scope, first, count)));
    return results.get(key);
  };
  return new Converter({ ...type, convert });
}

/** What the first of some types gives that does not refuse. One that may well be meant stops the search too. */
function firstResult(types: readonly Converter[], run: (type: Converter) => Awaitable<unknown>): Awaitable<unknown> {
  const refusals = new Map<Converter, Refusal>();
  const from = (index: number): Awaitable<unknown> => {
    const type = types[index];
    if (!type) return combined(types, refusals);
    return andThen(run(type), (result) => {
      if (!(result instanceof Refusal) || result.is('undecided')) return result;
      refusals.set(type, result);
      return from(index + 1);
    });
  };
  return from(0);
}

/** With `oneOf('int', 'word')`, `five` is a word: the number in it is only a second meaning. */
function everydayLast(types: readonly Converter[], text: string, scope: Scope): readonly Converter[] {
  const late = types.filter((type) => !type.phrase && type.everyday?.(text, scope));
  return late.length > 0 ? [...types.filter((type) => !late.includes(type)), ...late] : types;
}

const WRONG_LENGTH = new Refusal({});

/** The doubt of the member that took the words. */
function doubtOf(types: readonly Converter[]): Parts<unknown>['doubt'] {
  return (surroundings, scope) => {
    const { words } = surroundings;
    const first = token('word', words[0] ?? '', 0, 0, 0);
    const takes = (type: Converter) =>
      words.length <= type.maxWords &&
      !(handled(type.convert(words.join(' '), scope, first, words.length)) instanceof Refusal);
    return types.find((type) => !type.authored && !type.named && takes(type))?.doubt?.(surroundings, scope);
  };
}

/** A value as the first member writes it that would read it back. */
function shownBy(types: readonly Converter[], value: unknown): string | undefined {
  for (const type of types.filter(({ authored, named }) => !authored && !named)) {
    try {
      const text = spelling(type, value);
      const word = token('quoted', text ?? '', 0, 0, 0);
      if (text !== undefined && sameValue(type.convert(text, new Scope({}), word, 1), value)) return text;
    } catch {
      // A member cannot show the values of another.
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
    convert: (text, scope, first, count) =>
      firstResult(everydayLast(types, text, scope), (type) => {
        const fits = (count <= type.maxWords || type.everyday) && (count >= type.minWords || first.kind === 'quoted');
        const isItsKind = first.kind === 'file' ? type.takesFiles : !type.attached;
        return fits && isItsKind ? type.convert(text, scope, first, count) : WRONG_LENGTH;
      }),
    admit: (value, scope) => firstResult(types, (type) => admit(type, value, scope)),
    members: types,
    minWords: Math.min(...types.map(({ minWords }) => minWords)),
    maxWords: Math.max(...types.map(({ maxWords }) => maxWords)),
    wordLimit: any('wordLimit')
      ? (scope, first, ahead) =>
          andThen(
            eachOf(types, (type) => type.wordLimit?.(scope, first, ahead) ?? type.maxWords),
            (all) => Math.max(...all),
          )
      : undefined,
    phrase: any('phrase'),
    everyday:
      any('everyday') && !any('catchAll')
        ? (text, scope) =>
            types.some((type) => type.everyday?.(text, scope)) &&
            !types.some(({ literals }) => literals.includes(fold(text)))
        : undefined,
    doubt: any('doubt') ? doubtOf(types) : undefined,
    free: types.some(({ free }) => free === 'lines') ? 'lines' : types.find(({ free }) => free)?.free,
    takesFiles: any('takesFiles'),
    attached: types.every(({ attached }) => attached),
    native: types.every(({ attached }) => attached) ? types[0]?.native : undefined,
    show: any('show') ? (value) => shownBy(types, value) : undefined,
    named: any('named'),
    authored: any('authored'),
    catchAll: any('catchAll'),
    raw: any('raw'),
    literals: types.flatMap(({ literals }) => literals),
    sources: [...new Set(types.flatMap(({ sources }) => sources))],
    examples: types.flatMap(({ examples }) => examples),
    inList: any('inList') ? firstOf(given.map((type) => type.inList ?? type)) : undefined,
    complete: any('complete')
      ? (prefix, scope, earlier) =>
          andThen(
            eachOf(types, (type) => type.complete?.(prefix, scope, earlier) ?? []),
            (lists) => lists.flat(),
          )
      : undefined,
  });
}

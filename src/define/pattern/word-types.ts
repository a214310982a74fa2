import { fold } from '../../diagnostics/fold.js';
import { andThen } from '../../types/contract/awaitable.js';
import { type Conversion, Converter, type Parts } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { RosterNames } from '../../types/directory/roster-names.js';
import { wrongWord } from '../keyword.js';
import type { Catalogue } from './catalogue.js';

/** All the objects that some words name. Which one is meant is decided when the whole sentence has been read. */
export class Namesakes {
  constructor(readonly objects: readonly unknown[]) {}
}

/** Games often keep their names in capitals. A suggestion follows the person, who did not type them so. */
const asTyped = (name: string, typed: string) =>
  name === name.toUpperCase() && typed !== typed.toUpperCase() ? name.toLowerCase() : name;

function indexed(name: string, catalogue: Catalogue, read: (text: string, index: RosterNames) => unknown): Converter {
  return new Converter({
    name,
    maxWords: Number.POSITIVE_INFINITY,
    wordLimit: (scope) => andThen(catalogue.index(scope), ({ longest }) => longest),
    read: (text, scope) => andThen(catalogue.index(scope), (index) => read(text, index)),
    complete: (prefix, scope) =>
      andThen(catalogue.index(scope), (index) => [
        ...new Set(index.startingWith(prefix).map((listing) => asTyped(listing.name, prefix))),
      ]),
  });
}

/** A token's objects. `kinds` are the names of its sources. */
export function objectType(kinds: readonly string[], catalogue: Catalogue): Converter {
  const nouns = kinds.map((kind) => kind.replace(/(?<=\p{Ll})\p{Lu}/gu, ' $&').toLowerCase());
  return indexed(nouns.join('|'), catalogue, (text, index) => {
    const found = index.exact(text);
    if (found.length > 0) return new Namesakes([...new Set(found.map(({ item }) => item.value))]);
    return new Refusal({
      code: 'not_found',
      label: (m, word) => m.cannotFindName(word),
      notes: (m) => [m.expectedOneOf(nouns.map((noun) => m.typeName(noun)))],
      suggestWeakly() {
        const [only, other] = index.holding(text);
        return only && !other ? asTyped(only.name, text) : undefined;
      },
      suggest() {
        const near = new Map(index.near(text).map(({ item, name }) => [item, asTyped(name, text)]));
        return [...new Set(near.values())];
      },
    });
  });
}

/**
 * A dynamic word: what any of the related objects would have there.
 * The review checks it against the one that was named.
 */
export function dynamicType(name: string, catalogue: Catalogue): Converter {
  return indexed(name, catalogue, (text, index) => (index.exact(text).length > 0 ? text : wrongWord([name])));
}

/** A type whose last word must end in a suffix, as in `ada's`. */
export function withSuffix(type: Converter, suffix: string): Converter {
  const ending = fold(suffix);
  const stemOf = (text: string) => {
    if (text.length > suffix.length && fold(text.slice(-suffix.length)) === ending) {
      return text.slice(0, -suffix.length);
    }
    return ending === "'s" && /s['’]$/i.test(text) ? text.slice(0, -1) : undefined;
  };
  const parts: Parts<unknown> = {
    ...type,
    native: undefined,
    trivial: false,
    members: undefined,
    complete:
      type.complete &&
      ((prefix, scope, earlier) =>
        andThen(type.complete?.(prefix, scope, earlier) ?? [], (all) => all.map((name) => name + suffix))),
    read(text, scope, first, count) {
      const stem = stemOf(text);
      return andThen<Conversion, Conversion>(type.convert(stem ?? text, scope, first, count), (result) => {
        if (result instanceof Refusal) {
          return new Refusal({
            ...result.reason,
            suggestWeakly: undefined,
            suggest: () => result.suggestions.map((meant) => meant + suffix),
          });
        }
        return stem === undefined ? wrongWord([text + suffix], { suggest: () => text + suffix }) : result;
      });
    },
  };
  return new Converter(parts);
}

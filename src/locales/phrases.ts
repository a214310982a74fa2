// The parts of a sentence that each language builds in the same way, from its own nouns and with `Intl`.
import { fileKind, ticked } from '../diagnostics/wording/phrases.js';
import type { ChannelKind } from '../types/directory/directory.js';
import type { TypeName } from '../types/registry.js';

/** A type's name as a usage line has it, and as it stands in a sentence: `['Zahl', 'eine Zahl']`. */
type Noun = readonly [name: string, inSentence: string];

/** What a language calls things. Its sentences all take a noun in one case, so that one form of each is enough. */
export interface Nouns {
  types: Record<TypeName | 'choice' | 'value' | 'subcommand', Noun>;
  /** An author's own type in a sentence. Nobody knows its gender. */
  ownType(name: string): string;
  /** In a sentence. */
  channels: Record<ChannelKind, string>;
  files: Record<'image' | 'audio' | 'video' | 'text', string>;
  /** The end of a list that is too long to show. */
  others(count: number): string;
}

/** A noun by the plural category of its number. `other` stands in for a category that is left out. */
export type Forms = Partial<Record<Intl.LDMLPluralRule, string>> & { other: string };

/** The examples of the built-in types that have English words, each as something that needs no language. */
const WITHOUT_WORDS = new Map([
  ['in 2h', '2h'],
  ['2h ago', '2h'],
  ['tomorrow at 5pm', '17:00'],
  ['yesterday at 5pm', '17:00'],
  ['half', '50%'],
  ['all', '100%'],
]);

export function phrasesIn(locale: string, nouns: Nouns) {
  const types = new Map(Object.entries(nouns.types));
  // A sentence is given a name that has been through `typeName`, so it finds the noun by the translated name.
  const inSentence = new Map(types.values());
  const nameOf = (type: string) => types.get(type)?.[0] ?? type;
  const channels = new Map(Object.entries(nouns.channels).map(([kind, noun]) => [nameOf(kind), noun]));
  const files = new Map(Object.entries(nouns.files));

  const either = (items: readonly string[]) => new Intl.ListFormat(locale, { type: 'disjunction' }).format(items);
  const membersOf = (type: string | readonly string[]) => [type].flat().flatMap((each) => each.split('|'));
  const form = (number: number, forms: Forms) => forms[new Intl.PluralRules(locale).select(number)] ?? forms.other;

  return {
    either,
    form,
    all: (items: readonly string[]) => new Intl.ListFormat(locale).format(items),
    /** Things to type, each in backticks. */
    anyOf: (items: readonly string[]) => either(ticked(items)),
    /** A lone example is an author's own, and stays as it is. */
    anyExample: (examples: readonly string[]) =>
      either(ticked(examples.map((each) => (examples.length > 1 && WITHOUT_WORDS.get(each)) || each))),
    eitherOfFirst: (most: number, items: readonly string[]) =>
      either(items.length > most + 1 ? [...items.slice(0, most), nouns.others(items.length - most)] : items),
    count: (number: number, forms: Forms) => `${number.toLocaleString(locale)} ${form(number, forms)}`,
    typeName: (type: string) => [...new Set(membersOf(type).map(nameOf))].join('|'),
    noun: (type: string | readonly string[]) =>
      either(membersOf(type).map((name) => inSentence.get(name) ?? nouns.ownType(name))),
    channelOf: (kinds: readonly string[]) => either(kinds.map((kind) => channels.get(kind) ?? kind)),
    fileOf: (mediaTypes: readonly string[]) => either(mediaTypes.map(fileKind).map((kind) => files.get(kind) ?? kind)),
  };
}

/** An author's description, as a sentence that another can follow. */
export const ended = (description: string) => (/[.?!…]$/.test(description) ? description : `${description}.`);

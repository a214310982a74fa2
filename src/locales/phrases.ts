// The phrases that each shipped language builds in the same way from its own nouns.
import { phrasesIn } from '../diagnostics/wording/intl.js';
import { fileKind, spacedName, ticked } from '../diagnostics/wording/phrases.js';
import type { ChannelKind } from '../types/directory/directory.js';
import type { TypeName } from '../types/registry.js';
import type { Permission } from './permission.js';

/** A type's name as a usage line has it, and as it stands in a sentence: `['Zahl', 'eine Zahl']`. */
type Noun = readonly [name: string, inSentence: string];

/** What a language calls things. Its sentences all take a noun in one case, so that one form of each is enough. */
export interface Nouns {
  /** A language with no articles and no cases gives one word for both uses. */
  types: Record<TypeName | 'choice' | 'value' | 'subcommand', Noun | string>;
  /** An author's own type in a sentence. Nobody knows its gender. */
  ownType(name: string): string;
  /** In a sentence. */
  channels: Record<ChannelKind, string>;
  files: Record<'image' | 'audio' | 'video' | 'text', string>;
  permissions: Record<Permission, string>;
  /** The end of a list that is too long to show. */
  others(count: number): string;
}

/** The examples of the built-in types that have English words, each as something that needs no language. */
const WITHOUT_WORDS = {
  'in 2h': '2h',
  '2h ago': '2h',
  'tomorrow at 5pm': '17:00',
  'yesterday at 5pm': '17:00',
  half: '50%',
  all: '100%',
  orange: '#08f',
  Tokyo: 'Asia/Tokyo',
};

/** An author's name may be `constructor`, which every object has. */
const entryOf = <T>(table: Readonly<Record<string, T>>, key: string) =>
  Object.hasOwn(table, key) ? table[key] : undefined;

const membersOf = (type: string | readonly string[]) => [type].flat().flatMap((each) => each.split('|'));
const bothForms = (noun: Noun | string): Noun => (typeof noun === 'string' ? [noun, noun] : noun);

export function nounPhrasesIn(locale: string, nouns: Nouns) {
  const { either } = phrasesIn(locale);
  const nameOf = (type: string) => bothForms(entryOf(nouns.types, type) ?? type)[0];
  // A sentence is given a name that has been through `typeName`, so it finds the noun by the translated name.
  const inSentence = new Map(Object.values(nouns.types).map(bothForms));
  const channels = new Map(Object.entries(nouns.channels).map(([kind, noun]) => [nameOf(kind), noun]));
  // The name of a language in that language is read in every locale.
  const ownName = () => new Intl.DisplayNames(locale, { type: 'language' }).of(locale) ?? locale;
  const localExample = (example: string) =>
    example === 'German' ? ownName() : (entryOf(WITHOUT_WORDS, example) ?? example);

  return {
    /** Things to type, each in backticks. */
    anyOf: (items: readonly string[]) => either(ticked(items)),
    /** A lone example is an author's own, and stays as it is. */
    anyExample: (examples: readonly string[]) =>
      either(ticked(examples.length > 1 ? examples.map(localExample) : examples)),
    eitherOfFirst: (most: number, items: readonly string[]) =>
      either(items.length > most + 1 ? [...items.slice(0, most), nouns.others(items.length - most)] : items),
    typeName: (type: string) => [...new Set(membersOf(type).map(nameOf))].join('|'),
    isOwn: (type: string) => !inSentence.has(type),
    noun: (type: string | readonly string[]) =>
      either(membersOf(type).map((name) => inSentence.get(name) ?? nouns.ownType(name))),
    channelOf: (kinds: readonly string[]) => either(kinds.map((kind) => channels.get(kind) ?? kind)),
    fileOf: (mediaTypes: readonly string[]) =>
      either(mediaTypes.map(fileKind).map((kind) => entryOf(nouns.files, kind) ?? kind)),
    /** A permission that is newer than the catalogue keeps its English name. */
    permissionName: (name: string) => entryOf(nouns.permissions, name) ?? spacedName(name),
  };
}

/** An author's description, as a sentence that another can follow. */
export const ended = (description: string, fullStop = '.') =>
  /[.?!…。？！]$/.test(description) ? description : description + fullStop;

/** Nothing is "called" by an ID, a mention or a link. */
export const isName = (word: string) => !/^\d{5,}$|^<.*>$|:\/\//.test(word);

import { fold, startingWith } from '../../diagnostics/fold.js';
import { hasRole } from '../../vocabulary/chat-words.js';
import { spokenLocale } from '../../vocabulary/saying.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { Recent } from '../contract/recent.js';
import { unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { missedWords } from './missed-words.js';

/** The names of languages as they are written, and the tag of each, both by the folded name. */
interface Names {
  written: Map<string, string>;
  tags: Map<string, string>;
}

const EXAMPLES = ['German', 'es', 'pt-BR'];
const TAG = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-(?:[a-z]{2}|\d{3}))?$/i;
/** Intl cannot list languages. Those with two letters are found by trying, and these are the well-known others. */
const MORE_TAGS =
  'ceb ckb fil haw hmn yue en-US en-GB es-MX es-419 fr-CA de-AT de-CH nl-BE pt-BR pt-PT zh-Hans zh-Hant';
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
/** No language has a longer name. */
const LONGEST = 50;

const learnt = new Recent<Names>(32);

const keyOf = (name: string) =>
  fold(name)
    .normalize('NFD')
    .replace(/(?<=[a-z])\p{M}/gu, '');
const namesIn = (locale: string) => new Intl.DisplayNames(locale, { type: 'language', fallback: 'none' });

function learn(locale: string): Names {
  const names: Names = { written: new Map(), tags: new Map() };
  const [english, local] = [namesIn('en'), namesIn(locale)];
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  // An old code such as `iw` has a newer one, `he`.
  const tags = [...pairs, ...MORE_TAGS.split(' ')].filter(
    (tag) => english.of(tag) && String(new Intl.Locale(tag)) === tag,
  );
  const inItself = (tag: string) =>
    Intl.DisplayNames.supportedLocalesOf(tag).length > 0 ? namesIn(tag).of(tag) : undefined;
  for (const nameOf of [(tag: string) => local.of(tag), (tag: string) => english.of(tag), inItself]) {
    for (const tag of tags) {
      const name = nameOf(tag);
      if (!name || names.tags.has(keyOf(name))) continue;
      names.tags.set(keyOf(name), tag);
      names.written.set(keyOf(name), name);
    }
  }
  learnt.set(locale, names);
  return names;
}

function namesFor({ context }: Scope): Names {
  const [locale = 'en'] = Intl.DisplayNames.supportedLocalesOf(context.locale?.replaceAll('_', '-') ?? []);
  return learnt.get(locale) ?? learn(locale);
}

/** `pt_br` as `pt-BR`. Many short words have the shape of a tag, so its language must be a well-known one. */
function tagIn(text: string, { tags }: Names): string | undefined {
  const typed = text.replaceAll('_', '-');
  const locale = TAG.test(typed) ? new Intl.Locale(typed) : undefined;
  // Intl turns the code `cat` into `ca`, and `per` into `fa`.
  const isAsTyped = locale && (locale.language === typed.split('-')[0]?.toLowerCase() || !/^[a-z]{3}/i.test(typed));
  return isAsTyped && [...tags.values()].includes(locale.language) ? String(locale) : undefined;
}

/** A language tag, from a tag (`pt-br`) or a name: in English, in that language itself, or in the context's locale. */
export function language(): ValueType<string> {
  return new Converter<string>({
    name: 'language',
    maxWords: 3,
    examples: EXAMPLES,
    hint: (m) => m.tryLike(EXAMPLES),
    complete: (prefix, scope) => startingWith(prefix, namesFor(scope).written.values()),
    facts: {
      // `it is raining` is hardly `is raining` in Italian.
      doubt: ({ words: [word = ''], optional }, { context }) =>
        optional && hasRole('everyday', word, context) ? { after: -1 } : undefined,
      say: (tag, scope) => (TAG.test(tag) ? namesIn(spokenLocale(scope)).of(tag) : undefined),
    },
    read(text, scope) {
      if (text.length > LONGEST) return unlike(EXAMPLES);
      const names = namesFor(scope);
      return (
        names.tags.get(keyOf(text)) ?? tagIn(text, names) ?? unlike(EXAMPLES, missedWords(keyOf(text), names.written))
      );
    },
  });
}

import { fold } from '../../diagnostics/fold.js';
import type { Entry } from './directory.js';
import { type Listing, NameIndex } from './name-index.js';

type Found = Entry<unknown>;

/** Emoji that Unicode files under digits or letters, and two letters that are used as bars. */
const LIKE_LETTERS = /[\d#*]\ufe0f?\u20e3|[\p{Extended_Pictographic}丨ㅣ]\ufe0f?/gu;
/** The marks in `C++` and `C#` are no decoration. */
const WORD = /[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|['’](?=\p{L}))*[+#]*/gu;

/** `💬│off-topic` as `off-topic`. Between two words, whatever is more than one mark becomes a space. */
function undecorated(name: string): string {
  const text = name.replace(LIKE_LETTERS, '  ');
  let [plain, end] = ['', 0];
  for (const { 0: word, index } of text.matchAll(WORD)) {
    const gap = text.slice(end, index);
    plain += plain === '' ? word : (/^[-_./]$/.test(gap) ? gap : ' ') + word;
    end = index + word.length;
  }
  return plain;
}

/** One may leave decoration out, but not add any: the marks that were typed are kept, but for those that join words. */
const spaced = (text: string) => fold(text).replace(/(?<=\S)[-_./](?=\S)/g, ' ');

/** Roles or channels by their names without decoration. There are few enough of them to fold them all. */
export function plainNames(entries: Iterable<Found>): NameIndex<Found> {
  const index = new NameIndex<Found>(spaced);
  for (const entry of entries) {
    // The word `everyone` must not become a ping.
    for (const name of entry.names) if (!name.startsWith('@')) index.add(undecorated(name), entry);
  }
  return index;
}

/** The name that an entry has in the directory, for one of its plain names. */
export const decorated = ({ name, item }: Listing<Found>): Listing<Found> => ({
  name: item.names.find((each) => undecorated(each) === name) ?? name,
  item,
});

// Every bundle with a parser has the words of all the languages, since a locale needs no import. As they are written, each
// file repeats the names of the roles, the forms of a word repeat its stem, and a bundler spends six bytes on each letter
// that is not Latin. So the build packs them, and checks that they unpack to what was written.
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';
import { JOINTS, SWAP_MARK, swapped, unpacked } from './unpacked.js';

const FILE_OF_WORDS = /[\\/]vocabulary[\\/]languages[\\/](?:[a-z]{2,3}|other-units)\.ts$/;
/** The name by which a packed file imports it. A path would end up in the source map. */
const UNPACKED = './unpacked.js';
const UNPACKED_FILE = fileURLToPath(new URL('unpacked.js', import.meta.url));

async function exportsOf(file) {
  const { output } = await build({ input: file, write: false });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}

/** A line break after a comma is only layout. */
const onOneLine = (part) =>
  JSON.stringify(part, (_, each) => (typeof each === 'string' ? each.replace(/,\s+/g, ', ') : each));

/** One shared letter is not worth a joint of its own. */
function jointOf(before, word) {
  let shared = 0;
  while (shared < Math.min(word.length, JOINTS.length - 1) && word[shared] === before[shared]) shared++;
  return shared < 2 ? JOINTS[0] + word : JOINTS[shared] + word.slice(shared);
}

const joined = (list) =>
  list
    .split(/,\s+/)
    .map((word, at, words) => (at === 0 ? word : jointOf(words[at - 1], word)))
    .join('');

/** The scripts from Greek to Chinese. Cyrillic is left out, since it packs better when it is swapped. */
const OTHER_SCRIPT = /([\u0370-\u03ff\u0530-\u9fff]+)(?=(\w)?)/g;
const codeOf = (letter) => letter.charCodeAt(0).toString(36).padStart(3, '0');
const coded = (text) =>
  text.replace(OTHER_SCRIPT, (_, run, next) => `{${[...run].map(codeOf).join('')}${next ? '}' : ''}`);

function packedList(list) {
  return /\p{sc=Cyrillic}/u.test(list) ? SWAP_MARK + joined(swapped(list)) : coded(joined(list));
}

function packed(part, model) {
  if (typeof part === 'string') return packedList(part);
  if (typeof part !== 'object') return part;
  const entries = Object.entries(part).map(([key, each]) => [key, packed(each, model?.[key])]);
  const hasModelsKeys = model !== undefined && String(Object.keys(part)) === String(Object.keys(model));
  return hasModelsKeys
    ? entries.map(([, each]) => each)
    : Object.fromEntries(entries.map(([key, each]) => [packed(key), each]));
}

export const packedLanguages = {
  name: 'packed-languages',
  resolveId: (name) => (name === UNPACKED ? UNPACKED_FILE : null),
  async load(file) {
    if (!FILE_OF_WORDS.test(file)) return null;
    const [own, { en }] = await Promise.all([file, join(dirname(file), 'en.ts')].map(exportsOf));
    const isEnglish = 'en' in own;
    const model = isEnglish ? undefined : en;
    const lines = Object.entries(own).map(([name, words]) => {
      if (isEnglish && name !== 'en') return `export const ${name} = ${JSON.stringify(words)};`;
      const data = packed(words, model);
      const remedy = `${file} does not survive packing. No word may hold one of ${JOINTS}${SWAP_MARK}{}`;
      if (onOneLine(unpacked(data, model)) !== onOneLine(words)) throw new Error(remedy);
      return `export const ${name} = unpacked(${JSON.stringify(data)}${isEnglish ? '' : ', en'});`;
    });
    const imports = [
      `import { unpacked } from ${JSON.stringify(UNPACKED)};`,
      isEnglish ? '' : "import { en } from './en.js';",
    ];
    return [...imports, ...lines].join('\n');
  },
};

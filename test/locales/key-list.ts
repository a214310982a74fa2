// The reference part of docs/translating.md, made from the English wording: its keys, its comments and what it says.
import { readFileSync } from 'node:fs';
import { en } from 'argspan/locales';
import { CHANNEL_KINDS } from '../../src/types/directory/directory.js';
import { TYPE_NAMES } from '../../src/types/registry.js';

/** Each file of the wording, with the heading of its first entries. A comment after an empty line starts another. */
const FILES = {
  basics: 'The frame of a report',
  grammar: 'Repairs and constraints',
  time: 'Durations, dates and zones',
  values: 'Other values',
  commands: 'Commands',
  platforms: 'Platforms',
  help: 'Help',
};
const ENTRY =
  /(?:^\n {2}\/\/ (?<heading>[^.\n]+).*\n)?(?:^ {2}\/\*\* (?<note>.*) \*\/\n)?^ {2}(?<key>\w+):(?: \((?<given>.*?)\) =>)?/gm;

function parameterOf(declared, index) {
  const [name, type] = declared.split(': ');
  const words = [...type.matchAll(/'(\w+)'/g)].map(([, word]) => word);
  if (words.length > 0) return { shown: `${name}: (${words.map((word) => `'${word}'`).join(' | ')})[]`, sample: words };
  if (type.endsWith('[]')) return { shown: `${name}[]`, sample: ['A', 'B'] };
  if (type === 'number') return { shown: `${name}: number`, sample: name === 'given' ? 1 : index + 2 };
  return { shown: type.endsWith('undefined') ? `${name}?` : name, sample: `{${name}}` };
}

/** The backticks of a sentence are a part of it, so the cell shows them. */
const cell = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``).replaceAll('|', '\\|');

function rowOf({ key, given, note }) {
  const parameters = given?.split(', ').map(parameterOf);
  const name = parameters ? `${key}(${parameters.map(({ shown }) => shown).join(', ')})` : key;
  const english = parameters ? en[key](...parameters.map(({ sample }) => sample)) : en[key];
  return `| ${cell(name)} | ${cell(english)}${note ? `<br>${note}` : ''} |`;
}

const entriesOf = (file) =>
  [...readFileSync(`src/diagnostics/wording/${file}.ts`, 'utf8').matchAll(ENTRY)].map(({ groups }) => groups);
const named = (names) => names.map((name) => `\`${name}\``).join(', ');

export function keyList() {
  const tables = Object.entries(FILES).flatMap(([file, first]) =>
    entriesOf(file).flatMap((entry, index) => {
      const heading = index === 0 ? first : entry.heading;
      return [...(heading ? ['', `### ${heading}`, '', '| Key | English |', '| --- | --- |'] : []), rowOf(entry)];
    }),
  );
  return [
    ...tables,
    '',
    '### Names that `typeName` is given',
    '',
    `Types: ${named([...TYPE_NAMES, 'choice', 'value', 'subcommand'])}.`,
    '',
    `Kinds of channel: ${named(CHANNEL_KINDS)}.`,
    '',
    '### Keys that are no longer said',
    '',
    `A catalogue may have these, and needs none: ${named(entriesOf('retired').map(({ key }) => key))}.`,
    '',
  ].join('\n');
}

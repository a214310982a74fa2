// The same inputs through argspan and its peers. The peers convert by hand and check nothing.
import assert from 'node:assert/strict';
import { ArgumentStream, Lexer, Parser, PrefixedStrategy } from '@sapphire/lexure';
import { ArgParser } from 'argspan';
import { parse as parseCommand } from 'discord-command-parser';
import mri from 'mri';
import { figure, inTurns, received, some, table } from './timing.mjs';

// The quotes and dashes that Sapphire gives lexure by default.
const lexer = new Lexer({ quotes: ['""', '“”', '「」', '«»'].map((pair) => [...pair]) });
const lexure = new Parser(new PrefixedStrategy(['--', '-', '—'], ['=', ':']));
const stream = (text) => new ArgumentStream(lexure.run(lexer.run(text)));
const split = (text) => text.match(/"[^"]*"|\S+/g).map((word) => (word[0] === '"' ? word.slice(1, -1) : word));
const idIn = (mention) => /^<@!?(\d{17,20})>$/.exec(mention)[1];

/** The floor: tokens with spans, and nothing else. */
function scan(text) {
  const tokens = [];
  for (let at = 0; at < text.length; at++) {
    if (text.charCodeAt(at) === 32) continue;
    const start = at;
    const quoted = text.charCodeAt(at) === 34;
    for (at++; at < text.length && text.charCodeAt(at) !== (quoted ? 34 : 32); ) at++;
    tokens.push({ start, end: at, text: text.slice(quoted ? start + 1 : start, at) });
  }
  return tokens;
}

const numbers = new ArgParser().arg('number').arg('number');
const ban = new ArgParser()
  .arg('id', 'userId')
  .arg('reason', 'string')
  .flag('days', 'int')
  .finish()
  .flag('silent', 'boolean')
  .finish();
const note = new ArgParser().arg('n', 'int').arg('text', 'text');
const WORDS = 'the quick brown fox jumps over a lazy dog while seven wizards quietly make toxic brew'.split(' ');
const prose = (seed) =>
  some(500, (i) => WORDS[(i * 7 + seed) % WORDS.length])
    .join(' ')
    .slice(0, 1999)
    .concat('.');

const WORKLOADS = [
  {
    name: '`12 84.5` as two numbers',
    inputs: some(64, (i) => `${10 + i} ${80 - i}.${1 + (i % 9)}`),
    argspan: (text) => numbers.parse(text).value.arguments,
    lexure(text) {
      const args = stream(text);
      return [Number(args.single().unwrap()), Number(args.single().unwrap())];
    },
    reader: (reader) => [reader.getFloat(), reader.getFloat()],
    mri: (text) => mri(split(text))._.map(Number),
  },
  {
    name: '`<@id> "spamming in general" --days=3 --silent`',
    inputs: some(64, (i) => `<@1234567890123456${10 + i}> "spamming in ${WORDS[i % 16]}" --days=${i % 8} --silent`),
    argspan(text) {
      const { id, reason, days, silent } = ban.parse(text).value;
      return [id, reason, days, silent];
    },
    lexure(text) {
      const args = stream(text);
      return [
        idIn(args.single().unwrap()),
        args.single().unwrap(),
        Number(args.option('days').unwrap()),
        args.flag('silent'),
      ];
    },
    mri(text) {
      const { _: words, days, silent } = mri(split(text));
      return [idIn(words[0]), words[1], days, silent];
    },
  },
  {
    name: 'an int, then 2,000 characters of text',
    inputs: some(16, (i) => `${i} ${prose(i)}`),
    argspan: (text) => note.parse(text).value.arguments,
    lexure(text) {
      const args = stream(text);
      const n = Number(args.single().unwrap());
      const rest = args.many().unwrap();
      return [n, rest.map(({ leading, value }, i) => (i ? leading + value : value)).join('')];
    },
  },
];

export async function peers() {
  const rows = [];
  for (const { name, inputs: texts, argspan, lexure, reader, mri } of WORKLOADS) {
    const inputs = texts.map(received);
    const messages = inputs.map((text) => ({ content: received(`!x ${text}`), author: { bot: false } }));
    const command = reader && ((message) => reader(parseCommand(message, '!').reader));
    const runs = [
      [lexure, inputs],
      [command, messages],
      [mri, inputs],
    ];
    for (const [run, given] of runs)
      if (run)
        assert.deepEqual(
          given.map((each) => run(each)),
          inputs.map(argspan),
        );

    const [own, ...others] = await inTurns([[argspan, inputs], ...runs, [scan, inputs]]);
    const row = [name, figure(own)];
    for (const time of others) row.push(time ? `${figure(time)} (${(time / own).toFixed(2)}×)` : 'n/a');
    rows.push(row);
  }
  table(
    "Nanoseconds a parse. In brackets, the peer's time over argspan's: above 1, argspan is faster.",
    ['Workload', 'argspan', '@sapphire/lexure', 'discord-command-parser', 'mri after a regex split', 'bare scan'],
    rows,
  );
}

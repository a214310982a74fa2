// What a bot pays besides the parse itself.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { ArgParser, Command, memoryDirectory, Router, render } from 'argspan';
import { pattern } from 'argspan/pattern';
import { figure, inTurns, median, milliseconds, received, some, table } from './timing.mjs';

const incoming = (text) => ({ text: received(text), author: { id: '1', displayName: 'A' }, message: null, reply() {} });
const routerOf = (count) =>
  new Router({ prefix: '!' }).add(...some(count, (i) => new Command(`command${i}`).execute(() => {})));

async function routing(count) {
  const router = routerOf(count);
  const messages = some(20_000, (i) => incoming(`!command${(i * 7) % count} a b`));
  assert.equal(await router.handle(messages[1]), 'ran');
  const all = async () => {
    for (const message of messages) await router.handle(message);
  };
  await milliseconds(all, 9);
  return ((await milliseconds(all, 9)) * 1e6) / messages.length;
}

/** Few enough calls that no collection runs in between, so the heap's growth is all that they allocate. */
function bytesPerCall(run, inputs) {
  const rounds = some(9, () => {
    globalThis.gc();
    const before = process.memoryUsage().heapUsed;
    for (let i = 0; i < 20_000; i++) run(inputs[i % inputs.length]);
    return (process.memoryUsage().heapUsed - before) / 20_000;
  });
  return Math.round(median(rounds));
}

function importTime() {
  const script = "const start = performance.now(); await import('argspan'); console.log(performance.now() - start)";
  return median(
    some(9, () => Number(execFileSync(process.execPath, ['--input-type=module', '-e', script], { encoding: 'utf8' }))),
  );
}

/** The folder is inside the package, so that `argspan` resolves to the built declarations. */
async function compileTime(count) {
  const folder = 'dist/.bench';
  const chain = some(count, (i) =>
    i % 2 ? `.flag('f${i}', 'int').args('1-3').finish()` : `.arg('a${i}', 'string', { optional: true })`,
  );
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: [], skipLibCheck: true };
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/tsconfig.json`, JSON.stringify({ compilerOptions, files: ['parser.ts'] }));
  writeFileSync(
    `${folder}/parser.ts`,
    `import { ArgParser } from 'argspan';\nexport const result = new ArgParser()${chain.join('')}.parse('');`,
  );
  try {
    return await milliseconds(() => execFileSync('node_modules/.bin/tsc', ['-p', folder]));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function costs() {
  const router = routerOf(10);
  const chatter = some(64, (i) => incoming(`just chatting about thing ${i}`));
  const ignore = (message) => router.handle(message);
  const add = new ArgParser().arg('number').arg('number');
  const reported = (text) => render(add.parse(text).report);
  const ban = new ArgParser().arg('member').arg('duration', { optional: true }).arg('text');
  const directory = memoryDirectory({ members: [{ id: '1', displayName: 'Big Bob' }] });
  const items = some(10_000, (i) => ({ name: received(`RUSTY ITEM ${i}`) }));
  const take = pattern('<pattern><token type="Item" attribute="name" id="item"/></pattern>', { Item: () => items });
  const time = async (run, inputs, unit) => figure((await inTurns([[run, inputs.map(received)]]))[0] / unit);

  table(
    'Other costs.',
    ['What', 'Cost'],
    [
      [
        'A message that is no command',
        `${figure((await inTurns([[ignore, chatter]]))[0])} ns, ${bytesPerCall(ignore, chatter)} bytes allocated`,
      ],
      ['Routing and running one of 10 commands', `${figure(await routing(10))} ns`],
      ['Routing and running one of 1,000 commands', `${figure(await routing(1000))} ns`],
      [
        'A failed parse and its report, ASCII',
        `${await time(
          reported,
          some(64, (i) => `${i} "pineapple"`),
          1e3,
        )} µs`,
      ],
      [
        'A failed parse and its report, Japanese',
        `${await time(
          reported,
          some(64, (i) => `${i} 「パイナップル」`),
          1e3,
        )} µs`,
      ],
      [
        'A ban with a name, a duration and a reason',
        `${await time(
          (text) => ban.parse(text, { directory }),
          some(64, (i) => `big bob ${i + 1}h keeps posting links`),
          1e3,
        )} µs`,
      ],
      [
        'The same with the first two swapped, and its correction',
        `${await time(
          (text) => ban.parse(text, { directory }),
          some(64, (i) => `${i + 1}h big bob keeps posting links`),
          1e3,
        )} µs`,
      ],
      ['A pattern over 10,000 objects', `${await time((text) => take.parse(text), ['rusty item 9000'], 1e6)} ms`],
      [
        'The same, with a near miss to suggest',
        `${await time((text) => take.parse(text), ['rusty itme 9000'], 1e6)} ms`,
      ],
      ["`import 'argspan'`", `${figure(importTime())} ms`],
      ['`tsc` on an empty parser', `${figure(await compileTime(0))} ms`],
      ['`tsc` on a parser of 30 arguments and flags', `${figure(await compileTime(30))} ms`],
    ],
  );
}

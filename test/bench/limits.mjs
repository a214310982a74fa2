// Hostile input, and a long life.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { ArgParser, Command, cooldown, Router, render } from 'argspan';
import { CONTEXT, HOSTILE_SHAPES } from '../hostile-shapes.mjs';
import { figure, milliseconds, received, table } from './timing.mjs';

async function shapes() {
  const rows = [];
  for (const [name, parser, make] of HOSTILE_SHAPES) {
    const row = [name];
    for (const input of [make(4000), make(40_000)].map(received)) {
      const { report } = parser.parse(input, CONTEXT);
      const run = () => render(parser.parse(input, CONTEXT).report);
      await milliseconds(run, 9);
      const time = await milliseconds(run, 9);
      row.push(figure(time) + (report.diagnostics[0].code === 'too_complex' ? ' (`too_complex`)' : ''));
    }
    rows.push(row);
  }
  table(
    'Milliseconds to parse hostile input and render its whole report.',
    ['Shape', '4,000 characters', '40,000 characters'],
    rows,
  );
}

function hugeInput() {
  const script = `
    const { ArgParser, render } = await import('argspan');
    const input = Buffer.alloc(10_000_000, 'a ').toString();
    const start = performance.now();
    const drawn = render(new ArgParser().arg('text').parse(input).report);
    console.log(JSON.stringify([performance.now() - start, drawn]));`;
  const [time, drawn] = JSON.parse(
    execFileSync(process.execPath, ['--max-old-space-size=256', '--input-type=module', '-e', script]),
  );
  assert.match(drawn, /input_too_long/);
  return time;
}

/** The heap in MB after each quarter of a million messages, half of them mistakes. */
async function longLife() {
  const add = new ArgParser()
    .arg('int')
    .attach(new Command('add').check(cooldown(1)))
    .execute((ctx) => ctx.reply('ok'));
  const router = new Router({ prefix: '!' }).add(add);
  const heaps = [];
  for (let i = 1; i <= 1_000_000; i++) {
    const author = { id: String((i >> 1) % 100_000), displayName: 'A' };
    await router.handle({ text: i % 2 ? `!add ${i}` : `!add x${i}`, author, message: null, reply() {} });
    if (i % 250_000 > 0) continue;
    globalThis.gc();
    heaps.push(figure(process.memoryUsage().heapUsed / 1e6));
  }
  return heaps;
}

export async function limits() {
  await shapes();
  table(
    'Size and age.',
    ['What', 'Result'],
    [
      ['Refusing a 10 MB input under a 256 MB heap, on the first call', `${figure(hugeInput())} ms`],
      ['Heap after each 250,000 of a million messages from 100,000 people', `${(await longLife()).join(', ')} MB`],
    ],
  );
}

import { readdirSync } from 'node:fs';
import { render } from 'argspan';
import { describe, expect, it } from 'vitest';
import { CODES } from '../../src/diagnostics/report.js';
import { reportsFor } from '../support/mistakes.js';

const TAGS = { 1: '<b>', 22: '</b>', 31: '<red>', 32: '<green>', 34: '<blue>', 39: '</>' };
const readable = (text) => text.replace(/\p{Cc}\[(\d+)m/gu, (_, code) => TAGS[code]);
const saved = (folder) => readdirSync(`snapshots/${folder}`).map((file) => file.replace('.txt', ''));

/** A report from an input in which `[…]` marks the primary label and `{…}` the others. */
function sketch(marked, ...messages) {
  const labels = [];
  const open = [];
  let input = '';
  for (const character of marked) {
    if ('[{'.includes(character)) {
      open.push({
        span: { start: input.length, end: 0 },
        message: messages[labels.length] ?? '',
        primary: character === '[',
      });
      labels.push(open.at(-1));
    } else if (']}'.includes(character)) open.pop().span.end = input.length;
    else input += character;
  }
  return { input, diagnostics: [{ code: 'example', message: 'A headline', labels, notes: [] }] };
}

const amended = ({ input, diagnostics: [first] }, change, copies = 1) => ({
  input,
  diagnostics: Array(copies).fill({ ...first, ...change }),
});
const together = (...reports) => ({
  input: reports[0].input,
  diagnostics: reports.flatMap((each) => each.diagnostics),
});
const two = sketch('{--days} 1 [--days] 2', 'First', 'Again');
const helped = amended(two, {
  notes: ['A note', 'A note of\ntwo lines'],
  fix: { span: { start: 9, end: 15 }, text: '--weeks' },
});
const lines = sketch('skipped\nsay [one\ntwo\nthree] now\nskipped', 'Three lines');
const long = `${'before '.repeat(12)}[middle]${' after'.repeat(12)}`;

const LAYOUTS = {
  'primary-and-secondary': [[two], [sketch('[first] and {second}', 'Primary', 'Secondary')]],
  'colliding-labels': [
    [sketch('{a} {b} [c]', 'One', 'Two', 'Three')],
    [sketch('{outer [inner] outer}', 'Outer', 'Inner')],
    [sketch('[{same}] place', 'Primary', 'Secondary')],
  ],
  'empty-spans': [
    [sketch('at the end[]', 'Missing')],
    [sketch('in []the middle', 'Missing')],
    [sketch('[]', 'No input')],
  ],
  'several-lines': [
    [sketch('one\r\n{two}\nthree\nfour\n[five]\nsix', 'Here', 'And here')],
    [sketch(`${'\n'.repeat(99)}[deep]`, 'Line 100')],
  ],
  'spans-over-lines': [
    [lines],
    [sketch('[one\n2\n3\n4\nfive]', 'The middle is left out')],
    [sketch('{a [b\nc {d}\ne] f\ng}', 'Outer', 'Inner', 'Flat')],
  ],
  'notes-and-help': [[helped], [amended(two, { labels: [], notes: ['No labels'] })]],
  'wide-characters': [
    [sketch('日本語 [한국어] x', 'CJK')],
    [sketch('👩‍👩‍👧 🇩🇪 [👍🏽] x', 'Emoji')],
    [sketch('Jose\u0301 [Zoe\u0308] x', 'Combining marks')],
  ],
  'tabs-and-controls': [
    [sketch('a\tb\t[c\td]', 'Tabs')],
    [sketch('\u001b(0 \u202eabc [\u0007]', 'Rings a `\u0007`')],
    [sketch(`[e${'\u0301'.repeat(60)}] x`, 'A pile of marks')],
  ],
  cropping: [
    [sketch(long, 'Both sides'), { width: 40 }],
    [sketch(`a [${'x'.repeat(90)}] b`, 'Longer than the row'), { width: 40 }],
    [sketch(`{far} ${long}`, 'Far apart', 'Each gets a row'), { width: 40 }],
    [sketch(`${'日本'.repeat(30)}[]`, 'At the end'), { width: 40 }],
  ],
  'max-length': [600, 330, 150, 60, 12].map((maxLength) => [
    amended(sketch(long, `Cannot read \`${'word'.repeat(15)}\``), {}, 3),
    { maxLength },
  ]),
  substitutions: [
    [
      sketch('<@123> [<@456>] x', 'Cannot use `<@456>`'),
      {
        substitutions: [
          { span: { start: 0, end: 6 }, text: '@日本' },
          { span: { start: 7, end: 13 }, text: '@Big Bob' },
        ],
      },
    ],
  ],
  ascii: [
    [helped, { ascii: true }],
    [lines, { ascii: true }],
    [sketch(long, 'Cropped'), { ascii: true, width: 40 }],
  ],
  color: [
    [helped, { color: true }],
    [two, { color: true, style: 'short' }],
  ],
  'short-style': [
    [amended(two, {}, 2), { style: 'short' }],
    [sketch('👩‍👩‍👧 [日本]', ''), { style: 'short' }],
  ],
  wrapping: [
    [amended(two, { message: 'A headline that goes on', notes: ['A note that needs two lines'] }), { width: 28 }],
    [sketch('some words and [then]', 'A label that has no room behind its carets'), { width: 28 }],
    [
      sketch('{one} and {two} [three]', 'The first has much to say', 'So has the second', 'And the third'),
      { width: 28 },
    ],
    [sketch('[one\ntwo]', 'A label over two lines wraps too'), { width: 28 }],
    [sketch('[x]', `\`${'日本語'.repeat(8)}\` has no space`), { width: 28 }],
  ],
  'compact-style': [
    [helped],
    [{ ...helped, fixed: '--days 1 --weeks 2' }, { color: true }],
    [{ ...two, choices: ['--days 1', '--days 2'] }],
    [together(sketch('[a]b c', 'One'), sketch('a[b] c', 'Two'), sketch('ab c[]', 'Three'), sketch('ab c[]', 'Four'))],
    [
      together(sketch(`[far] ${long.replace(/[[\]]/g, '')} end`, 'First'), sketch(`far ${long} end`, 'Second')),
      { width: 30 },
    ],
    [sketch(`a [${'x'.repeat(90)}] b`, 'Longer than the row'), { width: 30, ascii: true }],
    [sketch('日本語 👩‍👩‍👧 [한국어] x', 'Wide characters')],
    [lines],
    [sketch('[]', 'No input')],
    [sketch('<@1> [<@2>]', 'Not `<@2>`'), { substitutions: [{ span: { start: 5, end: 9 }, text: '@Big Bob' }] }],
    ...[200, 100, 30].map((maxLength) => [
      amended(sketch(long, `Cannot read \`${'word'.repeat(15)}\``), {}, 3),
      { maxLength },
    ]),
  ].map(([report, options]) => [report, { style: 'compact', ...options }]),
  filename: [[two, { filename: 'message' }]],
};

describe('the gallery', () => {
  it.each(CODES)('shows %s', async (code) => {
    const reports = await reportsFor(code);
    expect(reports.map(({ diagnostics }) => diagnostics.map((each) => each.code))).toEqual(reports.map(() => [code]));
    await expect(`${reports.map((report) => render(report)).join('\n\n')}\n`).toMatchFileSnapshot(
      `../../snapshots/codes/${code}.txt`,
    );
  });

  it.each(CODES)('shows %s on a phone, in words that need no programming', async (code) => {
    const drawn = (await reportsFor(code)).map((report) => render(report, { style: 'compact', width: 36 }));
    expect(drawn.join(' ')).not.toMatch(/error\[|argument|convert|\b(?:int|boolean|string|flag|duration)\b/i);
    await expect(`${drawn.join('\n\n')}\n`).toMatchFileSnapshot(`../../snapshots/compact/${code}.txt`);
  });

  it.each(Object.entries(LAYOUTS))('shows the layout %s', async (name, cases) => {
    const drawn = cases.map(
      ([report, options]) => `${options ? `# ${JSON.stringify(options)}\n` : ''}${readable(render(report, options))}\n`,
    );
    await expect(drawn.join('\n')).toMatchFileSnapshot(`../../snapshots/layouts/${name}.txt`);
  });

  it('has a file for every code and layout, and no other', () => {
    expect(saved('codes').sort()).toEqual([...CODES].sort());
    expect(saved('compact').sort()).toEqual([...CODES].sort());
    expect(saved('layouts').sort()).toEqual(Object.keys(LAYOUTS).sort());
  });
});

import { Command, DefinitionError, fail } from 'argspan';
import { describe, expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { P, reportFrom, valueFrom } from '../../support/parsing.js';
import { labelled, server, verdictOn } from '../../support/server.js';

// biome-ignore format: a flag reads best on one line
const base = P().arg('note', 'word', { optional: true })
  .flag('repeat', 'duration').finish()
  .flag('until', 'date').finish()
  .flag('times', 'int').default(2).finish()
  .flag('quiet', 'boolean').finish();
const post = base.requires('repeat', 'until', 'times').conflicts('until', 'times', 'quiet').requires('quiet', 'note');

describe('requires and conflicts', () => {
  it.each([
    '',
    '--repeat 1d --times 3',
    '--repeat 1d --until tomorrow',
    '--times 3',
    'hi --quiet',
    '--no-quiet --times 3',
  ])('allow %j', async (input) => expect((await post.parseAsync(input, server)).report).toBeUndefined());

  it.each([
    ['--repeat 1d', 'missing_required_flag', ['', '--repeat 1d']],
    ['--quiet', 'missing_required_argument', ['', '--quiet']],
    ['--times 3 --until tomorrow', 'conflicting_arguments', ['--until tomorrow', '--times 3']],
    ['hi --quiet --times 2 --until tomorrow', 'conflicting_arguments', ['--times 2', '--quiet', '--until tomorrow']],
  ])('report %j once, with each part labelled', async (input, code, labels) => {
    const report = await reportFrom(post, input, server);
    expect([report.diagnostics.map((each) => each.code), labelled(report), report.fixed]).toEqual([
      [code],
      labels,
      undefined,
    ]);
  });

  it.each([
    ['--repeat 1d --times x', 'incorrect_flag_type:x', undefined],
    ['--repeat 1d --tiems 3', 'invalid_flag_name:--tiems', '--repeat 1d --times 3'],
    ['--repaet 1d', 'invalid_flag_name:--repaet | missing_required_flag:', undefined],
    ['--times x --until tomorrow', 'incorrect_flag_type:x | conflicting_arguments:--until tomorrow', undefined],
  ])('count a flag that is mistyped, in %j', async (input, mistakes, fixed) =>
    expect(await verdictOn(post, input)).toEqual([mistakes, fixed]),
  );

  it('take a value from outside as there, but not as typed', async () => {
    const parser = P().arg('who', 'member', { from: 'author' }).flag('all', 'boolean').finish();
    expect((await valueFrom(parser.requires('all', 'who').conflicts('all', 'who'), '--all', server)).all).toBe(true);
  });

  it('leave their base as it was', async () => expect((await valueFrom(base, '--repeat 1d')).times).toBe(2));

  it('show in help', async () => {
    const help = await chat([post.attach(new Command('post')).execute(() => {})]).say('!help post');
    expect(help).toContain('--repeat needs --until or --times');
    expect(help).toContain('Use only one of --until, --times or --quiet');
  });
});

describe("a parser's refine", () => {
  const pair = P().arg('from', 'int').arg('to', 'int');
  const rises = ({ from, to }) => from <= to || 'It ends before it starts';

  it.each([
    [{ at: ['to', 'from'] }, ['1', '5']],
    [{ at: ['from'] }, ['5']],
    [undefined, ['5 1']],
  ])('puts the carets where %j says', async (options, labels) => {
    const report = await reportFrom(pair.refine(rises, options), '5 1');
    expect(labelled(report)).toEqual(labels);
    expect(report.diagnostics).toMatchObject([{ code: 'not_allowed' }]);
    expect(report.diagnostics[0].labels[0].message).toBe('It ends before it starts');
  });

  it.each([
    ['false', () => false],
    ['nothing', () => {}],
    ['a failure', () => fail('No')],
    ['a promise of a reason', async () => 'No'],
  ])('refuses when it gives %s', async (_, test) =>
    expect(await verdictOn(pair.refine(test), '1 2')).toEqual(['not_allowed:1 2', undefined]),
  );

  it('gets the values, with defaults, and the context, once', async () => {
    const calls = [];
    await valueFrom(
      base.refine(async ({ times }, { data }) => calls.push([times, data]) > 0),
      '',
      { data: 'mine' },
    );
    expect(calls).toEqual([[2, 'mine']]);
  });

  it.each([
    ['5 x', pair],
    ['5', pair],
    ['5 1', pair.refine(rises)],
    ['--repeat 1d', post],
  ])('is not asked about %j, which is wrong already', async (input, parser) => {
    let calls = 0;
    await reportFrom(
      parser.refine(() => ++calls > 0),
      input,
    );
    expect(calls).toBe(0);
  });

  it('bars a correction that it would refuse', async () => {
    expect((await verdictOn(pair.refine(rises), '1o 20'))[1]).toBe('10 20');
    expect((await verdictOn(pair.refine(rises), '1o 2'))[1]).toBeUndefined();
  });
});

it.each([
  [() => base.requires('repeat'), /at least two names/],
  [() => base.requires('repeat', 'untill'), /'untill'.*Did you mean 'until'/],
  [() => base.conflicts('until', 'nothing'), /'nothing'.*Declare it first/],
  [() => base.conflicts('until', 'until'), /'until' twice/],
  [() => base.arg('n', 'int').conflicts('n', 'until'), /'n', which is required.*Make it optional/],
  [() => base.arg('n', 'int').requires('until', 'n'), /would always hold/],
  [() => base.refine('rule'), /needs a function/],
  [() => base.refine(() => true, { at: ['time'] }), /Did you mean 'times'/],
  [() => base.refine(() => true, { on: ['times'] }), /'on'/],
  [() => base.flag('x', 'int').requires('x', 'until'), /Call .finish\(\)/],
])('refuses the definition %#, with cause and remedy', (define, message) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(message);
});

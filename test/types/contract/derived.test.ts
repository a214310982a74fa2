import { ArgumentError, DefinitionError, defineType, fail, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { P, reportFrom, valueFrom } from '../../support/parsing.js';
import { bob, octavia, server, verdictOn } from '../../support/server.js';

const even = types.int().refine((n) => n % 2 === 0 || 'It must be even');
const shout = defineType({ name: 'shout', parse: (text) => text.toUpperCase() });
const refuse = () => {
  throw new ArgumentError('No');
};

describe('map and refine', () => {
  it.each([
    ['1.25', types.number().map((n) => Math.round(n * 100)), 125],
    ['2 hours', types.duration().map(async (ms) => ms / 60_000), 120],
    ['little octavia', types.member().map(({ id }) => id), octavia.id],
    ['007', types.int().map((n, { author }, text) => [n, author.displayName, text]), [7, 'Ann', '007']],
    ['a  b', types.text().map((text) => text.length), 4],
    ['hi', shout.map((text) => `${text}!`), 'HI!'],
    ['4', even, 4],
    ['**4**', even, 4],
    ['4', even.map(String).refine(async (text) => text === '4'), '4'],
    ['bob', types.member().refine((member, { author }) => member !== author), bob],
    ['0', types.int().map(() => undefined), undefined],
    ['3', types.oneOf(even, 'string'), '3'],
  ])('read %j (%#)', async (input, type, value) =>
    expect((await valueFrom(P().arg('it', type), input, server)).it).toEqual(value),
  );

  it.each([
    ['3', even, 'not_allowed', 'It must be even'],
    ['3', types.int().refine(async () => false), 'not_allowed', '`3` is not allowed here'],
    ['3', types.int().refine(refuse), 'not_allowed', 'No'],
    ['3', types.int().map(() => fail('No')), 'incorrect_argument_type', 'No'],
    ['3', types.int().map(refuse), 'incorrect_argument_type', 'No'],
    ['x', even, 'incorrect_argument_type', 'Cannot convert `x` to a whole number'],
    ['9', types.int({ max: 5 }).map(String), 'out_of_range', '`9` is more than the maximum, 5'],
  ])('refuse %j (%#)', async (input, type, code, message) =>
    expect((await reportFrom(P().arg(type), input)).diagnostics).toMatchObject([{ code, labels: [{ message }] }]),
  );

  it('do not let a refused value pass as text', async () =>
    expect(await verdictOn(P().arg(even, { optional: true }).arg('text'), '3 apples')).toEqual([
      'not_allowed:3',
      undefined,
    ]));

  it("keep the type's corrections, but offer none that they would refuse", async () => {
    expect(await verdictOn(P().arg(types.member().map(({ id }) => id)), 'Wendel')).toEqual([
      'not_found:Wendel',
      'Wendell',
    ]);
    expect((await verdictOn(P().arg(types.member().refine(() => false)), 'Wendel'))[1]).toBeUndefined();
  });

  it("keep the type's doubts about where it ends", async () => {
    const ban = P().arg(types.duration().map(String), { optional: true }).arg('text');
    expect((await verdictOn(ban, '13 year old'))[0]).toMatch(/^ambiguous_value/);
  });

  it("keep the type's usage and completion", async () => {
    const parser = P().arg(types.choice(['heads', 'tails']).map((side) => side === 'heads'));
    expect([parser.usage(), await parser.complete('h')]).toEqual(['<heads|tails>', ['heads']]);
  });

  it('apply to each value of a list', async () => {
    expect((await valueFrom(P().arg('it', even.map(String), { args: '+' }), '2 4,6')).it).toEqual(['2', '4', '6']);
    expect((await verdictOn(P().arg(even, { args: '+' }), '2 3 4'))[0]).toBe('not_allowed:3');
  });

  it('apply to a switch', async () => {
    const parser = P()
      .flag(
        'force',
        types.boolean().refine((on) => !on || 'Not today'),
      )
      .finish();
    expect((await verdictOn(parser, '--force'))[0]).toBe('not_allowed:--force');
    expect((await valueFrom(parser, '--no-force')).force).toBe(false);
  });

  it('leave a default as it is', async () =>
    expect(
      (
        await valueFrom(
          P().arg(
            'it',
            types.int().map((n) => `#${n}`),
            { default: 'none' },
          ),
          '',
        )
      ).it,
    ).toBe('none'));

  it('let any other exception through', () =>
    expect(() =>
      P()
        .arg(types.int().map(() => JSON.parse('{')))
        .parse('1'),
    ).toThrow(SyntaxError));

  it.each(['map', 'refine'])('need a function for %s', (method) =>
    expect(() => types.int()[method]('x')).toThrow(DefinitionError),
  );
});

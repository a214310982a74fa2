import { ArgumentError, DefinitionError, types } from 'argspan';
import { describe, expect, it, vi } from 'vitest';
import { P, reportFrom, valueFrom } from '../../support/parsing.js';

const SPELLS = [
  { name: 'Fire Bolt', also: ['zap'] },
  { name: 'Fire Shield', also: ['ward'] },
  { name: 'Counterspell', also: ['ward'] },
  { name: '✨ Magic Missile', also: [] },
  { name: 'Fire', also: [] },
];
const [bolt, , , missile] = SPELLS;
const names = ({ name, also }) => [name, ...also];
const offersFor = async (parser, input) => {
  const { fixed, choices } = await reportFrom(parser, input);
  return choices ?? [fixed];
};

describe.each([
  ['a list', SPELLS],
  ['a map', new Map(SPELLS.map((spell, index) => [index, spell]))],
  ['an async function', async () => new Set(SPELLS)],
])('of %s, a lookup', (_, things) => {
  const spell = types.lookup('spell', things, { names });
  const cast = P().arg('spell', spell).arg('level', 'int', { default: 1 });

  it.each([
    ['FIRE  bolt 3', bolt],
    ['zap', bolt],
    ['magic missile', missile],
  ])('gives the thing itself for %s', async (input, thing) => expect((await valueFrom(cast, input)).spell).toBe(thing));

  it.each([
    ['fire blot 3', ['Fire Bolt 3']],
    ['2 counterspell', ['counterspell 2']],
    ['counter', ['Counterspell']],
    ['ward 2', ['Fire Shield 2', 'Counterspell 2']],
  ])('answers %s', async (input, offers) => expect(await offersFor(cast, input)).toEqual(offers));

  it('asks whether a text has a part of the name', async () =>
    expect(await offersFor(P().arg(spell).arg('text'), 'fire bolt at him')).toEqual([
      '"Fire Bolt" at him',
      '"Fire" bolt at him',
    ]));

  it('completes', async () => expect(await cast.complete('fire s')).toEqual(['Shield']));

  it('says what it did not find', async () =>
    expect((await reportFrom(cast, 'xyzzy')).diagnostics[0].labels[0].message).toBe('Cannot find the spell `xyzzy`'));
});

it('asks for its things once in a parse, and only if there are words', async () => {
  const things = vi.fn(() => ['ant', 'bee']);
  const parser = P().arg(types.lookup('bug', things), { args: '*' }).flag('not', types.lookup('bug', things)).finish();
  await valueFrom(parser, '');
  await reportFrom(parser, 'ant bea --not bee');
  expect(things).toHaveBeenCalledTimes(1);
});

it('sees a thing that is added to its list later', () => {
  const list = ['ant'];
  const parser = P().arg(types.lookup('bug', list));
  expect(parser.parse('bee').ok).toBe(false);
  list.push('bee');
  expect(parser.parse('bee').value.arguments).toEqual(['bee']);
});

it('takes a thing that is listed twice for one', () =>
  expect(
    P()
      .arg(types.lookup('bug', ['ant', 'ant']))
      .parse('ant').ok,
  ).toBe(true));

it('takes no number for an ID', () =>
  expect(
    P()
      .arg(types.lookup('bug', ['ant']))
      .parse('0').ok,
  ).toBe(false));

it('takes a thing from a source as it is', async () => {
  const ant = { id: '7', name: 'ant' };
  expect((await valueFrom(P().arg(types.lookup('bug', [ant]), { from: () => ant }), '')).arguments[0]).toBe(ant);
});

it("tells the person an ArgumentError of the author's function", async () => {
  const closed = types.lookup('item', () => {
    throw new ArgumentError('The shop is closed');
  });
  expect((await reportFrom(P().arg(closed), 'hat')).diagnostics[0].labels[0].message).toBe('The shop is closed');
});

it.each([
  [() => types.lookup('item'), 'needs a name and a list'],
  [() => types.lookup('item', [{ title: 'hat' }]), 'Give { names:'],
  [() => types.lookup('item', ['hat'], { names: 'title' }), 'must be a function'],
  [
    () =>
      P()
        .arg(types.lookup('item', () => 5))
        .parse('hat'),
    'must give a list',
  ],
])('names the remedy for a bad definition (%#)', (define, remedy) => {
  expect(define).toThrow(DefinitionError);
  expect(define).toThrow(remedy);
});

it("follows a function's things as they are renamed and added to", () => {
  const pets = [{ name: 'Rex' }];
  const parser = P().arg(types.lookup('pet', () => pets));
  const knows = () => ['rex', 'fido', 'tom'].filter((name) => parser.parse(name).ok);
  expect(knows()).toEqual(['rex']);
  pets[0].name = 'Fido';
  expect(knows()).toEqual(['fido']);
  pets.push({ name: 'Tom' });
  expect(knows()).toEqual(['fido', 'tom']);
});

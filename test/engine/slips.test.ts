// The measure of the corrected command: every single slip in some valid commands, and what the parser makes of it.
import { isDeepStrictEqual } from 'node:util';
import { memoryDirectory, types } from 'argspan';
import { beforeAll, expect, it } from 'vitest';
import { P, valueFrom } from '../support/parsing.js';
import { flag, given, listed, prose, quote, SLIP_KINDS, slipsIn, textOf, value, word } from '../support/slips.js';

const entries = (key, names) => names.map((name, index) => ({ id: `${key}${index}`, [key]: name }));
const context = {
  now: new Date('2031-02-12T09:00:00Z'),
  directory: memoryDirectory({
    members: entries('displayName', ['Theodora', 'Little Octavia', 'Wendell', 'Kim', 'Anastasia', 'night_heron']),
    roles: entries('name', ['Veterans', 'Event Team', 'Streamers']),
    channels: entries('name', ['lobby', 'bot-spam', 'giveaways', 'patch-notes']),
  }),
};

const optional = { optional: true };
const dice = types.match(/(\d*)d(\d+)/, ([, count, sides]) => [count, sides], { name: 'roll', example: '2d6' });
const option = (name, ...values) => [flag(name), ...values.map(given)];

// biome-ignore format: a command reads best on one line
const COMMANDS = [
  [P().arg('channel').arg('duration').arg('int').arg('text'), [
    [word('#giveaways'), word('2 hours'), value('10'), prose('a signed poster')],
    [word('lobby'), value('12h'), value('3'), prose('mugs for all')]]],
  [P().arg('member').arg('int', optional).arg('text', optional), [
    [word('Theodora'), value('30'), prose('great answer')],
    [word('@Wendell'), prose('very helpful')]]],
  [P().arg('user').arg('duration', optional).arg('text').flag('appeal', 'boolean').finish(), [
    [word('Anastasia'), word('45 minutes'), prose('calm down'), flag('appeal')],
    [word('night_heron'), value('7d'), prose('flooding')]]],
  [P().arg('channel', optional).arg('text'), [[word('#patch-notes'), prose('we are back')]]],
  [P().arg('role').arg('member', { args: '+' }), [
    [word('Event Team'), listed(word('Theodora')), listed(word('Little Octavia'))]]],
  [P().arg('int', { args: '2+' }).flag('order', types.choice(['rising', 'falling'])).finish(), [
    [listed(value('10')), listed(value('250')), listed(value('7')), ...option('order', word('falling'))]]],
  [P().arg('string').arg('string', { args: '2-10' }).flag('closes', 'duration').finish(), [
    [quote('Movie night'), quote('Blade Runner'), quote('The Thing'), ...option('closes', word('3 hours'))]]],
  [P().arg('member').arg('string'), [[word('Wendell'), quote('The Great One')]]],
  [P().arg(types.choice(['purchase', 'refund'])).arg('int').arg('string'), [
    [word('purchase'), value('20'), quote('magic beans')]]],
  [P().arg('amount').keyword('to').arg('member'), [
    [value('10k'), word('to'), word('Wendell')],
    [value('250'), word('to'), word('Little Octavia')]]],
  [P().arg('member').keyword(['promote', 'raise']).arg('role'), [[word('Kim'), word('promote'), word('Streamers')]]],
  [P().arg('url').arg('int', optional).flag('shuffle', 'boolean').finish().flag('start', 'duration').finish(), [
    [value('https://example.org/list'), value('20'), flag('shuffle')],
    [value('https://example.org/song'), ...option('start', word('90 seconds'))]]],
  [P().arg('number').arg(types.choice(['celsius', 'fahrenheit', 'kelvin'])), [
    [value('36.6'), word('celsius')],
    [value('-40'), word('fahrenheit')]]],
  [P().arg(dice).arg('int', optional).flag('advantage', 'boolean').finish(), [
    [value('2d20'), value('10'), flag('advantage')]]],
  [P().arg(/[A-Z]{3}-\d+/).arg(types.choice(['closed', 'reopened'])).flag('owner', 'member').finish(), [
    [value('BUG-417'), word('reopened'), ...option('owner', word('Theodora'))]]],
  [P().arg('date').arg('channel').flag('repeat', 'duration').finish().flag('mention', 'role').finish(), [
    [word('tomorrow at 9am'), word('#lobby'), ...option('repeat', word('2 weeks'))],
    [word('14 March 2031'), word('bot-spam'), ...option('mention', word('Veterans'))]]],
  [P().arg('role').arg('color').arg('boolean', optional), [[word('Veterans'), word('turquoise'), word('false')]]],
  [P().flag('users', 'member').args('+').finish().flag('limit', 'int').finish().flag('before', 'date').finish(), [
    [...option('users', listed(word('Wendell')), listed(word('Anastasia'))), ...option('limit', value('50'))],
    [...option('before', word('yesterday')), ...option('limit', value('100'))]]],
];

/** What became of one slip. */
async function outcomeOf(parser, meant, { text, start, end }) {
  const isMeant = (result) => isDeepStrictEqual(result.value, meant);
  const result = await parser.parseAsync(text, context);
  if (result.ok) return { placed: isMeant(result), mended: isMeant(result), silent: !isMeant(result) };
  const { diagnostics, fixed } = result.report;
  const mended = fixed !== undefined && isMeant(await parser.parseAsync(fixed, context));
  const placed =
    diagnostics.length === 1 && diagnostics[0].labels.some(({ span }) => span.start < end && start < span.end);
  return { placed, mended, misled: fixed !== undefined && !mended };
}

const slips = [];
beforeAll(async () => {
  for (const [parser, commands] of COMMANDS) {
    for (const parts of commands) {
      const meant = await valueFrom(parser, textOf(parts), context);
      const loose = parts.some(({ role }) => role === 'prose' || role === 'quote');
      for (const slip of slipsIn(parts, loose)) slips.push({ ...slip, ...(await outcomeOf(parser, meant, slip)) });
    }
  }
  const figures = ['placed', 'mended', 'misled', 'silent'].map((key) => `${(100 * share(key)).toFixed(1)}% ${key}`);
  if (process.env.SLIPS)
    console.log(
      `${slips.length} slips: ${figures.join(', ')}`,
      textsOf(({ placed, mended }) => !placed || !mended),
    );
});

const share = (key, among = slips) => among.filter((slip) => slip[key]).length / among.length;
const textsOf = (test) => slips.filter(test).map(({ text }) => text);

it('gives at least 98% of slips one diagnostic in the right place, or needs none', () =>
  expect(share('placed'), textsOf(({ placed }) => !placed).join('\n')).toBeGreaterThanOrEqual(0.98));

it('reads rightly or repairs at least 95%', () =>
  expect(share('mended'), textsOf(({ mended }) => !mended).join('\n')).toBeGreaterThanOrEqual(0.95));

// Typos are most of the slips, and would hide a rarer kind that is never repaired.
it.each(SLIP_KINDS)('reads rightly or repairs at least 80% of the kind: %s', (kind) => {
  const ofKind = slips.filter((slip) => slip.kind === kind);
  expect(share('mended', ofKind)).toBeGreaterThanOrEqual(0.8);
});

it('offers a wrong correction for at most 1%', () =>
  expect(share('misled'), textsOf(({ misled }) => misled).join('\n')).toBeLessThanOrEqual(0.01));

it('gives no wrong value in silence', () => expect(textsOf(({ silent }) => silent)).toEqual([]));

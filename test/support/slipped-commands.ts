// Valid commands to make slips in. They are model-written.
import { isDeepStrictEqual } from 'node:util';
import { memoryDirectory, types } from 'argspan';
import { P, valueFrom } from './parsing.js';
import { flag, given, listed, prose, quote, textOf, value, word } from './slips.js';

const entries = (key, names) => names.map((name, index) => ({ id: `${key}${index}`, [key]: name }));
export const context = {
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
const GRAMMARS = [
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
  [P().arg('member').arg('duration', { ...optional, anywhere: true }).arg('text', optional), [
    [word('Theodora'), word('20 minutes'), prose('too loud')],
    [word('Wendell'), prose('too loud'), word('3 weeks')]]],
  [P().arg('date', { anywhere: true }).keyword('to', optional).arg('text'), [
    [prose('to oil the gate'), word('tomorrow at 7pm')]]],
  [P().arg('member').arg('amount', { anywhere: true }), [[value('300'), word('Little Octavia')]]],
  [P().arg('channel').flag('roles', 'role').args('+').separator('|').finish().flag('length', 'duration').finish(), [
    [word('giveaways'), ...option('roles', listed(word('Event Team')), prose('|'), listed(word('Veterans'))), ...option('length', word('2 hours'))]]],
  [P().arg('channel', optional).arg('color', optional).arg('text'), [
    [word('#giveaways'), word('magenta'), prose('doors are open')]]],
  [P().arg('member').arg('int', optional).arg('duration', optional).arg('text'), [
    [word('Anastasia'), value('20'), word('3 hours'), prose('name calling')]]],
  [P().arg('language').arg('language').arg('text'), [[listed(word('Swedish')), listed(word('Italian')), prose('god morgon')]]],
];

/** Each command with its parser, and whether it has a string or some text, in which a stray word is no mistake. */
export const COMMANDS = GRAMMARS.flatMap(([parser, commands]) =>
  commands.map((parts) => ({ parser, parts, loose: parts.some(({ role }) => role === 'prose' || role === 'quote') })),
);

/** What became of a damaged command. It is `mended` if it is read as it was meant, or that is offered. */
export async function outcomeOf(command, text) {
  const { parser, parts } = command;
  const parse = (input) => parser.parseAsync(input, context);
  command.meant ??= await valueFrom(parser, textOf(parts), context);
  const isMeant = (result) => isDeepStrictEqual(result.value, command.meant);
  const result = await parse(text);
  if (result.ok) return { mended: isMeant(result), silent: !isMeant(result) };
  const { diagnostics, fixed, choices = fixed === undefined ? [] : [fixed] } = result.report;
  const mended = (await Promise.all(choices.map(parse))).some(isMeant);
  return { diagnostics, mended, misled: fixed !== undefined && !mended };
}

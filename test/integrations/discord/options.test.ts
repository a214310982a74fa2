// What an argument's options mean to a slash command.
import { Command, defineType, Router } from 'argspan';
import { slashCommands } from 'argspan/discord';
import { expect, it } from 'vitest';
import { P } from '../../support/parsing.js';
import { option, startBot } from './bot.js';

const shows = (name, parser) =>
  parser.attach(new Command(name)).execute((ctx, { arguments: _, ...named }) => ctx.reply(JSON.stringify(named)));
const town = defineType({
  name: 'town',
  parse: (text) => text,
  complete: (_, __, earlier) => [Object.entries(earlier).flat().join('-') || 'none'],
});
// biome-ignore format: a flag reads best on one line
const trip = shows('trip', P()
  .arg('days', 'int', { anywhere: true })
  .arg('speaks', 'language')
  .arg('town', town)
  .flag('stops', town).args('+').separator(',').finish());
const [days, speaks] = [option('days', 4, 3), option('speaks', 3, 'Italian')];

it('gives each its own option', () =>
  expect(slashCommands(new Router({ help: false }).add(trip))[0].options).toMatchObject([
    { name: 'days', type: 4, required: true },
    { name: 'speaks', type: 3, required: true, autocomplete: true },
    { name: 'town', type: 3, required: true, autocomplete: true },
    { name: 'stops', type: 3, required: false, autocomplete: true },
  ]));

it('splits a list at its separator', async () => {
  const { use } = await startBot([trip]);
  const { content } = await use('trip', [
    days,
    speaks,
    option('town', 3, 'Pisa'),
    option('stops', 3, 'La Spezia, Lucca'),
  ]);
  expect(JSON.parse(content)).toEqual({ days: 3, speaks: 'it', town: 'Pisa', stops: ['La Spezia', 'Lucca'] });
});

it.each([
  [[days, speaks, option('town', 3, '', true)], ['days-3-speaks-it']],
  [[days, option('speaks', 3, 'zzzz'), option('town', 3, '', true)], ['days-3']],
  [[speaks, option('stops', 3, '', true)], ['speaks-it']],
  [[option('speaks', 3, 'Ukrai', true)], ['Ukrainian']],
])('completes with the other options that are right (%#)', async (options, values) => {
  const { use } = await startBot([trip]);
  expect((await use('trip', options)).body.choices.map(({ value }) => value)).toEqual(values);
});

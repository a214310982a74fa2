import { Command, DefinitionError, Router } from 'argspan';
import { expect, it } from 'vitest';
import { chat } from '../support/chat.js';

const named = (name) => new Command(name).execute((ctx) => ctx.reply(name));

it('adds none of some commands if one cannot be added', async () => {
  const { router, send } = chat([named('ping')]);
  const fresh = named('pong').alias('ping');
  expect(() => router.add(named('other'), fresh)).toThrow(DefinitionError);
  expect([(await send('!other')).outcome, (await send('!pong')).outcome]).toEqual(['ignored', 'ignored']);
  expect(() => router.add(named('pong'))).not.toThrow();
});

it('gives an alias to all of its routers, or to none', async () => {
  const shared = named('ping');
  const { send } = chat([shared]);
  const other = new Router().add(shared, named('pong'));
  expect(() => shared.alias('pong')).toThrow(DefinitionError);
  expect((await send('!pong')).outcome).toBe('ignored');
  expect(() => other.add(named('p'))).not.toThrow();
});

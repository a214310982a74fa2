import { Command, cooldown, DefinitionError, Router, render } from 'argspan';
import * as locales from 'argspan/locales';
import { testChat } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { P } from '../support/parsing.js';

const daily = () => new Command('daily').check(cooldown(60_000)).execute((ctx) => ctx.reply('Paid'));
const { report } = P().arg('int').parse('x');

describe.each([
  [{ coolingDown: 'Slow down' }, '.coolingDown must be a function. Write { coolingDown: () => "Slow down" }.'],
  [{ refused: () => 'No.' }, '.refused must be a string. Write { refused: "Your sentence" }.'],
  [{ done: null }, '.done must be a string.'],
  [{ missing: 7 }, '.missing must be a function. Write { missing: () => "Your sentence" }.'],
])('the catalogue %o', (messages, remedy) => {
  it.each([
    ['translations.it', () => new Router({ translations: { it: messages } })],
    ['context.messages', () => new Router({ context: { messages } })],
  ])('is refused as %s, with the remedy (%#)', (place, use) => {
    expect(use).toThrow(DefinitionError);
    expect(use).toThrow(place + remedy);
  });

  it('goes to onError from a context that is a function, and the caller is told that something went wrong', async () => {
    const [errors, answers] = [[], []];
    const router = new Router({ prefix: '!', context: () => ({ messages }), onError: (error) => errors.push(error) });
    const message = { text: '!daily', author: { id: '1' }, reply: (text) => void answers.push(text) };
    expect(await router.add(daily()).handle(message)).toBe('failed');
    expect(errors.map(String)).toEqual([expect.stringContaining(`DefinitionError: context.messages${remedy}`)]);
    expect(answers).toEqual([locales.en.handlerFailed]);
  });
});

it.each([
  ['parse', (messages) => P().arg('int').parse('x', { messages })],
  ['usage', (messages) => P().arg('int').usage({ messages })],
  ['render', (messages) => render(report, { messages })],
])('with no router, %s minds only the sentences of reports', (_, use) => {
  expect(() => use({ missing: 7 })).toThrow('messages.missing must be a function');
  expect(use({ coolingDown: 'Slow down' })).toEqual(use({}));
});

it.each([['de'], [[locales.de]], [() => locales.de]])('refuses %# in place of a catalogue', (messages) =>
  expect(() => new Router({ context: { messages } })).toThrow('context.messages must be a catalogue'),
);

it.each([
  ['a key of its own', { greeting: 7, toString: 'x' }],
  ['a key that is no longer said', { formatIs: 'x', writeWholeDate: () => 'x' }],
  ['an entry that is undefined', { refused: undefined }],
])('takes a catalogue with %s', async (_, more) => {
  const italian = { coolingDown: () => 'Piano.', ...more };
  const chat = testChat(
    new Router({ prefix: '!', translations: { it: italian }, context: { locale: 'it' } }).add(daily()),
  );
  await chat.send('!daily');
  expect((await chat.send('!daily')).replies).toEqual(['Piano.']);
});

it('takes the whole entry as its translations', async () => {
  const chat = testChat(new Router({ prefix: '!', translations: locales, context: { locale: 'uk' } }));
  expect((await chat.send('!help')).replies[0]).toContain(locales.uk.helpCommands);
});

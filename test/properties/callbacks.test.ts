// Every function that an author can give us may throw, reject or never settle. None of that may end the process.
import { setTimeout as sleep } from 'node:timers/promises';
import { ArgParser, Command, defineType, fail, Router, types } from 'argspan';
import { pattern } from 'argspan/pattern';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { holds } from './holds.js';

const broken = () => new Error('broken');
const BEHAVIOURS = {
  works: (answer) => answer,
  'is slow': (answer) => sleep(0, answer),
  throws: () => {
    throw broken();
  },
  rejects: () => Promise.reject(broken()),
  'rejects late': () => sleep(4).then(() => Promise.reject(broken())),
  'never settles': () => new Promise(() => {}),
};

/** Those that a parse calls, and that it waits for only so long. */
const OF_A_PARSE =
  'parse other complete match schema map refine rule from of items places where fetch search visible heard';
/** These are not awaited, so a promise from them is no more than a wrong value. */
const SYNCHRONOUS = 'known';
const OF_THE_ROUTER = 'prefix context onReject onError check handler reply reject accept';
const CALLBACKS = [OF_A_PARSE, SYNCHRONOUS, OF_THE_ROUTER].join(' ').split(' ');

const ID = '123456789012345678';
const ann = { id: ID, displayName: 'Ann' };

/** Parsers that use each callback, with some messages for each. `act` runs a callback. */
function commandsWith(act) {
  const own = (name) =>
    defineType({
      name,
      words: '1-2',
      parse: (text) => act(name, text === name ? text : fail('No', { suggestion: text === 'near' ? name : undefined })),
      complete: () => act('complete', [name]),
    });
  const schema = { '~standard': { version: 1, vendor: 'test', validate: (value) => act('schema', { value }) } };
  const derived = types
    .int()
    .map((value) => act('map', value))
    .refine(() => act('refine', true));
  const P = new ArgParser();
  const token = (type, id) => `<token type="${type}" attribute="name" id="${id}"/>`;
  const sources = { Item: () => act('items', [{ name: 'key' }]), Place: () => act('places', [{ name: 'sink' }]) };
  return {
    own: [
      P.arg(own('parse'), { args: '+' }).arg(own('other'), { optional: true }),
      'parse other',
      'near',
      'other parse',
      'p',
    ],
    either: [P.arg(types.oneOf(own('parse'), own('other'), 'duration')).arg('text'), 'other x', '2h y z', 'near x'],
    built: [P.arg(types.match(/d\d/, () => act('match', 1))).arg(types.schema(schema)), 'd6 x', 'x d6', 'd 6 x'],
    derived: [P.arg(derived, { args: '+' }).refine(() => act('rule', true)), '1,2 3', '1o', '1 x'],
    pay: [
      P.arg('member', { from: [() => act('from', ann), 'author'] }).arg(types.amount({ of: () => act('of', 10) })),
      ...['half', 'bob all', `<@${ID}> 5`, 'half bob', 'me 50%', 'b', ''],
    ],
    put: [
      pattern(`<pattern>${token('Item|Place', 'a')} in ${token('Place', 'b')}</pattern>`, sources, {
        where: () => act('where', true),
      }),
      ...['key in sink', 'kye in sink', 'key in s'],
    ],
  };
}

const MESSAGES = Object.entries(commandsWith(() => {})).flatMap(([name, [, ...texts]]) =>
  texts.map((text) => [name, text]),
);

function contextWith(act, behaviours) {
  const bob = { id: '2', value: { id: '2', displayName: 'Bob' }, names: ['Bob'], visible: () => act('visible', true) };
  const members = {
    known: () => (behaviours.known === 'throws' ? act('known') : []),
    fetch: () => act('fetch', Promise.resolve({ id: ID, value: ann, names: ['Ann'] })),
    search: () => act('search', Promise.resolve([bob])),
  };
  const limits = { typeTimeout: 2, lookupTimeout: 2 };
  return { author: ann, directory: { members }, limits, onError: () => act('heard') };
}

const unhandled = [];
const note = (reason) => unhandled.push(reason);
beforeAll(() => {
  process.on('unhandledRejection', note);
  vi.spyOn(console, 'error').mockImplementation(() => {});
});
afterAll(() => {
  process.off('unhandledRejection', note);
  vi.restoreAllMocks();
});

async function expectNothingUnhandled() {
  await sleep(8);
  expect(unhandled.splice(0)).toEqual([]);
}

const behaviour = fc.constantFrom(...Array(7).fill('works'), ...Object.keys(BEHAVIOURS));
const behaviours = fc.record(Object.fromEntries(CALLBACKS.map((name) => [name, behaviour])));
const actor = (chosen) => (name, answer) => BEHAVIOURS[chosen[name]](answer);
const message = fc.constantFrom(...MESSAGES);

holds(
  'whatever its callbacks do, a parse ends and leaves nothing unhandled',
  [behaviours, message],
  async (chosen, [name, text]) => {
    const [parser] = commandsWith(actor(chosen))[name];
    const context = contextWith(actor(chosen), chosen);
    // An author's exception is the caller's to hear, so each of these may reject. None may hang.
    await Promise.allSettled(
      ['parse', 'parseAsync', 'complete'].map(async (method) => await parser[method](text, context)),
    );
    await expectNothingUnhandled();
  },
);

holds(
  'whatever its callbacks do, a router never rejects and leaves nothing unhandled',
  [behaviours, message, fc.boolean()],
  async (chosen, [name, text], asks) => {
    const act = actor(chosen);
    const command = new Command(name, commandsWith(act)[name][0])
      .check(() => act('check', true))
      .execute((ctx) => {
        ctx.reply('Not awaited');
        return act('handler');
      });
    const router = new Router({
      prefix: () => act('prefix', '!'),
      context: () => act('context', contextWith(act, chosen)),
      onReject: chosen.onReject === 'works' ? undefined : () => act('onReject'),
      onError: () => act('onError'),
    }).add(asks ? command.prompt({ timeout: 3 }) : command);
    const answering = { reply: () => act('reply'), reject: () => act('reject'), accept: () => act('accept') };
    const handled = Promise.all(
      [`!${name} ${text}`, '5', '!help'].map(async (typed, index) => {
        await sleep(index);
        return router.handle({ text: typed, author: ann, message: {}, ...answering });
      }),
    );
    const mayHang = OF_THE_ROUTER.split(' ').some((each) => chosen[each] === 'never settles');
    await (mayHang ? Promise.race([handled, sleep(8)]) : handled);
    await expectNothingUnhandled();
  },
);

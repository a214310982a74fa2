import { Router } from 'argspan';
import { audit, testChat } from 'argspan/testing';
import { expect, it } from 'vitest';
import { commands } from '../../examples/bot/index.js';
import { marked } from '../support/parsing.js';

const router = () => new Router({ prefix: '!' }).add(...commands);
const lists = { members: ['Ann', 'Bob', 'Big Bob'], roles: ['Helpers'], channels: ['general', 'mod-log'] };
const talk = () => testChat(router(), { ...lists, now: new Date('2030-06-04T12:00:00Z') });

it('passes the audit', async () => expect(await audit(router(), lists)).toEqual([]));

it.each([
  ['!add 1 2.5', undefined, '3.5'],
  ['!ban bob for 2 days spam --silent', undefined, 'Would ban Bob for 2 days, silently: spam'],
  [
    '!ban big bob 1w --notify general,mod-log',
    undefined,
    'Would ban Big Bob for 1 week, telling general and mod-log: No reason given',
  ],
  ['!pay bob 2.5k', undefined, 'Would pay Bob 2500 of your 25000 coins'],
  ['!pay half', { replyTo: 'Bob' }, 'Would pay Bob 12500 of your 25000 coins'],
  ['!profile rename Captain', undefined, 'Would rename Ann to Captain'],
  ['!profile colour red', { replyTo: 'Bob' }, 'Would colour Bob #ff0000'],
  ['!role add me helpers', undefined, 'Would give Helpers to Ann'],
  [
    '!remind tomorrow at 9am bread',
    undefined,
    expect.stringMatching(/Wednesday,? 5 June 2030 at 09:00 \(UTC\) I will say: bread$/),
  ],
  ['!remind me tomorrow at 9am bread', undefined, expect.stringMatching(/ 09:00 \(UTC\) I will say: bread$/)],
  [
    '!remind me to call mum tomorrow at 5pm',
    undefined,
    expect.stringMatching(/5 Jun.* 17:00 \(UTC\) I will say: call mum$/),
  ],
  ['!poll Lunch? pizza, pad thai', undefined, 'Lunch?\n1. pizza\n2. pad thai'],
  ['!poll What to eat? pizza | fish, chips', undefined, 'What to eat?\n1. pizza\n2. fish, chips'],
  ['!poll "Which tea?" green black', undefined, 'Which tea?\n1. green\n2. black'],
])('answers %j', async (text, sending, reply) =>
  expect(await talk().send(text, sending)).toEqual({ outcome: 'ran', replies: [reply] }),
);

it.each([
  ['!ban 2d bob spam', 'swapped_arguments:2d', '!ban bob 2d spam'],
  ['!roll 2 d6', 'incorrect_argument_type:2 d6', '!roll 2d6'],
  ['!role add helpers bob', 'swapped_arguments:helpers', '!role add bob helpers'],
  ['!profile bob colur red', 'expected_word:colur', '!profile bob color red'],
  ['!ban bob --silent --notify general', 'conflicting_arguments:--notify general', undefined],
  ['!remind in 3 weeks tea', 'not_allowed:in 3 weeks', undefined],
])('has one diagnostic for %j, and the line to try', async (text, mistake, line) => {
  const { outcome, replies, report } = await talk().send(text);
  expect([outcome, marked(report), /^Try: (.*)/m.exec(replies[0])?.[1]]).toEqual(['rejected', [mistake], line]);
});

it('corrects two typos in one line', async () => {
  const { replies } = await talk().send('!ban big bbo 2 wekes spam');
  expect(replies[0].match(/^(?:Try|Or): .*/gm)).toEqual(['Try: !ban Big Bob 2 weeks spam']);
});

it('asks before a ban for good', async () => {
  const { send } = talk();
  expect((await send('!ban big bob spam')).replies).toEqual([
    expect.stringMatching(/^Ban for good\?\ntarget: Big Bob\n/),
  ]);
  expect((await send('yes')).replies).toEqual(['Would ban Big Bob for good: spam']);
});

it('asks for what a payment lacks', async () => {
  const { send } = talk();
  expect((await send('!pay')).replies).toEqual([expect.stringContaining('Who gets it?')]);
  expect((await send('big bob')).replies).toEqual([expect.stringContaining('How many coins?')]);
  expect((await send('all')).replies).toEqual(['Would pay Big Bob 25000 of your 25000 coins']);
});

it('lists its commands by category, on one page', async () => {
  const [list] = (await talk().send('!help')).replies;
  expect(list.match(/^[\w ]+:$/gm)).toEqual([
    'Everyday:',
    'Fun:',
    'Shop:',
    'Moderation:',
    'Adventure:',
    'Other commands:',
  ]);
  expect(list.split('Other commands:')[1].match(/^!\w+/gm)).toEqual(['!help']);
});

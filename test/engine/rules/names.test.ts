import { describe, expect, it } from 'vitest';
import { P, reportFrom, valueFrom } from '../../support/parsing.js';
import { bob, sam, server, verdictOn, wendell } from '../../support/server.js';

const DAY = 86_400_000;

describe('in a reply to Sam', () => {
  const reply = { repliedTo: { id: '1', author: sam } };
  const ban = P().arg('member', { from: 'reply' }).arg('duration', { optional: true }).arg('text');

  it.each([
    ['2d spam', [sam, 2 * DAY, 'spam']],
    ['bob 2d spam', [bob, 2 * DAY, 'spam']],
    ['2d sam did it again', [sam, 2 * DAY, 'sam did it again']],
  ])('%j is clear', async (input, values) =>
    expect((await valueFrom(ban, input, { ...server, ...reply })).arguments).toEqual(values),
  );

  it.each([
    ['2d @bob spam', 'ambiguous_value:@bob'],
    ['bob was insulted', 'ambiguous_value:bob'],
    ['spam 2d again', 'not_found:spam'],
  ])('%j may be about someone else, and no guess is offered', async (input, mistake) =>
    expect(await verdictOn(ban, input, reply)).toEqual([mistake, undefined]),
  );

  it('offers a mention that stands after the length as the person, and as text', async () => {
    const { choices } = await reportFrom(ban, '2d @bob spam', { ...server, ...reply });
    expect(choices).toEqual([`<@${bob.id}> 2d spam`, '2d "@bob spam"']);
  });

  it('takes a mention for the person, though nothing follows it', async () => {
    const warn = P().arg('member', { from: 'reply' }).arg('text');
    for (const input of ['@bob', '@sam'])
      expect(await verdictOn(warn, input, reply)).toEqual(['missing_required_argument:', undefined]);
  });
});

it('does not turn on the caller when the author of the message replied to is unknown', async () => {
  const parser = P().arg('member', { from: ['reply', 'author'] });
  const repliedTo = { id: '1' };
  expect(await verdictOn(parser, '', { repliedTo })).toEqual(['not_found:', undefined]);
  expect((await valueFrom(parser, 'bob', { ...server, repliedTo })).arguments).toEqual([bob]);
});

describe('`and` after a list of people', () => {
  const kick = P().arg('member', { args: '+' }).arg('text');

  it('joins the list where a name follows', async () => {
    const [people, why] = (await valueFrom(kick, '@bob and @sam raid', server)).arguments;
    expect([people.map(({ displayName }) => displayName), why]).toEqual([['Bob', 'Sam'], 'raid']);
  });

  it('begins the text where no name follows', async () =>
    expect((await valueFrom(kick, 'wendell and then some', server)).arguments).toEqual([[wendell], 'and then some']));
});

describe('a second name, where there is room for one', () => {
  const warn = P().arg('member').arg('text');

  it.each(['@bob @sam', 'bob, sam and wendell'])('is reported where the text is only names: %s', async (input) =>
    expect((await reportFrom(warn, input, server)).diagnostics[0].code).toBe('invalid_argument_amount'),
  );

  it.each([
    ['bob sam', 'sam'],
    ['bob, sam was hurt', 'sam was hurt'],
    ['@bob @sam was hurt', '@sam was hurt'],
  ])('is text in %s', async (input, text) =>
    expect((await valueFrom(warn, input, server)).arguments).toEqual([bob, text]),
  );
});

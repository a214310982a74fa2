import { Command, Router } from 'argspan';
import { testChat } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { P } from '../../support/parsing.js';

const echo = (ctx, { arguments: values }) =>
  ctx.reply(`${ctx.path.join(' ')}: ${values.map((value) => value.displayName ?? value)}`);
const command = (name, parser) => parser.attach(new Command(name)).execute(echo);
const text = P().arg('text');

async function answerTo(input, ...commands) {
  const router = new Router({ prefix: '!', reportStyle: 'compact', suggestCommands: true }).add(...commands);
  const { replies } = await testChat(router, { members: [{ id: '100000000000000001', displayName: 'Kim' }] }).send(
    input,
  );
  const offers = replies.join().match(/(?<=^(?:Try|Or): ).*/gm);
  return offers ?? replies.join();
}

describe('a name with no space after it', () => {
  it.each([
    ['!kick<@100000000000000001>', command('kick', P().arg('member')), 'kick: Kim'],
    ['!翻译你好', command('翻译', text), '翻译: 你好'],
    ['!wiki東京', command('wiki', text), 'wiki: 東京'],
  ])('runs in %s', async (input, own, answer) => expect(await answerTo(input, own)).toBe(answer));

  it.each([
    ['!flip3', command('flip', P().arg('int')), '!flip 3'],
    ['!kickkim', command('kick', P().arg('member')), '!kick kim'],
    ['!timerme 5m', command('timer', P().arg('duration')), '!timer 5m'],
    ['!high score', command('highscore', P()), '!highscore'],
  ])('is corrected in %s', async (input, own, offer) => expect(await answerTo(input, own)).toEqual([offer]));

  it.each([
    ['!echoing', command('echo', text)],
    ['!kickstart', command('kick', P().arg('member'))],
  ])('is not seen in %s', async (input, own) => expect(await answerTo(input, own)).toBe(''));
});

describe('a near miss that a text could take', () => {
  const withSubcommand = () => command('todo', text).subcommand(command('delete', text), command('list', P()));
  const withOverload = () => new Command('todo').overload(P().keyword('delete').arg('text'), echo).overload(text, echo);

  it.each([withSubcommand, withOverload])('is a choice (%#)', async (make) =>
    expect(await answerTo('!todo delte milk', make())).toEqual(['!todo delete milk', '!todo "delte milk"']),
  );

  it.each([withSubcommand, withOverload])('is no word of its own (%#)', async (make) =>
    expect(await answerTo('!todo deleted files', make())).toBe('todo: deleted files'),
  );

  it('is no short everyday word', async () =>
    expect(await answerTo('!todo lost', withSubcommand())).toBe('todo: lost'));
});

describe('overloads that all refuse a word', () => {
  const gold = () =>
    new Command('gold')
      .overload(P().arg('color', { optional: true }), echo)
      .overload(P().arg('number'), echo)
      .overload(P().arg('number'), echo);

  it('name what each wants, and each usage once', async () => {
    const answer = await answerTo('!gold ???', gold());
    expect(answer).toContain('`???` is not a color or a number');
    expect(answer.match(/Usage: .*/g)).toEqual(['Usage: !gold [color]', 'Usage: !gold <number>']);
  });
});

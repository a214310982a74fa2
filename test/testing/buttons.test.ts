import { Command, DefinitionError, Router } from 'argspan';
import { testChat } from 'argspan/testing';
import { describe, expect, it } from 'vitest';
import { open } from '../integrations/discord/testing/chat.js';
import { P } from '../support/parsing.js';

const RUN = 'Run the corrected command';
const NOON = new Date('2030-06-05T12:00Z');
const router = () =>
  new Router({ prefix: '!' }).add(
    P()
      .arg('when', 'date')
      .attach(new Command('at'))
      .execute((ctx, { when }) => ctx.reply(`${ctx.author.displayName} ${when.toISOString()}`)),
  );

describe.each([
  ['testChat', async (options) => testChat(router(), { members: ['Ann', 'Bob'], now: NOON, ...options })],
  ['testDiscord', (options) => open(router(), { now: NOON, ...options })],
])('%s', (_, start) => {
  it('lists the buttons, and gives what a press causes', async () => {
    const { send, press } = await start({ buttons: true });
    const { buttons } = await send('!at tomorrow at 7');
    expect(buttons).toEqual([expect.stringContaining('7am'), expect.stringContaining('7pm')]);
    expect(await press(buttons[1], { author: 'Bob' })).toMatchObject({ outcome: 'refused', replies: { length: 1 } });
    expect(await press(buttons[1])).toMatchObject({
      outcome: 'ran',
      replies: ['Ann 2030-06-06T19:00:00.000Z'],
      buttons: [],
    });
    expect((await press(buttons[0])).outcome).toBe('ignored');
  });

  it("presses the presser's own button, and by the clock of the press", async () => {
    const { send, press } = await start({ buttons: true });
    await send('!at in 2 huors', { author: 'Bob' });
    await send('!at in 3 huors');
    const { replies } = await press(RUN, { author: 'Bob', now: new Date('2030-06-05T12:01Z') });
    expect(replies).toEqual(['Bob 2030-06-05T14:01:00.000Z']);
  });

  it('says what is wrong with a press', async () => {
    const [plain, chat] = [await start({}), await start({ buttons: true })];
    expect(await plain.send('!at in 2 huors')).not.toHaveProperty('buttons');
    await expect(plain.press(RUN)).rejects.toThrow('Open it with { buttons: true }');
    await expect(chat.press(RUN)).rejects.toThrow(DefinitionError);
    await chat.send('!at in 2 huors');
    await expect(chat.press('Go')).rejects.toThrow(`no button 'Go'. Press one of '${RUN}'`);
  });
});

it("testDiscord presses a handler's own buttons", async () => {
  const row = (disabled) => [{ type: 1, components: [{ type: 2, style: 1, customId: 'hit', label: 'Hit', disabled }] }];
  const game = new Command('game').execute(async ({ message }) => {
    const table = await message.reply({ content: '15', components: row(false) });
    table
      .awaitMessageComponent()
      .then((press) => press.update({ content: `21 for ${press.user.displayName}`, components: row(true) }));
  });
  const { send, press } = await open(new Router({ prefix: '!' }).add(game), { buttons: true });
  expect((await send('!game')).buttons).toEqual(['Hit']);
  expect((await press('Hit', { author: 'Bob' })).replies).toEqual(['21 for Bob']);
  await expect(press('Hit')).rejects.toThrow('is disabled');
});

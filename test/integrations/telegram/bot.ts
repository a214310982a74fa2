import { Router } from 'argspan';
import { middleware } from 'argspan/telegram';
import { Bot } from 'grammy';
import { onTestFinished, vi } from 'vitest';
import { ALICE, GROUP, startStandIn } from './stand-in.js';

export { ALICE, BOB, GROUP, LEAVER, ME, startStandIn } from './stand-in.js';

/** The fields of a message by an anonymous admin, and of one by someone who posts as their channel. */
export const ANONYMOUS = { from: { id: 1087968824, is_bot: true, first_name: 'Group' }, sender_chat: GROUP };
export const AS_CHANNEL = {
  from: { id: 136817688, is_bot: true, first_name: 'Channel' },
  sender_chat: { id: -1009876543210, type: 'channel', title: 'News' },
};
export const PRIVATE = { chat: { id: ALICE.id, type: 'private', first_name: 'alice' } };

/** An entity over the first place where a text has `part`. */
export const entity = (type, text, part, more = {}) => ({
  type,
  offset: text.indexOf(part),
  length: part.length,
  ...more,
});

/** The update of a press on a button under one of the bot's messages. */
export const pressOf = (message, from = ALICE, row = 0) => ({
  callback_query: { id: '77', from, message, data: message.reply_markup.inline_keyboard[row][0].callback_data },
});

/** A real grammY bot that polls a stand-in until the test ends. `more` are routers behind the first. */
export async function startBot(commands, { router: routerOptions = {}, more = [], ...given } = {}) {
  const server = await startStandIn();
  // On a busy machine, an update must not count as handled before its answers are sent.
  const options = { longestHoldUp: Number.POSITIVE_INFINITY, ...given };
  const [errors, passed] = [[], []];
  const handled = new Set();
  const bot = new Bot('1:token', { client: { apiRoot: server.apiRoot } });
  const onError = (error) => errors.push(error);
  const router = new Router({ prefix: '!', mention: true, errorLimit: false, onError, ...routerOptions });
  bot.use((ctx, next) => next().then(() => handled.add(ctx.update.update_id)));
  for (const each of [router.add(...commands), ...more]) bot.use(middleware(each, options));
  bot.use((ctx) => passed.push(ctx.callbackQuery?.data ?? ctx.msg.text));
  const polling = bot.start();
  onTestFinished(async () => {
    await bot.stop();
    await polling;
    server.close();
  });

  /** Waits until an update is handled, and gives the texts of the messages that the bot has sent since the last. */
  async function handle(update) {
    const id = server.deliver(update);
    await vi.waitUntil(() => handled.has(id), { timeout: 10_000, interval: 2 });
    return server.sent.splice(0).map(({ text }) => text);
  }
  return {
    ...server,
    bot,
    router,
    errors,
    passed,
    handle,
    tell: (text, more = {}) => handle({ message: server.message(text, more) }),
    ask: async (text, more = {}) => (await server.post(text, more)).text,
    /** The bot's latest message that is still there. */
    latest: () => [...server.shown.values()].at(-1),
    callsOf: (name) => server.calls.filter(({ method }) => method === name),
  };
}

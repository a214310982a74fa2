import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { Router } from 'argspan';
import { middleware } from 'argspan/telegram';
import { Bot } from 'grammy';
import { onTestFinished, vi } from 'vitest';

const person = (id, first_name, more = {}) => ({ id, is_bot: false, first_name, ...more });
export const [ALICE, BOB, LEAVER] = [
  person(101, 'alice', { username: 'alice' }),
  person(102, 'bob', { username: 'bob' }),
  person(103, 'Gone'),
];
const STATUS = new Map([
  [ALICE, 'member'],
  [BOB, 'member'],
  [LEAVER, 'left'],
]);
const ME = { id: 1, is_bot: true, first_name: 'Test', username: 'TestBot' };

/** As much of the Bot API as a polling bot needs, on 127.0.0.1. */
export async function startStandIn() {
  const [updates, sent, failures] = [[], [], []];
  const events = new EventEmitter();
  const refuse = (error_code, description) => ({ ok: false, error_code, description });
  const methods = {
    getMe: () => ({ result: ME }),
    deleteWebhook: () => ({ result: true }),
    async getUpdates({ offset = 0, limit }) {
      if (limit !== 1 && updates.length < Math.max(offset, 1)) await once(events, 'update');
      return { result: updates.filter(({ update_id }) => update_id >= offset) };
    },
    getChatMember({ user_id }) {
      const [user, status] = [...STATUS].find(([{ id }]) => id === user_id) ?? [];
      return user ? { result: { user, status } } : refuse(400, 'Bad Request: user not found');
    },
    sendMessage(body) {
      if (body.text.length > 4096) return refuse(400, 'Bad Request: message is too long');
      return { result: { message_id: sent.push(body) } };
    },
  };
  const server = createServer(async (request, response) => {
    const method = request.url.split('/').at(-1);
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString() || '{}');
    const answer =
      failures[0]?.method === method ? refuse(failures.shift().code, 'Planned') : await methods[method](body);
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ ok: true, ...answer }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const say = (text, more = {}) => {
    const id = updates.length + 1;
    updates.push({
      update_id: id,
      message: { message_id: id, date: 1, chat: { id: -5, type: 'group' }, from: ALICE, text, ...more },
    });
    events.emit('update');
  };
  const next = () => vi.waitUntil(() => sent.shift(), { timeout: 10_000, interval: 2 });
  return {
    apiRoot: `http://127.0.0.1:${server.address().port}`,
    say,
    next,
    post: (text, more = {}) => say(text, more) ?? next(),
    failNext: (method, code) => failures.push({ method, code }),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

/** A real grammY bot that polls a stand-in until the test ends. */
export async function startBot(commands) {
  const server = await startStandIn();
  const [errors, passed] = [[], []];
  const bot = new Bot('1:token', { client: { apiRoot: server.apiRoot } });
  bot.use(
    middleware(
      new Router({ prefix: '!', mention: true, errorLimit: false, onError: (error) => errors.push(error) }).add(
        ...commands,
      ),
    ),
  );
  bot.use((ctx) => passed.push(ctx.message.text));
  const polling = bot.start();
  onTestFinished(async () => {
    await bot.stop();
    await polling;
    server.close();
  });
  return { ...server, errors, passed, ask: async (text, more = {}) => (await server.post(text, more)).text };
}

import { EventEmitter, once } from 'node:events';
import { createServer } from 'node:http';
import { vi } from 'vitest';

const person = (id, first_name, more = {}) => ({ id, is_bot: false, first_name, ...more });
export const ALICE = person(7_000_101, 'alice', { username: 'alice' });
export const BOB = person(7_000_102, 'bob', { username: 'bob' });
export const LEAVER = person(7_000_103, 'Gone', { username: 'leaver' });
export const ME = { id: 1, is_bot: true, first_name: 'Test', username: 'TestBot' };
export const GROUP = { id: -1001234567890, type: 'supergroup', title: 'Tea room', username: 'tearoom' };

const refuse = (error_code, description, more = {}) => ({ ok: false, error_code, description, ...more });

/** As much of the Bot API as a polling bot needs, on 127.0.0.1. */
export async function startStandIn() {
  const [updates, sent, calls, failures] = [[], [], [], []];
  /** What `getChatMember` tells, by ID. */
  const members = new Map(
    [
      { user: ME, status: 'administrator' },
      { user: ALICE, status: 'member' },
      { user: BOB, status: 'member' },
      { user: LEAVER, status: 'left' },
    ].map((member) => [member.user.id, member]),
  );
  /** The bot's messages as the chat shows them now, by ID. */
  const shown = new Map();
  const webhook = { url: '' };
  const events = new EventEmitter();
  let lastId = 1000;
  /** Each message takes a second. */
  let date = 0;

  function change(message_id, changes) {
    const old = shown.get(message_id);
    if (!old) return refuse(400, 'Bad Request: message to edit not found');
    const edited = { ...old, reply_markup: undefined, ...changes };
    if (JSON.stringify(edited) === JSON.stringify(old)) return refuse(400, 'Bad Request: message is not modified');
    shown.set(message_id, edited);
    return { result: edited };
  }

  const methods = {
    getMe: () => ({ result: ME }),
    deleteWebhook: () => ({ result: true }),
    setMyCommands: () => ({ result: true }),
    getWebhookInfo: () => ({ result: webhook }),
    setMessageReaction: () => ({ result: true }),
    answerCallbackQuery: () => ({ result: true }),
    editEphemeralMessageReplyMarkup: () => ({ result: true }),
    deleteEphemeralMessage: ({ ephemeral_message_id }) => ({ result: shown.delete(ephemeral_message_id) }),
    async getUpdates({ offset = 0, limit }) {
      if (limit !== 1 && updates.length < Math.max(offset, 1)) await once(events, 'update');
      return { result: updates.filter(({ update_id }) => update_id >= offset) };
    },
    getChatMember: ({ user_id }) =>
      members.has(user_id) ? { result: members.get(user_id) } : refuse(400, 'Bad Request: user not found'),
    sendMessage(body) {
      const buttons = body.reply_markup?.inline_keyboard?.flat() ?? [];
      if (body.text.length > 4096) return refuse(400, 'Bad Request: message is too long');
      if (buttons.some(({ callback_data = '' }) => Buffer.byteLength(callback_data) > 64)) {
        return refuse(400, 'Bad Request: BUTTON_DATA_INVALID');
      }
      sent.push(body);
      const id = ++lastId;
      const ids = body.ephemeral_message_parameters ? { message_id: 0, ephemeral_message_id: id } : { message_id: id };
      const { chat_id, text, reply_markup } = body;
      shown.set(id, { ...ids, date: ++date, from: ME, chat: { ...GROUP, id: chat_id }, text, reply_markup });
      return { result: shown.get(id) };
    },
    editMessageText: ({ message_id, text, reply_markup }) => change(message_id, { text, reply_markup }),
    editMessageReplyMarkup: ({ message_id, reply_markup }) => change(message_id, { reply_markup }),
    deleteMessage: ({ message_id }) =>
      shown.delete(message_id) ? { result: true } : refuse(400, 'Bad Request: message to delete not found'),
  };
  const server = createServer(async (request, response) => {
    const method = request.url.split('/').at(-1);
    const body = JSON.parse(Buffer.concat(await request.toArray()).toString() || '{}');
    if (!['getMe', 'deleteWebhook', 'getUpdates', 'getWebhookInfo'].includes(method)) calls.push({ method, ...body });
    const answer = failures[0]?.method === method ? failures.shift().answer : await methods[method](body);
    response.setHeader('content-type', 'application/json').end(JSON.stringify({ ok: true, ...answer }));
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  /** Queues an update, and gives its ID. */
  function deliver(update) {
    const update_id = updates.length + 1;
    updates.push({ update_id, ...update });
    events.emit('update');
    return update_id;
  }
  const message = (text, more = {}) => ({
    message_id: updates.length + 1,
    date: ++date,
    chat: GROUP,
    from: ALICE,
    text,
    ...more,
  });
  const say = (text, more = {}) => void deliver({ message: message(text, more) });
  const next = () => vi.waitUntil(() => sent.shift(), { timeout: 10_000, interval: 2 });
  return {
    apiRoot: `http://127.0.0.1:${server.address().port}`,
    members,
    webhook,
    calls,
    sent,
    shown,
    deliver,
    message,
    say,
    next,
    post: (text, more = {}) => say(text, more) ?? next(),
    failNext: (method, code, description = 'Planned', more = {}) =>
      failures.push({ method, answer: refuse(code, description, more) }),
    close() {
      server.close();
      server.closeAllConnections();
    },
  };
}

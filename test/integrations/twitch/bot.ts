import { ApiClient } from '@twurple/api';
import { StaticAuthProvider } from '@twurple/auth';
import { ChatClient } from '@twurple/chat';
import { Router } from 'argspan';
import { connect } from 'argspan/twitch';
import { onTestFinished, vi } from 'vitest';
import { IDS, SCOPES, startServer } from './server.js';

/** The tags of a reply to someone. */
export const replyTo = (login) => ({
  'reply-parent-msg-id': 'parent',
  'reply-parent-user-id': IDS[login],
  'reply-parent-user-login': login,
  'reply-parent-display-name': login,
});

/** A real Twurple client in #stream. It is a moderator unless `isAlwaysMod` is off, so Twurple does not space its lines. */
export async function startBot(
  commands,
  { router: routerOptions = {}, withApi = false, isAlwaysMod = true, ...options } = {},
) {
  const server = await startServer();
  // Without this, Twurple would send its token to Twitch.
  vi.stubEnv('TWURPLE_MOCK_API_PORT', server.port);
  const authProvider = new StaticAuthProvider('id', 'token', SCOPES);
  const logger = { minLevel: 'critical' };
  const client = new ChatClient({
    authProvider,
    hostName: server.hostName,
    ssl: false,
    channels: ['stream'],
    isAlwaysMod,
    logger,
  });
  onTestFinished(() => client.quit());

  const errors = [];
  const onError = (error) => errors.push(error.message);
  const router = new Router({ prefix: '!', mention: true, errorLimit: false, onError, ...routerOptions }).add(
    ...commands,
  );
  const work = ['handle', 'pressed', 'deleted'].map((method) => vi.spyOn(router, method));
  const api = withApi ? new ApiClient({ authProvider, logger }) : undefined;
  const disconnect = connect(router, client, { api, ...options });
  await new Promise((joined) => client.onJoin(joined) && client.connect());

  /** Lines keep their order, so after a ping's answer each side has read all that the other sent before. */
  const roundTrip = () =>
    new Promise((resolve) => {
      const listener = client.irc.onNamedMessage('PONG', () => resolve(client.irc.removeMessageListener(listener)));
      client.irc.sendRaw('PING :sync');
    });
  /** The texts that the bot has sent since the last call, once it has nothing more to do. */
  async function answers() {
    await roundTrip();
    await new Promise(setImmediate);
    await Promise.all(work.flatMap(({ mock }) => mock.results.map(({ value }) => value)));
    await roundTrip();
    return server.said.splice(0).map(({ text }) => text);
  }
  const tell = (text, tags = {}) => server.say(text, tags) && answers();
  return {
    ...server,
    client,
    router,
    errors,
    disconnect,
    roundTrip,
    answers,
    tell,
    ask: async (text, tags = {}) => (await tell(text, tags)).join('\n'),
    notice: (id, channel = 'stream') =>
      server.send(`@msg-id=${id} :tmi.twitch.tv NOTICE #${channel} :Not sent.`) ?? answers(),
  };
}

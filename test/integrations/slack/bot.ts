import { App } from '@slack/bolt';
import { Router } from 'argspan';
import { connect } from 'argspan/slack';
import { ANN, GENERAL, startStandIn, TEAM } from './stand-in.js';

const SENDING = ['chat.postMessage', 'chat.postEphemeral', 'respond'];

/** A real Bolt app whose Web API is at `slackApiUrl`. It listens nowhere: a test hands it each event. */
function appAt(slackApiUrl) {
  const receiver = { init() {}, start() {}, stop() {} };
  const clientOptions = { slackApiUrl, retryConfig: { retries: 1, minTimeout: 0 } };
  return new App({ token: 'xoxb-test', receiver, clientOptions, logLevel: 'error' });
}

export const buttonsOf = ({ blocks = [] }) => blocks.flatMap(({ elements = [] }) => elements);

/** An app on the stand-in. Each of its means to act gives the messages that the bot then sent. */
export async function startBot(commands, { router: routerOptions = {}, ...options } = {}) {
  const server = await startStandIn();
  const app = appAt(server.url);
  // Bolt asks who it is as it starts. No event is handled before the answer.
  await app.processEvent({ body: { event: { type: 'hello' } }, ack: async () => {} });
  server.calls.length = 0;
  const errors = [];
  const onError = (error) => errors.push(error.message);
  const router = new Router({ prefix: '!', mention: true, errorLimit: false, onError, ...routerOptions }).add(
    ...commands,
  );
  const disconnect = connect(router, app, { messageDelay: 0, ...options });

  async function deliver(body) {
    const before = server.calls.length;
    await app.processEvent({
      body: { team_id: TEAM, ...body },
      ack: async () => void server.calls.push({ method: 'ack' }),
    });
    return server.calls.slice(before).filter(({ method }) => SENDING.includes(method));
  }
  const event = (fields) =>
    deliver({
      type: 'event_callback',
      event: { type: 'message', channel: GENERAL.id, channel_type: 'channel', ...fields },
    });
  const message = (text, more = {}) => ({ type: 'message', user: ANN.id, text, ts: server.stamp(), ...more });
  const tell = (text, more = {}) => event(message(text, more));
  return {
    ...server,
    app,
    router,
    errors,
    disconnect,
    event,
    message,
    tell,
    ask: async (text, more = {}) => (await tell(text, more)).map((post) => post.text).join('\n'),
    slash: (...typed) => deliver(server.slashOf(...typed)),
    edit: (old, changes) =>
      event({ subtype: 'message_changed', ts: server.stamp(), message: { ...old, ...changes }, previous_message: old }),
    remove: ({ ts }) => event({ subtype: 'message_deleted', ts: server.stamp(), deleted_ts: ts }),
    press: (post, { user = ANN, index = 0 } = {}) =>
      deliver({
        type: 'block_actions',
        team: { id: TEAM },
        user: { id: user.id },
        channel: { id: GENERAL.id },
        response_url: `${server.url}respond`,
        container: {
          channel_id: GENERAL.id,
          thread_ts: post.thread_ts,
          is_ephemeral: post.response_type === 'ephemeral',
        },
        actions: [buttonsOf(post)[index]],
      }),
  };
}

import type { BlockButtonAction, SlackActionMiddlewareArgs } from '@slack/bolt';
import type { Bridge, Press } from '../../platform/index.js';
import type { Authorized, Installations } from './installations.js';
import type { Slack, Typed } from './platform.js';
import { textPosts } from './replying/posts.js';

export type Pressed = Pick<SlackActionMiddlewareArgs<BlockButtonAction>, 'action' | 'body' | 'ack' | 'respond'> &
  Authorized;

/** Runs what a button offers, or tells the person who pressed, privately, why not. */
export async function takePress(pressed: Pressed, bridge: Bridge<Slack>, installations: Installations): Promise<void> {
  const { action, body, respond, context } = pressed;
  const { user, container } = body;
  const buttonId = action.value ?? '';
  await pressed.ack();
  const workspace = installations.workspaceOf(pressed);
  await workspace.learn([{ id: user.id, label: undefined }]);
  const author = workspace.accountOf(user.id);
  const thread_ts: string | undefined = container.thread_ts ?? body.message?.thread_ts;

  async function reply(text: string): Promise<void> {
    const placing = { response_type: 'ephemeral' as const, replace_original: false, ...(thread_ts && { thread_ts }) };
    for (const post of textPosts(text, false, undefined)) await respond({ ...post, ...placing });
  }
  // The router's `context` may take the language from the author of the message, so that is the presser here.
  const message = { ...body.message, type: 'message', channel: container.channel_id, user: user.id } as Typed;
  const press: Press<Slack> = { author, message, identity: context.botUserId, locale: author.locale, reply };
  const wasOffered = bridge.offers(buttonId);
  await bridge.router.pressed(buttonId, press);

  // The router takes the buttons off other messages. A private one can be reached only through a press on it.
  const isUsedUp = wasOffered && !bridge.offers(buttonId);
  if (container.is_ephemeral && isUsedUp) await respond({ delete_original: true });
}

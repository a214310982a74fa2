import { InteractionResponseType, InteractionType, MessageFlags, MessageType } from 'discord.js';
import type { MessageData } from '../data.js';
import { checkModal } from './message-limits.js';
import { post, rewrite } from './messages.js';
import { type Asked, known, type Routes } from './route.js';

const { ChannelMessageWithSource, DeferredChannelMessageWithSource, DeferredMessageUpdate, UpdateMessage, Modal } =
  InteractionResponseType;
const AS_RESPONSE = { type: MessageType.ChatInputCommand };

const stateOf = ({ server }: Asked, token: string) => known(server.interactions.get(token), 'Webhook');

function responseOf(asked: Asked, token: string, id: string): MessageData | undefined {
  return asked.server.messages.get(id === '@original' ? (stateOf(asked, token).originalId ?? '') : id);
}

/** An edit ends the "thinking…", and cannot change who sees the message. */
function edit(asked: Asked, message: MessageData): MessageData {
  const flags = (message.flags & MessageFlags.Ephemeral) | (Number(asked.body.flags ?? 0) & ~MessageFlags.Ephemeral);
  return Object.assign(rewrite(asked, message), { flags });
}

function firstResponse(asked: Asked, token: string): MessageData | undefined {
  const { server, body } = asked;
  const { channel, pressedId = '' } = stateOf(asked, token);
  const data = (body.data ?? {}) as Asked['body'];
  if (body.type === ChannelMessageWithSource) return post(asked, channel, data, AS_RESPONSE);
  if (body.type === Modal) checkModal(data);
  // After these two, the message that has the button stands for the first response.
  if (body.type === UpdateMessage)
    return edit({ ...asked, body: data }, known(server.messages.get(pressedId), 'Message'));
  if (body.type === DeferredMessageUpdate) return server.messages.get(pressedId);
  if (body.type !== DeferredChannelMessageWithSource) return undefined;
  const flags = Number(data.flags ?? 0) | MessageFlags.Loading;
  return server.post(server.population.bot.user, channel, '', { ...AS_RESPONSE, flags });
}

export const INTERACTION_ROUTES: Routes = {
  'POST /interactions/:/:/callback': (asked, id, token) => {
    const message = firstResponse(asked, token);
    const state = Object.assign(stateOf(asked, token), { originalId: message?.id });
    const type = state.pressedId ? InteractionType.MessageComponent : InteractionType.ApplicationCommand;
    if (asked.query.get('with_response') !== 'true') return undefined;
    return {
      interaction: { id, type, response_message_id: message?.id },
      resource: { type: asked.body.type, message },
    };
  },
  'POST /webhooks/:/:': (asked, _, token) => {
    const original = responseOf(asked, token, '@original');
    // The first follow-up to a "thinking…" is an edit of it.
    if (original && original.flags & MessageFlags.Loading) return edit(asked, original);
    return post(asked, stateOf(asked, token).channel, asked.body, AS_RESPONSE);
  },
  'GET /webhooks/:/:/messages/:': (asked, _, token, id) => known(responseOf(asked, token, id), 'Message'),
  'PATCH /webhooks/:/:/messages/:': (asked, _, token, id) =>
    edit(asked, known(responseOf(asked, token, id), 'Message')),
  'DELETE /webhooks/:/:/messages/:': (asked, _, token, id) =>
    void asked.server.messages.delete(known(responseOf(asked, token, id), 'Message').id),
};

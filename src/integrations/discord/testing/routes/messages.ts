import {
  ChannelType,
  RESTJSONErrorCodes as Code,
  GatewayDispatchEvents as Event,
  MessageFlags,
  type PermissionResolvable,
} from 'discord.js';
import type { ChannelData, MessageData } from '../data.js';
import { replyingTo } from '../server.js';
import { Form } from './form.js';
import { checkMessage } from './message-limits.js';
import { type Asked, known, permit, Refused, type Routes } from './route.js';

const PAGE_SIZE = 50;
/** What a message can hold besides text. */
const PARTS = ['embeds', 'components', 'poll', 'sticker_ids'];
/** A server's own, as `name:id`, or one of Unicode's: a picture, a flag or a key cap. */
const EMOJI = /:\d+$|^\p{Extended_Pictographic}|^\p{Regional_Indicator}|\u20e3$/u;

type Body = Asked['body'];

/** Tells the test what the bot says, and gives it as the fields of a message. Only an edit may hold nothing. */
function say({ files, server, said }: Asked, body: Body, isEdit = false): Body & { content?: string } {
  const { content, embeds, components, flags } = body as Body & { content?: string };
  checkMessage(body, files);
  const parts = Object.entries({ ...body, files: files.map(({ name }) => name) }).filter(
    ([key, value]) => [...PARTS, 'files'].includes(key) && value && !(Array.isArray(value) && value.length === 0),
  );
  if (content?.trim()) said(content);
  else if (parts.length > 0) said(JSON.stringify(Object.fromEntries(parts)));
  else if (!isEdit) throw new Refused(400, Code.CannotSendAnEmptyMessage, 'Cannot send an empty message');
  const attachments =
    files.length > 0 ? server.attachments(files.map(({ name, size }) => ({ name, size }))) : undefined;
  const fields = Object.entries({ content, embeds, components, flags, attachments });
  return Object.fromEntries(fields.filter(([, value]) => value !== undefined));
}

/** A new message of the bot. */
export function post(asked: Asked, channel: ChannelData, body: Body, more: object = {}): MessageData {
  const { server } = asked;
  const fields = say(asked, body);
  const message = server.post(server.population.bot.user, channel, fields.content ?? '', { ...fields, ...more });
  asked.drew(message);
  return message;
}

/** Changes a message of the bot as the request says. */
export function rewrite(asked: Asked, message: MessageData): MessageData {
  Object.assign(message, say(asked, asked.body, true));
  if (asked.body.components) asked.drew(message);
  return message;
}

/** A channel in which the bot has some permissions. A private chat has no permissions to lack. */
function channelWith({ server, guild }: Asked, id: string, needed: PermissionResolvable = []): ChannelData {
  const channel = known(server.channel(id), 'Channel');
  const held = guild.channels.cache.get(id)?.permissionsFor(guild.client.user);
  if (held?.has('ViewChannel') === false) throw new Refused(403, Code.MissingAccess, 'Missing Access');
  permit(held?.has(needed) ?? true);
  return channel;
}

/** The newest comes first. What only one person was shown is not in the channel. */
function messagesIn(asked: Asked, channelId: string): MessageData[] {
  const { id } = channelWith(asked, channelId);
  const isThere = ({ channel_id, flags }: MessageData) => channel_id === id && !(flags & MessageFlags.Ephemeral);
  return [...asked.server.messages.values()].filter(isThere).reverse();
}

const messageIn = (asked: Asked, channelId: string, id: string) =>
  known(
    messagesIn(asked, channelId).find((message) => message.id === id),
    'Message',
  );

function remove({ server, gateway }: Asked, { id: channel_id, guild_id }: ChannelData, ids: string[]): undefined {
  for (const id of ids) {
    if (server.messages.delete(id)) gateway.announce(Event.MessageDelete, { id, channel_id, guild_id });
  }
}

function history(asked: Asked, channelId: string): MessageData[] {
  const { query } = asked;
  const all = messagesIn(asked, channelId);
  const limit = Number(query.get('limit') ?? PAGE_SIZE);
  new Form({ limit }).number('limit', 1, 100);
  // The message that a page starts from may be deleted by now, so only its ID is compared.
  const newerThan = (id: string) => all.filter((message) => BigInt(message.id) > BigInt(id));
  const [before, after, around] = ['before', 'after', 'around'].map((key) => query.get(key));
  if (after) return newerThan(after).slice(-limit);
  if (before) return all.filter((message) => BigInt(message.id) < BigInt(before)).slice(0, limit);
  const start = around ? Math.max(0, newerThan(around).length - Math.floor(limit / 2)) : 0;
  return all.slice(start, start + limit);
}

function editChannel(asked: Asked, id: string): ChannelData {
  const channel = channelWith(asked, id, 'ManageChannels');
  const holdsPosts = channel.type === ChannelType.GuildForum || channel.type === ChannelType.GuildMedia;
  new Form(asked.body)
    .text('name', 100, 1)
    .text('topic', holdsPosts ? 4096 : 1024)
    .number('rate_limit_per_user', 0, 21_600);
  return Object.assign(channel, asked.body);
}

function react(asked: Asked, channelId: string, id: string, emoji: string): undefined {
  messageIn(asked, channelId, id);
  if (!EMOJI.test(emoji)) throw new Refused(400, Code.UnknownEmoji, 'Unknown Emoji');
}

function removeMany(asked: Asked, channelId: string): undefined {
  new Form(asked.body).list('messages', 100, 2);
  return remove(asked, channelWith(asked, channelId, 'ManageMessages'), asked.body.messages as string[]);
}

export const MESSAGE_ROUTES: Routes = {
  'POST /users/@me/channels': ({ server, body }) =>
    server.privateChatWith(known(server.user(String(body.recipient_id)), 'User')),
  'GET /channels/:': (asked, id) => channelWith(asked, id),
  'PATCH /channels/:': editChannel,
  'POST /channels/:/typing': (asked, id) => void channelWith(asked, id),
  'GET /channels/:/messages': history,
  'GET /channels/:/messages/:': messageIn,
  'POST /channels/:/messages': (asked, id) => {
    const needed = asked.guild.channels.cache.get(id)?.isThread() ? 'SendMessagesInThreads' : 'SendMessages';
    const replied = asked.server.messages.get(repliedIdIn(asked.body) ?? '');
    return post(asked, channelWith(asked, id, needed), asked.body, replied && replyingTo(replied));
  },
  'PATCH /channels/:/messages/:': (asked, channelId, id) => rewrite(asked, messageIn(asked, channelId, id)),
  'DELETE /channels/:/messages/:': (asked, channelId, id) => {
    const isOwn = messageIn(asked, channelId, id).author === asked.server.population.bot.user;
    return remove(asked, channelWith(asked, channelId, isOwn ? [] : 'ManageMessages'), [id]);
  },
  'POST /channels/:/messages/bulk-delete': removeMany,
  'PUT /channels/:/messages/:/reactions/:/@me': react,
};

export const repliedIdIn = (body: Body | undefined): string | undefined =>
  (body?.message_reference as { message_id?: string } | undefined)?.message_id;

import type { Context } from 'grammy';
import type { Message } from 'grammy/types';
import type { Directory, Named, Roster } from '../../../index.js';
import { channelOf, idOf, repliedMessage } from '../message.js';
import type { Telegram } from '../platform.js';
import { peopleOf } from './people.js';
import type { Seen } from './seen.js';

/** `t.me/c/<chat>/<message>` or `t.me/<username>/<message>`, with or without a topic between the two. */
const LINK = /^(?:https?:\/\/)?(?:t|telegram)\.me\/(c\/\d+|\w+)\/(?:\d+\/)?(\d+)\/?(?:\?(\S*))?$/i;

/** The Bot API cannot list chats, so there is only the one that the message is in. */
function channelsOf(message: Message): Roster<Named> {
  const { id, username } = message.chat;
  const { id: place, name } = channelOf(message);
  const entry = { id: String(id), value: { id: String(id), name }, names: username ? [name, username] : [name] };
  return {
    known: () => [entry],
    get: (wanted) => (wanted === entry.id || wanted === place ? entry : undefined),
    idPattern: /^-\d{7,16}$/,
  };
}

/** The Bot API cannot fetch a message, so there is only the one that is replied to. */
function messagesOf(message: Message): Roster<Telegram['posted']> {
  const replied = repliedMessage(message);
  const id = replied ? idOf(replied) : '';
  const { id: chat, username } = message.chat;
  const here = [`c/${String(chat).replace(/^-100/, '')}`, username?.toLowerCase()];
  return {
    known: () => (replied ? [{ id, value: { ...replied, id }, names: [] }] : []),
    // Messages are counted from 1, and the number in `/purge 10` is none of them.
    idPattern: new RegExp(`^(?:[1-9]\\d{3,9}${replied ? `|${id}` : ''})$`),
    linkedId(link) {
      const [, where, number, query = ''] = LINK.exec(link) ?? [];
      if (where === undefined) return undefined;
      // A link to a comment has the number of the post that it is under.
      return here.includes(where.toLowerCase()) && !query.includes('comment=') ? number : `${where}/${number}`;
    },
  };
}

export function directoryOf(ctx: Context, message: Message, text: string, seen: Seen): Directory {
  return {
    ...peopleOf(ctx, message, text, seen),
    channels: channelsOf(message),
    messages: { ...messagesOf(message), partial: true },
  };
}

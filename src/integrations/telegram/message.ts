import type { Message, MessageEntity } from 'grammy/types';
import type { Named } from '../../index.js';
import type { RepliedTo } from '../../platform/index.js';
import { accountOf, authorOf, titleOf } from './directory/account.js';
import type { Account, AttachedFile } from './platform.js';

/** The type of each kind of file, where Telegram tells none. An animation is a document too, so it comes first. */
const FILE_TYPES = {
  animation: 'video/mp4',
  document: undefined,
  photo: 'image/jpeg',
  video: 'video/mp4',
  video_note: 'video/mp4',
  audio: 'audio/mpeg',
  voice: 'audio/ogg',
  sticker: 'image/webp',
};

/** Stands for a message whose ID Telegram does not tell. */
const UNKNOWN_ID = '?';

interface AnyFile {
  file_id: string;
  file_name?: string;
  file_size?: number;
  mime_type?: string;
  is_video?: boolean;
  is_animated?: boolean;
}

export const entitiesOf = (message: Message): MessageEntity[] => message.entities ?? message.caption_entities ?? [];

/** A message's ID within its chat. Every ephemeral one has the `message_id` 0. */
export const idOf = ({ message_id, ephemeral_message_id: ephemeral }: Message): string =>
  ephemeral === undefined ? String(message_id) : `e${ephemeral}`;

/** A date is in whole seconds. Within one second, the later message has the higher ID. */
export const timeOf = ({ date, message_id }: Message): number => date * 1e6 + (message_id % 1e6);

export const groupOf = ({ chat }: Message): Named | undefined =>
  chat.type === 'group' || chat.type === 'supergroup' ? { id: String(chat.id), name: chat.title } : undefined;

/** The comments under one post of a channel, or a chain of replies. A topic is a channel of its own. */
export function threadOf({ message_id, message_thread_id: thread, is_topic_message }: Message): string | undefined {
  return thread === undefined || thread === message_id || is_topic_message ? undefined : String(thread);
}

/** Each topic is a place of its own, so that talk in one does not answer a question in another. */
export function channelOf({ chat, is_topic_message, message_thread_id, direct_messages_topic }: Message): Named {
  const topic = is_topic_message ? message_thread_id : direct_messages_topic?.topic_id;
  return { id: topic === undefined ? String(chat.id) : `${chat.id}/${topic}`, name: titleOf(chat) };
}

/** A message that is no reply points at the root of its thread: the start of a topic, or a channel's post. */
export function repliedMessage({ reply_to_message: replied }: Message): Message | undefined {
  return replied?.forum_topic_created || replied?.is_automatic_forward ? undefined : replied;
}

/** Telegram leaves out a message that is deleted or that the bot may not see. A quote or a thread still shows the reply. */
function repliesToUnseen(message: Message): boolean {
  // Outside a topic, only a reply joins another message's thread.
  return !message.reply_to_message && (message.quote !== undefined || threadOf(message) !== undefined);
}

/** Telegram may leave out the ephemeral message that this one replies to, such as the bot's private question. */
export const mayReplyToEphemeral = ({ ephemeral_message_id, reply_to_message, external_reply }: Message): boolean =>
  ephemeral_message_id !== undefined && !reply_to_message && !external_reply;

/** A reply has no `author` where Telegram does not tell who is meant. */
export function repliedToOf(message: Message): (RepliedTo & { author?: Account }) | undefined {
  const by = (author: Account | undefined) => author && { author };
  const replied = repliedMessage(message);
  if (replied) return { id: idOf(replied), ...by(authorOf(replied)) };
  const { external_reply: external, reply_to_story: story } = message;
  if (story) return { id: `${story.chat.id}/s/${story.id}`, ...by(authorOf({ sender_chat: story.chat })) };
  if (!external) return repliesToUnseen(message) ? { id: UNKNOWN_ID } : undefined;
  // A message of another chat or topic cannot be read, but its author is who is meant.
  const { origin, chat, message_id } = external;
  return {
    id: chat && message_id ? `${chat.id}/${message_id}` : UNKNOWN_ID,
    ...(origin.type === 'user' && { author: accountOf(origin.sender_user) }),
  };
}

/** A message has at most one file. Each file of an album is a message of its own. */
export function attachmentsOf(message: Message): AttachedFile[] {
  const kind = (Object.keys(FILE_TYPES) as AttachedFile['kind'][]).find((each) => message[each]);
  // A photo comes in several sizes, the largest last.
  const file: AnyFile | undefined = kind === 'photo' ? message.photo?.at(-1) : kind && message[kind];
  if (!kind || !file) return [];
  const moving = file.is_video ? 'video/webm' : file.is_animated ? 'application/x-tgsticker' : undefined;
  const contentType = file.mime_type ?? moving ?? FILE_TYPES[kind];
  return [{ id: file.file_id, name: file.file_name ?? kind, size: file.file_size ?? 0, contentType, kind }];
}

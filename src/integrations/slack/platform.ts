import type { SlashCommand, types, webApi } from '@slack/bolt';
import type { Named } from '../../index.js';
import type { Attachment } from '../../platform/index.js';

/** Someone, as `users.info` gives them. */
export type User = NonNullable<webApi.UsersInfoResponse['user']>;

/** Slack's user, with the name that Slack shows for them. If Slack would not tell, there is only the ID. */
export type Account = User & { id: string; displayName: string };

/** A message that a person wrote. After an edit, it is the message as it is now. */
export type Typed = types.GenericMessageEvent | types.FileShareMessageEvent | types.ThreadBroadcastMessageEvent;

/** A file of a message. A request for its `url` needs the bot's token, and the scope `files:read`. */
export interface SharedFile extends Attachment {
  url: string | undefined;
}

/** An answer that is more than text. */
export interface Content {
  /** With `blocks`, Slack shows it only in notifications. */
  text?: string;
  blocks?: types.AnyBlock[];
  attachments?: types.MessageAttachment[];
  unfurl_links?: boolean;
  unfurl_media?: boolean;
}

/**
 * Narrows a parser's or a command's values to Slack's own. Nothing changes at run time.
 *
 * @example
 * new Command<Slack>('zone').execute((ctx) => ctx.reply(ctx.author.tz ?? 'unknown'));
 */
export interface Slack {
  /** A slash command has the key `command`. */
  message: Typed | SlashCommand;
  user: Account;
  member: Account;
  /** A user group. Its `name` is the handle, without the `@`. */
  role: Named;
  channel: Named;
  attachment: SharedFile;
  /** Its `id` is its `ts`. */
  posted: NonNullable<webApi.ConversationsRepliesResponse['messages']>[number] & { id: string };
  replyContent: Content;
  sent: webApi.ChatPostMessageResponse;
}

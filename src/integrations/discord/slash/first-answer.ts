// What a slash command's first answer holds decides how it can be sent.
import { type Client, type InteractionEditReplyOptions, type InteractionReplyOptions, MessageFlags } from 'discord.js';
import { flagsOf } from '../replying/post.js';

/** So many bytes are uploaded well within Discord's three seconds. */
const QUICK_UPLOAD = 128 * 1024;
/** An edit can set no other flags. */
const EDITABLE = MessageFlags.SuppressEmbeds | MessageFlags.IsComponentsV2;
const MENTION = /<@[!&]?\d+>|@everyone|@here/;

/** The size of a URL, a path or a stream is unknown, and discord.js reads it to its end before it sends anything. */
function sizeOf(file: unknown): number {
  const content = (file as { attachment?: unknown }).attachment ?? file;
  return content instanceof Uint8Array ? content.length : Number.POSITIVE_INFINITY;
}

export const isSlowToSend = ({ files }: InteractionReplyOptions): boolean =>
  (files ?? []).reduce((bytes: number, file) => bytes + sizeOf(file), 0) > QUICK_UPLOAD;

function mayPing({ allowedMentions, content, components }: InteractionReplyOptions, client: Client): boolean {
  // With no rule at all, the answer to an interaction pings people.
  const { parse, users, roles } = allowedMentions ?? client.options.allowedMentions ?? { parse: ['users'] };
  return (
    [parse, users, roles].some((allowed) => allowed?.length) && MENTION.test(JSON.stringify([content, components]))
  );
}

/** An edit notifies nobody, is not read aloud, and cannot become a voice message. A `secret` answer pings nobody anyway. */
export function needsNewMessage(options: InteractionReplyOptions, secret: boolean, client: Client): boolean {
  const isVoice = (flagsOf(options) & MessageFlags.IsVoiceMessage) !== 0;
  return isVoice || options.tts === true || (!secret && mayPing(options, client));
}

export function asEdit(options: InteractionReplyOptions): InteractionEditReplyOptions {
  const { ephemeral: _, ...shown } = options;
  return { ...shown, flags: flagsOf(options) & EDITABLE || undefined };
}

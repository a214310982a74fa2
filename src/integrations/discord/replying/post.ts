import {
  type BaseMessageOptionsWithPoll,
  type InteractionReplyOptions,
  MessageFlags,
  MessageFlagsBitField,
  type MessageFlagsResolvable,
  type MessageMentionOptions,
} from 'discord.js';
import type { Manner } from '../../../commands/incoming.js';
import { messagesOf } from './block.js';

/** What every send and edit is made of. */
export interface Post extends BaseMessageOptionsWithPoll {
  allowedMentions: MessageMentionOptions;
  flags?: number;
}

/** Even when asked to ping, a post reaches only people: never a role, and never everyone. */
const mentions = (ping: boolean): MessageMentionOptions => ({ parse: ping ? ['users'] : [], repliedUser: ping });

export const post = (content: string, ping = false) => ({ content, allowedMentions: mentions(ping) });

/** discord.js takes flags in many forms, and still takes `ephemeral` as an option of its own. */
interface Flagged {
  flags?: unknown;
  ephemeral?: boolean;
}

export function flagsOf({ flags, ephemeral }: Flagged): number {
  return (
    new MessageFlagsBitField((flags ?? 0) as MessageFlagsResolvable).bitfield | (ephemeral ? MessageFlags.Ephemeral : 0)
  );
}

export const isPrivate = (options: Flagged) => (flagsOf(options) & MessageFlags.Ephemeral) !== 0;

export const privately = <T extends object>(options: T & Flagged) => ({
  ...options,
  flags: flagsOf(options) | MessageFlags.Ephemeral,
});

/** What `ctx.reply` was given, as messages. Where its text takes several, all that is not text goes with the last. */
export function postsOf(
  answer: string | object,
  { ping, notice: _, replacing: _replacing, asks: _asks, buttons: _buttons, ...own }: Manner,
): Post[] {
  const given: InteractionReplyOptions = { ...own, ...(typeof answer === 'string' ? { content: answer } : answer) };
  const { content, allowedMentions = mentions(ping), flags: _flags, ephemeral: _ephemeral, ...rest } = given;
  const flags = flagsOf(given);
  const shared = flags === 0 ? { allowedMentions } : { allowedMentions, flags };
  const texts = messagesOf(content ?? '').map((text) => ({ ...shared, content: text }));
  // Blank text alone is no answer. Options that hold nothing are the handler's mistake, of which Discord will tell.
  if (typeof answer === 'string' && Object.keys(rest).length === 0) return texts;
  return [...texts.slice(0, -1), { ...rest, ...(texts.at(-1) ?? shared) }];
}

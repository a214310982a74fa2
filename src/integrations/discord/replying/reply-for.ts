import type { MessageMentionOptions } from 'discord.js';
import { rejection } from '../../../commands/replying/rejection.js';
import { chatMessagesWith } from '../../../diagnostics/chat-messages.js';
import type { Messages } from '../../../diagnostics/messages.js';
import type { Report } from '../../../diagnostics/report.js';
import { Input } from '../../../engine/input/input.js';
import { directoryOf } from '../directory/directory.js';
import type { Discord } from '../platform.js';
import { blockOf } from './block.js';
import { post } from './post.js';

/**
 * A report as options for `message.reply`: one code block that pings nobody.
 *
 * @example
 * if (!result.ok) return message.reply(replyFor(result.report, { message }));
 */
export function replyFor(
  report: Report,
  options: {
    /** The message that was parsed. With it, mentions are drawn as names. */
    message?: Discord['message'];
    /** Uses an `ansi` block, which not every client colours. */
    color?: boolean;
    messages?: Partial<Messages>;
    /** `'compact'` is plain sentences that fit a phone. */
    style?: 'rich' | 'compact';
  } = {},
): { content: string; allowedMentions: MessageMentionOptions; failIfNotExists: false } {
  const { message, color, messages, style } = options;
  // Only `connect` can put a broken-up fence together again when it is pasted.
  const texts = [report.fixed ?? report.choices ?? []].flat().filter((text) => !text.includes('``'));
  const offers = texts.map((text) => ({ input: new Input(text) }));
  const bare = { ...report, fixed: undefined, choices: undefined };
  const answer = rejection(bare, { messages: chatMessagesWith(messages), offers, style });
  return { ...post(blockOf(answer, message && directoryOf(message), color).block), failIfNotExists: false };
}

import type { MessageMentionOptions } from 'discord.js';
import { rejection } from '../../../commands/replying/rejection.js';
import { type Messages, messagesWith } from '../../../diagnostics/messages.js';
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
  } = {},
): { content: string; allowedMentions: MessageMentionOptions; failIfNotExists: false } {
  const { message, color, messages } = options;
  // Only `connect` can put a broken-up fence together again when it is pasted.
  const texts = [report.fixed ?? report.choices ?? []].flat().filter((text) => !text.includes('``'));
  const answer = rejection(
    { ...report, choices: undefined },
    messagesWith(messages),
    [],
    texts.map((text) => ({ input: new Input(text) })),
  );
  return { ...post(blockOf(answer, message && directoryOf(message), color)), failIfNotExists: false };
}

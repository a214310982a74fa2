// One command of a Sapphire bot, moved to argspan.
import { type Args, Command, type MessageCommand } from '@sapphire/framework';
import { ArgParser, parseInput } from 'argspan';
import { contextFrom, type Discord, replyFor } from 'argspan/discord';
import type { Message } from 'discord.js';

const warn = new ArgParser<Discord>().arg('target', 'member').arg('reason', 'text');

export class WarnCommand extends Command {
  override async messageRun(message: Message, _: Args, { commandPrefix }: MessageCommand.RunContext) {
    const text = parseInput(message.content, commandPrefix)?.text ?? '';
    const result = await warn.parseAsync(text, contextFrom(message));
    if (!result.ok) return message.reply(replyFor(result.report, { message }));
    const { target, reason } = result.value;
    return message.reply({ content: `Warned ${target}: ${reason}`, allowedMentions: { parse: [] } });
  }
}

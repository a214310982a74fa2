// One command of a plain discord.js bot, moved to argspan: client.on('messageCreate', onMessage)
import { ArgParser, parseInput } from 'argspan';
import { contextFrom, type Discord, replyFor } from 'argspan/discord';
import type { Message } from 'discord.js';

const warn = new ArgParser<Discord>().arg('target', 'member').arg('reason', 'text');

export async function onMessage(message: Message) {
  const input = parseInput(message.content, '!');
  if (message.author.bot || input?.name.toLowerCase() !== 'warn') return;

  const result = await warn.parseAsync(input.text, contextFrom(message));
  if (!result.ok) return message.reply(replyFor(result.report, { message })).catch(console.error);
  const { target, reason } = result.value;
  return message.reply({ content: `Warned ${target}: ${reason}`, allowedMentions: { parse: [] } }).catch(console.error);
}

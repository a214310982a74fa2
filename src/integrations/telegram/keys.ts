import type { Message, User } from 'grammy/types';
import { Recent } from '../../platform/index.js';

const EPHEMERAL_KEPT = 2000;
/** A key is in base 36, since it must fit into a button's data. */
const BASE = 36;

function plainKeyOf({ chat, from, message_id, ephemeral_message_id: ephemeral }: Message, bot: User): string {
  const own = ephemeral === undefined ? [message_id] : [from?.id ?? 0, ephemeral];
  return [bot.id, chat.id, ...own].map((part) => part.toString(BASE)).join('/');
}

/** Whether the ID of a button was made for a message to this bot. */
export const holdsKeyOf = (buttonId: string, bot: User): boolean => buttonId.includes(`:${bot.id.toString(BASE)}/`);

/**
 * Tells each message from all others, to any bot. Telegram may give a new ephemeral message the ID of an old one, and
 * the router would then take the same command, typed again, for a second delivery.
 */
export class Keys {
  private readonly uses = new Recent<{ date: number; count: number }>(EPHEMERAL_KEPT);

  /** Notes a new message. A second delivery has the same date. */
  note(message: Message, bot: User): void {
    if (message.ephemeral_message_id === undefined) return;
    const key = plainKeyOf(message, bot);
    const last = this.uses.get(key);
    if (last?.date !== message.date) this.uses.set(key, { date: message.date, count: last ? last.count + 1 : 0 });
  }

  of(message: Message, bot: User): string {
    const key = plainKeyOf(message, bot);
    const count = this.uses.get(key)?.count;
    return count ? `${key}/${(count % BASE ** 2).toString(BASE)}` : key;
  }
}

// A chat may have many bots, and we know the prefix of none but our own. These are the forms that their commands take.
import type { Incoming } from '../incoming.js';

/** `!play`, `!8ball` and `/settings@OtherBot`. `/usr/bin` and `/2` are none. */
const SURE_COMMAND = /^\s*[!/]\d*\p{L}[\p{L}\d_-]*(?:@\w+)?(?:\s|$)/u;
/**
 * A name after one or two marks, as in `.help` and `;;play`, or after a few letters and a mark, as in `m!play`.
 * Only `?` and `;` may stand before a digit, since `$5k` and `-2h` are ordinary words.
 */
const LIKELY_COMMAND = /^\s*(?:[!?.,;$%&+=~^>\\-]{1,2}|[?;]\d+|[a-z][a-z\d]{0,3}[!?$>])\p{L}[\p{L}\d_-]*(?:\s|$)/iu;
/** A mention, and then a word. Telegram makes the name of every bot end in `bot`. */
const ADDRESSED = /^\s*(?:@(?<name>\w+)|<@!?(?<id>\w+)>)[:,]?\s+\p{L}/u;

export const isSurelyCommand = ({ text, quoted }: Incoming): boolean => !quoted && SURE_COMMAND.test(text);

function addressesOtherBot(incoming: Incoming, words: string): boolean {
  const { name, id } = ADDRESSED.exec(words)?.groups ?? {};
  if (id === undefined) return name?.toLowerCase().endsWith('bot') ?? false;
  const { users, members } = incoming.directory ?? {};
  const person = (users?.get?.(id) ?? members?.get?.(id))?.value as { bot?: unknown } | undefined;
  return person?.bot === true;
}

/** Whether `words`, which is a message without a mention of our own bot, has the form of some other bot's command. */
export function isLikelyCommand(incoming: Incoming, words: string): boolean {
  return !incoming.quoted && (LIKELY_COMMAND.test(words) || addressesOtherBot(incoming, words));
}

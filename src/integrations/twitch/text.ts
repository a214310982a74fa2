// What the bot says must stay text. Twitch has no switch for pings, and any bot in the channel may take a line for one
// of its commands. That is worst when ours is a moderator, since `!say !ban ann` would then have a moderator's rights.
import { printable, split } from '../../platform/index.js';

const WORD_JOINER = '\u2060';
/** It can be seen, because bots skip invisible characters at the start of a line, as argspan does. */
const GUARD = '» ';
const BETWEEN_LINES = ' | ';

/** Not the `@` in a link or an email address. */
const MENTION = /@(?=[\p{L}\p{N}_])(?<!\w\.\w+\/\S{0,200}@)(?!(?<=\w@)[\w-]+\.\w)/gu;
const INVISIBLE = /[\p{Default_Ignorable_Code_Point}\u2800]/gu;
const SIGNS = String.raw`[!#-&*-/:-?\\^_{-~¡-¿€]`;
/**
 * Twitch's own `/` and `.`, the usual `!`, other signs before a word (`$balance`), and prefixes with letters (`m!play`).
 * The number `-3` is none of them.
 */
const COMMAND = new RegExp(String.raw`^(?:[!/.?]|${SIGNS}+\s*\d*\p{L}|\p{L}{1,10}[!?$>][\p{L}\d])`, 'u');

const muted = (text: string) => text.replace(MENTION, `@${WORD_JOINER}`);

/** Someone may copy a command from a report. It must then mean what it seems to. */
export const unmuted = (text: string): string => text.replaceAll(`@${WORD_JOINER}`, '@');

function looksLikeCommand(text: string): boolean {
  // A bot that is mentioned may read past the muting, as argspan does.
  if (text.startsWith(`@${WORD_JOINER}`)) return true;
  return COMMAND.test(text.replace(INVISIBLE, '').normalize('NFKC').trimStart());
}

/** How long a line is once its mentions are muted. */
export const mutedLength = (line: string): number => muted(line).length;

/** What a line may take of a message that holds `limit`, so that there is room for the guard. */
export const roomIn = (limit: number): number => limit - GUARD.length;

/** A text as the messages that go out. Each is one line of at most `limit` units, and none starts like a command. */
export function messagesOf(text: string, limit: number, ping: boolean): string[] {
  const lines = text.split(/\r\n|[\r\n]/).filter((line) => line.trim() !== '');
  const joined = lines.map((line) => printable(line).trim()).join(BETWEEN_LINES);
  const parts = ping ? split(joined, roomIn(limit)) : split(joined, roomIn(limit), mutedLength).map(muted);
  return parts.map((part) => (looksLikeCommand(part) ? GUARD + part : part));
}

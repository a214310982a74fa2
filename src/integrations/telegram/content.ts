import type { Message, MessageEntity } from 'grammy/types';
import type { Incoming } from '../../commands/incoming.js';
import type { Span } from '../../diagnostics/report.js';
import { skipBlank } from '../../lexer/characters.js';
import type { Mark } from '../../lexer/token.js';
import { attachmentsOf, entitiesOf } from './message.js';

const ADDRESSED = /^([/／][^\s@＠]+)[@＠](\w+)/;
const QUOTING = ['code', 'pre', 'blockquote', 'expandable_blockquote'];

/** What the router reads of a message. */
export interface Content extends Pick<Incoming, 'text' | 'mentions' | 'marks'> {
  /** It is forwarded, starts in code or in a quotation, or is only a file. It can answer a question, but is no command. */
  inert?: boolean;
}

function marksOf(entity: MessageEntity, span: Span): Mark[] {
  if (entity.type === 'text_link') return [{ kind: 'link', span, url: entity.url }];
  if (entity.type === 'pre') return [{ kind: 'code', span, language: entity.language }];
  return entity.type === 'code' ? [{ kind: 'code', span }] : [];
}

/** The text or the caption, without the `@bot` of `/command@bot`. It is nothing if it cannot be meant for this bot. */
export function contentOf(message: Message, username: string): Content | undefined {
  const typed = message.text ?? message.caption;
  if (message.is_automatic_forward) return undefined;
  if (typed === undefined) return attachmentsOf(message).length > 0 ? { text: '', inert: true } : undefined;
  const [address = '', command = '', bot = username] = ADDRESSED.exec(typed) ?? [];
  if (bot.toLowerCase() !== username.toLowerCase()) return undefined;

  const text = command + typed.slice(address.length);
  const moved = (at: number) =>
    at <= command.length ? at : Math.max(command.length, at - (typed.length - text.length));
  // A word neither starts nor ends with a blank, though a code block may.
  const entities = entitiesOf(message).map((entity) => {
    const end = text.slice(0, moved(entity.offset + entity.length)).trimEnd().length;
    return { entity, span: { start: Math.min(end, skipBlank(text, moved(entity.offset))), end } };
  });
  const start = skipBlank(text, 0);
  const isQuoted = entities.some(({ entity, span }) => QUOTING.includes(entity.type) && span.start === start);
  return {
    text,
    mentions: entities.flatMap(({ entity, span }) =>
      entity.type === 'text_mention' ? [{ span, id: String(entity.user.id) }] : [],
    ),
    marks: entities.flatMap(({ entity, span }) => marksOf(entity, span)),
    inert: isQuoted || message.forward_origin !== undefined,
  };
}

import type { Message, MessageEntity } from 'grammy/types';
import type { Incoming, Span } from '../../index.js';
import { type Mark, skipBlank } from '../../platform/index.js';
import { entitiesOf } from './message.js';

const ADDRESSED = /^([/／][^\s@＠]+)[@＠](\w+)/;
const QUOTING = ['code', 'pre', 'blockquote', 'expandable_blockquote'];

type Content = Pick<Incoming, 'text' | 'mentions' | 'marks' | 'quoted'>;

const typedIn = ({ text, caption }: Message) => text ?? caption ?? '';

/** Whether a message starts as `/command@OtherBot` does. */
export function isForOtherBot(message: Message, username: string): boolean {
  const [, , bot = username] = ADDRESSED.exec(typedIn(message)) ?? [];
  return bot.toLowerCase() !== username.toLowerCase();
}

function marksOf(entity: MessageEntity, span: Span): Mark[] {
  if (entity.type === 'text_link') return [{ kind: 'link', span, url: entity.url }];
  if (entity.type === 'pre') return [{ kind: 'code', span, language: entity.language }];
  return entity.type === 'code' ? [{ kind: 'code', span }] : [];
}

/** The text or the caption, without the `@bot` of `/command@bot` if that is this bot. */
export function contentOf(message: Message, username: string): Content {
  const typed = typedIn(message);
  const addressed = isForOtherBot(message, username) ? undefined : ADDRESSED.exec(typed);
  const [address = '', command = ''] = addressed ?? [];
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
    quoted: isQuoted || message.forward_origin !== undefined || typed === '',
  };
}

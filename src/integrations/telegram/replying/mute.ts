import type { MessageEntity } from 'grammy/types';
import type { ReplyOptions } from '../platform.js';

/** Telegram drops the entities past this many, and with them the muting. */
const MOST_ENTITIES = 100;
const WORD_JOINER = '\u2060';

/** Telegram finds no mention in a link. This matches only what it surely takes for one, or the name would ping. */
const HOST = String.raw`(?:[a-z\d]+(?:\\?-+[a-z\d]+){0,9}\\?\.){1,9}`;
const SITE = String.raw`(?<![\w@./-])(?:https?://${HOST}[a-z]{2,24}(?::\d{2,4})?|${HOST}(?:com|org|net|io|me))`;

const NAME = new RegExp(String.raw`${SITE}[/?#][^\s<>"«»]*|(?<name>(?<!\w)@\w+)`, 'gi');

/** In markup, a link also ends where markup starts, and a sign or a tag may stand between `@` and the name. */
const LINK = String.raw`${SITE}[/?#](?:\\[^\s<>"«»]|[^\s<>"«»()[\]\\\`&]|&amp;)*`;
const AT = String.raw`(?<at>(?<![a-z\d])\\?@|&#0*64;?|&#x0*40;?)`;
const MARKUP = {
  html: {
    mention: /<a\s[^<>]*["'=]tg:\/*user\b[^<>]*>(.*?)<\/a>/gis,
    at: new RegExp(String.raw`<(code|pre)\b.*?</\1>|<[^<>]*>|${LINK}|${AT}`, 'gis'),
  },
  markdown: {
    mention: /\[((?:\\.|[^[\]\\])*)\]\(tg:\/*user\b[^)]*\)/gis,
    at: new RegExp(String.raw`(\`{3}|\`)(?:\\.|[^\\])*?\1|${LINK}|${AT}|\\.`, 'gis'),
  },
};

const isMention = (entity: MessageEntity) =>
  entity.type === 'text_mention' || (entity.type === 'text_link' && /^tg:\/*user\b/i.test(entity.url));

/** Telegram has no switch for pings, but it finds no mention inside code or a link. */
function mutedEntities(text: string, own: readonly MessageEntity[]): MessageEntity[] {
  const kept = own.filter((entity) => !isMention(entity));
  const safe = kept.filter(({ type }) => type === 'code' || type === 'pre' || type === 'text_link');
  const names = [...text.matchAll(NAME)]
    .filter(
      ({ groups, index }) =>
        groups?.name && !safe.some(({ offset, length }) => offset <= index && index < offset + length),
    )
    .map(({ index, 0: name }): MessageEntity => ({ type: 'code', offset: index, length: name.length }));
  const tooMany = names.length > 0 && kept.length + names.length > MOST_ENTITIES;
  return tooMany ? [{ type: 'pre', offset: 0, length: text.length }] : [...kept, ...names];
}

/** Entities cannot go with a parse mode, so an invisible character parts each `@` from its name. */
function mutedMarkup(text: string, parseMode: string): string {
  const { mention, at } = MARKUP[parseMode.toLowerCase() === 'html' ? 'html' : 'markdown'];
  return text.replace(mention, '$1').replace(at, (found, _, sign) => (sign ? found + WORD_JOINER : found));
}

/** A message that pings nobody. */
export function muted(text: string, { entities: own = [], ...options }: ReplyOptions): [string, ReplyOptions] {
  if (options.parse_mode) return [mutedMarkup(text, options.parse_mode), options];
  const entities = mutedEntities(text, own);
  return [text, entities.length > 0 ? { ...options, entities } : options];
}

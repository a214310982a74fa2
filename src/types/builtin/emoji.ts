import { Converter, type ValueType } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';

interface Emoji {
  /** A Unicode emoji itself, or the name of a server's own. */
  name: string;
  /** Only a server's own emoji has these two. */
  id?: string;
  animated?: boolean;
}

const CUSTOM = /^<(a?):(\w{1,32}):(\d{17,20})>$/;
const FLAG_OR_KEYCAP = /^(?:\p{Regional_Indicator}{2}|[\d#*]\ufe0f?\u20e3)$/u;
/** With its style, skin tone or region. One that is not assigned yet is newer than this runtime's Unicode. */
const PICTURE =
  /^(?=[\p{Emoji}\p{Cn}])\p{Extended_Pictographic}\ufe0f?(?:\p{Emoji_Modifier}|[\u{e0020}-\u{e007e}]{1,8}\u{e007f})?$|^\p{Regional_Indicator}$/u;
const JOINER = '\u200d';
/** A family of four is the longest. */
const MOST_JOINED = 4;
const SHORTCODE = /^:(?=[\w+-]*[a-z]|\+1:|100:)[\w+-]{2,}:$/i;
/** It starts with one. `©` and `™` are pictures only where they ask to be. */
const STARTS_WITH_EMOJI = /^(?:\p{Emoji_Presentation}|\p{Emoji}\ufe0f|<a?:\w)/u;

const NOT_AN_EMOJI = new Refusal({ notes: (m) => [m.oneEmoji] });
const NOT_JUST_ONE = new Refusal({ ...NOT_AN_EMOJI.reason, sure: 'alike' });
const ONLY_A_NAME = new Refusal({ sure: 'alike', notes: (m) => [m.pickEmoji] });

function isUnicodeEmoji(text: string): boolean {
  const parts = text.split(JOINER, MOST_JOINED + 1);
  return FLAG_OR_KEYCAP.test(text) || (parts.length <= MOST_JOINED && parts.every((part) => PICTURE.test(part)));
}

/** One Unicode emoji, or one of a Discord server's own. */
export function emoji(): ValueType<Emoji> {
  return new Converter<Emoji>({
    name: 'emoji',
    examples: ['👍', '<:wave:123456789012345678>'],
    hint: (m) => m.oneEmoji,
    spell: ({ name, id, animated }) => (id === undefined ? name : `<${animated ? 'a' : ''}:${name}:${id}>`),
    read(text) {
      const [, animated, name, id] = CUSTOM.exec(text) ?? [];
      if (name !== undefined) return { name, id, animated: animated === 'a' };
      if (isUnicodeEmoji(text)) return { name: text };
      if (SHORTCODE.test(text)) return ONLY_A_NAME;
      return STARTS_WITH_EMOJI.test(text) ? NOT_JUST_ONE : NOT_AN_EMOJI;
    },
  });
}

// What goes into a message. Slack finds pings and links only between angle brackets, so escaping those disarms a text.
import type { types } from '@slack/bolt';
import type { Rejection } from '../../../index.js';
import { shorten, split } from '../../../platform/index.js';
import type { Content } from '../platform.js';

/** What a section holds. A text with buttons under it must be a section. */
export const LIMIT = 3000;
const LONGEST_LABEL = 75;
/** Slack wraps a code block, which would move the carets away from their word. */
const PHONE_COLUMNS = 40;
const FENCE = '```';
const ZERO_WIDTH_SPACE = '\u200b';
/** The start of the `action_id` of our buttons. */
export const ACTION = 'argspan:';

const PERSON = /&lt;(@[UW][A-Z\d]+)&gt;/g;
const ANY_PING = /<((?:@|!(?!date\^))[^<>]*)>/g;

/** A message, apart from where it goes. */
export type Post = Content & { text: string };

type Buttons = NonNullable<Rejection['buttons']>;

const escaped = (text: string) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** With `ping`, `<@U123>` is a mention. `<!channel>` and user groups never are. */
const safe = (text: string, ping: boolean) => (ping ? escaped(text).replace(PERSON, '<$1>') : escaped(text));

function withButtons(text: string, buttons: Buttons | undefined): Post {
  if (!buttons) return { text };
  const elements = buttons.map(
    ({ id, label }, index): types.Button => ({
      type: 'button',
      action_id: `${ACTION}${index}`,
      value: id,
      text: { type: 'plain_text', text: shorten(label, LONGEST_LABEL), emoji: false },
    }),
  );
  // Without `verbatim`, Slack would make a ping of a plain `@here`.
  const section: types.SectionBlock = { type: 'section', text: { type: 'mrkdwn', text, verbatim: true } };
  return { text, blocks: [section, { type: 'actions', elements }] };
}

/** A text as the messages that it takes. Buttons go under the last. */
export function textPosts(text: string, ping: boolean, buttons: Buttons | undefined): Post[] {
  const parts = split(text, LIMIT, (part) => escaped(part).length);
  return parts.map((part, index) => withButtons(safe(part, ping), index === parts.length - 1 ? buttons : undefined));
}

/** There is no escape inside a code block, so an invisible character parts every two backticks. */
const fenced = (text: string) => `${FENCE}\n${escaped(text).replace(/`(?=`)/g, `\`${ZERO_WIDTH_SPACE}`)}\n${FENCE}`;

/** A report in a code block. */
export function reportPost(rejection: Rejection): Post {
  const drawn = (maxLength: number) => fenced(rejection.render({ width: PHONE_COLUMNS, maxLength }));
  let room = LIMIT - fenced('').length;
  let text = drawn(room);
  // A button runs only what was shown, and a report that must shrink may lose its commands.
  if (text.length <= LIMIT) return withButtons(text, rejection.buttons);
  while (text.length > LIMIT) {
    room = Math.floor(room / 2);
    text = drawn(room);
  }
  return { text };
}

/** A copy of some of a handler's own markup in which only people can be pinged, and only with `ping`. */
function muted(value: unknown, ping: boolean): unknown {
  if (typeof value === 'string') {
    return value.replace(ANY_PING, (tag, inside: string) => (ping && inside.startsWith('@') ? tag : escaped(tag)));
  }
  if (Array.isArray(value)) return value.map((each) => muted(each, ping));
  if (typeof value !== 'object' || value === null) return value;
  const isMarkup = 'type' in value && value.type === 'mrkdwn';
  // A button's `value` is the handler's data, and nobody reads it.
  const parts = Object.entries(value).map(([key, each]) => [
    key,
    key === 'value' && 'type' in value ? each : muted(each, ping),
  ]);
  return { ...Object.fromEntries(parts), ...(isMarkup && { verbatim: true }) };
}

/** A handler's own blocks. Its links and other markup stay as they are. */
export const contentPost = (content: Content, ping: boolean): Post => ({
  text: '',
  ...(muted(content, ping) as Content),
});

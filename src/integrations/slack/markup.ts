// Slack sends `<@U123> likes <https://a.example|this> &amp; more`, and the person saw `@Ann likes this & more`. The
// router reads what the person saw, so that a report's carets stand under it. The IDs and links go beside it as marks.
import type { Mark, Mention } from '../../platform/index.js';

const TAG = /<([^<>|]*)(?:\|([^<>]*))?>/g;
const ENTITIES: Record<string, string> = { '&amp;': '&', '&lt;': '<', '&gt;': '>' };
const KINDS = [
  ['@', undefined],
  ['#', 'channel'],
  ['!subteam^', 'role'],
] as const;
const LINK = /^[a-z][a-z\d+.-]*:/i;

/** A person, a channel or a user group that a text mentions. */
export interface Mentioned extends Omit<Mention, 'span'> {
  /** The name that Slack put beside the ID, if any. */
  label: string | undefined;
}

export interface Content {
  text: string;
  mentions: Mention[];
  marks: Mark[];
}

const unescaped = (text: string) => text.replace(/&(?:amp|lt|gt);/g, (entity) => ENTITIES[entity] ?? entity);

function mentionedBy(target: string, label: string | undefined): Mentioned | undefined {
  const kind = KINDS.find(([start]) => target.startsWith(start));
  return kind && { id: target.slice(kind[0].length), of: kind[1], label: label?.replace(/^[@#]/, '') || undefined };
}

export const mentionedIn = (markup: string): Mentioned[] =>
  [...markup.matchAll(TAG)].flatMap(([, target = '', label]) => mentionedBy(target, label) ?? []);

/** Slack makes a link of `example.com` and of an email address by itself. Such a label tells all that its link does. */
const spellsOut = (label: string, url: string) => url === label || url.replace(/^[a-z]+:(?:\/\/)?/i, '') === label;

/** `nameOf` gives the name of someone or something that is mentioned, if that is known. */
export function contentOf(markup: string, nameOf: (mentioned: Mentioned) => string | undefined): Content {
  const content: Content = { text: '', mentions: [], marks: [] };
  const append = (shown: string) => {
    const start = content.text.length;
    content.text += shown;
    return { start, end: content.text.length };
  };

  function appendLink(url: string, label: string): void {
    content.marks.push({ kind: 'link', span: append(label), url });
    // Free text would lose the link, so it gets it back after the label.
    if (!spellsOut(label, url)) content.marks.push({ kind: 'format', span: append(''), text: ` (${url})` });
  }

  function appendTag(tag: string, target: string, label: string | undefined): void {
    const mentioned = mentionedBy(target, label);
    if (mentioned) {
      const { id, of } = mentioned;
      const name = nameOf(mentioned) ?? mentioned.label ?? id;
      content.mentions.push({ span: append(`${of === 'channel' ? '#' : '@'}${name}`), id, ...(of && { of }) });
    } else if (LINK.test(target)) appendLink(target, label?.trim() || target);
    // `<!here>`, or a date with the text that stands for it.
    else if (target.startsWith('!')) append(target.includes('^') ? (label ?? '') : `@${target.slice(1)}`);
    // Slack escapes no bracket in a slash command whose manifest lacks `should_escape`.
    else append(unescaped(tag));
  }

  let end = 0;
  for (const { 0: tag, 1: target = '', 2: label, index } of markup.matchAll(TAG)) {
    append(unescaped(markup.slice(end, index)));
    appendTag(tag, unescaped(target), label && unescaped(label));
    end = index + tag.length;
  }
  append(unescaped(markup.slice(end)));
  return content;
}

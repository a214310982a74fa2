import { Converter, type ValueType } from '../contract/converter.js';
import { Refusal, unlike } from '../contract/refusal.js';

const EXAMPLES = ['https://example.com'];
const LINK = /^https?:\/\/\S+$/i;
/** `<link>`, which hides Discord's preview; Slack's `<link|label>`; markdown's `[label](<link>)` and `[label](link)`. */
const ENCLOSED = /^<([^\s|]+)(?:\|[^>]*)?>$|^\[[^\]]*\]\((?:<(\S+)>|(\S+))\)$/;
/** A label may hold spaces. */
const OPEN_LABEL = /^\[[^[\]]*$|^<https?:[^\s|]+\|[^<>]*$/i;
/** In words. */
const LONGEST_LABEL = 20;
const LIKE_A_LINK = /^[<(]?https?(?::|\/\/)|^\[[^\]]*\]\(<?https?:/i;
const SLIP_IN_SCHEME = /^(?:h?t{1,3}p|htpt)(s?)(?:[:;]\/{1,3}|\/\/)(?=[\w-]+\.\w)/i;
/** Only what is clearly a web address: `notes.txt` is not. */
const SCHEMELESS = /^(?:www\.[\w-]+\.\w+|[\w-]+\.(?:com|org|net|io|gg|tv|be|dev))(?:[./?]\S*)?$/i;

const parsed = (link: string) => (LINK.test(link) && URL.canParse(link) ? new URL(link) : undefined);

/** A link without the marks that may be the sentence's. A bracket is the link's own if it opens there too. */
function withoutClosingMarks(link: string): string {
  const marks = link.includes('(') ? '.!…。！' : '.!…。！)';
  let end = link.length;
  while (end > 0 && marks.includes(link.charAt(end - 1))) end--;
  return link.slice(0, end);
}

function corrected(text: string): string | undefined {
  const link = SCHEMELESS.test(text) ? `https://${text}` : text.replace(SLIP_IN_SCHEME, 'http$1://');
  return link !== text && parsed(link) ? withoutClosingMarks(link) : undefined;
}

const notALink = (text: string) =>
  unlike(EXAMPLES, { sure: LIKE_A_LINK.test(text) ? 'alike' : undefined, suggest: () => corrected(text) });

function bareLink(text: string): URL | Refusal {
  const link = withoutClosingMarks(text);
  // The matcher tries again without a comma.
  const value = text.endsWith(',') ? undefined : parsed(link);
  if (!value || link === text) return value ?? notALink(text);
  return new Refusal({
    code: 'ambiguous_value',
    sure: 'undecided',
    label: (m) => m.linkEndsInMark(text.slice(link.length).slice(0, 3)),
    notes: (m) => [m.encloseLink],
    suggest: () => link,
  });
}

/** An http or https link, with or without a label. */
export function url(): ValueType<URL> {
  return new Converter<URL>({
    name: 'url',
    maxWords: LONGEST_LABEL,
    wordLimit: (_scope, _first, ahead) => (OPEN_LABEL.test(ahead(1)) ? LONGEST_LABEL : 1),
    examples: EXAMPLES,
    read(text, _, { mark, kind }, count) {
      if (mark?.kind === 'link' && count === 1) return parsed(mark.url) ?? unlike(EXAMPLES);
      const [, angled, both, round] = ENCLOSED.exec(text) ?? [];
      const enclosed = angled ?? both ?? round ?? (kind === 'quoted' ? text : undefined);
      return enclosed === undefined ? bareLink(text) : (parsed(enclosed) ?? notALink(text));
    },
  });
}

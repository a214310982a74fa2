// The list of commands, in pages that each fit one message.
import { leafOf, type Path } from '../definition.js';
import { split } from '../replying/split.js';
import type { Call } from '../running/call.js';
import { summary } from './details.js';
import { categoriesOf, isIn } from './topics.js';

/** More than this is a wall of text, even where one message could hold it. */
const LONGEST_PAGE = 2000;
/** A line of names, where each line is a message. */
const LONGEST_LINE = 300;

/** Some entries under one heading. */
interface Group {
  heading: string;
  entries: string[];
}

interface Room {
  length: number;
  lines: number;
}

const fits = (text: string, { length, lines }: Room) => text.length <= length && text.split('\n').length <= lines;

/** A group that goes on over a page has its heading again. */
function paginate(groups: readonly Group[], room: Room): string[] {
  const pages: string[] = [];
  for (const { heading, entries } of groups) {
    const headed = (entry: string) => (heading ? `${heading}\n${entry}` : entry);
    for (const [index, entry] of entries.entries()) {
      const longer = `${pages.at(-1)}\n${index === 0 ? headed(entry) : entry}`;
      if (pages.length > 0 && fits(longer, room)) pages[pages.length - 1] = longer;
      else pages.push(headed(entry));
    }
  }
  return pages;
}

/** `Fun: flip, roll, slots`, for a platform that has too few lines to give each command one. */
function namesOnly(heading: string, paths: readonly Path[]): Group {
  const names = paths.map((path) => leafOf(path).name).join(', ');
  return { heading: '', entries: split(names, LONGEST_LINE - heading.length).map((part) => `${heading} ${part}`) };
}

/** One page of the commands among `allowed`, or of those in one category. A page past the last is the last. */
export function listPage(call: Call, allowed: readonly Path[], category: string | undefined, wanted: number): string {
  const { messages: m, prefix, incoming } = call;
  const tops = allowed.filter((path) => path.length === 1 && (category === undefined || isIn(category, path)));
  const categories = categoriesOf(tops);
  const sorted = [...categories, undefined].map((name) => ({
    heading: name ? `${name}:` : categories.length > 0 ? m.helpOthers : m.helpCommands,
    paths: tops.filter((path) => isIn(name, path)),
  }));
  const childrenOf = ([top]: Path) => allowed.filter((path) => path.length === 2 && path[0] === top);
  const groups = sorted.map(({ heading, paths }) => ({
    heading,
    entries: paths.map((path) => summary(call, path, childrenOf(path))),
  }));

  const footer = m.helpFooter(`${prefix}help [${m.typeName('command')}]`);
  const length = Math.min(incoming.maxLength ?? LONGEST_PAGE, LONGEST_PAGE);
  const lines = incoming.maxLines ?? Number.POSITIVE_INFINITY;
  const roomBeside = (below: string) => ({
    length: length - below.length - 1,
    lines: lines - below.split('\n').length,
  });
  const [only, second] = paginate(groups, roomBeside(footer));
  if (second === undefined) return [only ?? m.helpCommands, footer].join('\n');

  const hasFewLines = incoming.maxLines !== undefined;
  const asking = (...words: (string | number | undefined)[]) => [`${prefix}help`, ...words].filter(Boolean).join(' ');
  const byCategory = categories.length > 1 ? m.helpCategories(categories, asking(categories[0])) : '';
  const below = (page: number, count: number) => {
    const place = count > 1 ? m.helpPage(page, count, page < count ? asking(category, page + 1) : undefined) : '';
    return (hasFewLines ? [`${place} ${footer}`.trim()] : [place, byCategory, footer]).filter(Boolean).join('\n');
  };
  const shown = hasFewLines ? sorted.map(({ heading, paths }) => namesOnly(heading, paths)) : groups;
  // No page has a longer footer than this one.
  const pages = paginate(shown, roomBeside(below(998, 999)));
  const page = Math.min(wanted, pages.length);
  return `${pages[page - 1]}\n${below(page, pages.length)}`;
}

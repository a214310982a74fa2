// The list of commands, in pages that each fit one message.
import { shorten } from '../../diagnostics/excerpt.js';
import { leafOf, type Path } from '../definition.js';
import type { Call } from '../running/call.js';
import { summary } from './details.js';
import { categoriesOf, isIn } from './topics.js';

/** More than this is a wall of text, even where one message could hold it. */
const LONGEST_PAGE = 2000;
/** A line of names, where each line is a message. */
const LONGEST_LINE = 300;
/** However little room a page has, an entry keeps this much. */
const SHORTEST_ENTRY = 80;
/** The most of a page that the names of the categories may take. */
const CATEGORIES_SHARE = 0.2;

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

/** A group that goes on over a page has its heading again. An entry that is longer than a page is cut short. */
function paginate(groups: readonly Group[], room: Room): string[] {
  const pages: string[] = [];
  for (const { heading, entries } of groups) {
    const headed = (entry: string) => (heading ? `${heading}\n${entry}` : entry);
    const longest = Math.max(SHORTEST_ENTRY, room.length - headed('').length);
    for (const [index, entry] of entries.map((each) => shorten(each, longest)).entries()) {
      const longer = `${pages.at(-1)}\n${index === 0 ? headed(entry) : entry}`;
      if (pages.length > 0 && fits(longer, room)) pages[pages.length - 1] = longer;
      else pages.push(headed(entry));
    }
  }
  return pages;
}

/** Names in rows that each have at most `length` characters, commas included. A name is never cut. */
function rowsOf(names: readonly string[], length: number): string[][] {
  const rows: string[][] = [];
  for (const name of names) {
    const last = rows.at(-1);
    if (last && [...last, name].join(', ').length <= length) last.push(name);
    else rows.push([name]);
  }
  return rows;
}

/** `Fun: flip, roll, slots`, for a platform that has too few lines to give each command one. */
function namesOnly(heading: string, paths: readonly Path[], room: Room): Group {
  const names = paths.map((path) => leafOf(path).name);
  const rows = rowsOf(names, Math.min(LONGEST_LINE, room.length) - `${heading} `.length);
  return { heading: '', entries: rows.map((row) => `${heading} ${row.join(', ')}`) };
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
  const [only = m.helpCommands, second] = paginate(groups, roomBeside(footer));
  if (second === undefined && fits(only, roomBeside(footer))) return `${only}\n${footer}`;

  const hasFewLines = incoming.maxLines !== undefined;
  const asking = (...words: (string | number | undefined)[]) => [`${prefix}help`, ...words].filter(Boolean).join(' ');
  const [named = [], more] = rowsOf(categories, length * CATEGORIES_SHARE);
  const byCategory = categories.length > 1 ? m.helpCategories(more ? [...named, '…'] : named, asking(named[0])) : '';
  const below = (page: number, count: number) => {
    const place = count > 1 ? m.helpPage(page, count, page < count ? asking(category, page + 1) : undefined) : '';
    return (hasFewLines ? [`${place} ${footer}`.trim()] : [place, byCategory, footer]).filter(Boolean).join('\n');
  };
  // No page has a longer footer than this one.
  const room = roomBeside(below(998, 999));
  const pages = paginate(
    hasFewLines ? sorted.map(({ heading, paths }) => namesOnly(heading, paths, room)) : groups,
    room,
  );
  const page = Math.min(wanted, pages.length);
  return `${pages[page - 1]}\n${below(page, pages.length)}`;
}

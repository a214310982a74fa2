import type { Entry, Roster } from '../../../index.js';
import { RequestCache } from '../../../platform/index.js';

/** Slack allows few requests for a list in a minute, so a longer one would take minutes. */
const MOST_LISTED = 20_000;
/** Slack may give pages that are short, or even empty. */
const MOST_PAGES = 100;
export const PAGE_SIZE = 1000;
export const FRESH = 5 * 60_000;
/** Up to this age, a list serves while the next one is on its way. */
const USABLE = 60 * 60_000;

/** It keeps a page full, and no name finds it. */
const LEFT_OUT: Entry<unknown> = { id: '', value: undefined, names: [], visible: false };

interface Page<T> {
  items: readonly T[] | undefined;
  next: string | undefined;
}

/** The items of all pages, or the first `MOST_LISTED` or so. */
export async function allPages<T>(pageAt: (cursor: string | undefined) => Promise<Page<T>>): Promise<T[]> {
  const all: T[] = [];
  let cursor: string | undefined;
  for (let count = 0; count < MOST_PAGES; count++) {
    const { items = [], next } = await pageAt(cursor);
    all.push(...items);
    if (!next || all.length >= MOST_LISTED) return all;
    cursor = next;
  }
  throw new Error(`A list of Slack's did not end after ${MOST_PAGES} pages`);
}

/** All the people, channels or groups of a workspace. Slack cannot search by name, so a name needs the whole list. */
export class Listing<T> {
  private readonly cache = new RequestCache<readonly T[]>({ size: 1, lifetime: FRESH });

  constructor(
    private readonly request: () => Promise<readonly T[]>,
    private readonly onError: (error: unknown) => unknown,
  ) {}

  /** What can be used with no request. */
  get kept(): readonly T[] | undefined {
    return this.cache.peek('', USABLE);
  }

  async load(): Promise<readonly T[]> {
    const { kept } = this;
    const fresh = this.cache.get('', this.request);
    if (!kept) return await fresh;
    fresh.catch(this.onError);
    return kept;
  }

  /** The part of a roster that finds names. `entryOf` gives nothing for what the roster leaves out. */
  names<V>(entryOf: (item: T) => Entry<V> | undefined): Pick<Roster<V>, 'known' | 'search' | 'pageSize'> {
    const entriesOf = (items: readonly T[] = []) => items.flatMap((item) => entryOf(item) ?? []);
    return {
      known: () => entriesOf(this.kept),
      pageSize: MOST_LISTED,
      search: async (word) => {
        const items = await this.load();
        // A list that was cut short may lack a namesake. For a full page, the router asks for a mention.
        if (items.length >= MOST_LISTED) return items.map((item) => entryOf(item) ?? (LEFT_OUT as Entry<V>));
        const start = word.toLowerCase();
        return entriesOf(items).filter(({ names }) => names.some((name) => name.toLowerCase().startsWith(start)));
      },
    };
  }
}

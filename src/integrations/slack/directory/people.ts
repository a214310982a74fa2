import type { Directory, Entry, Roster } from '../../../index.js';
import { RequestCache } from '../../../platform/index.js';
import { unless } from '../errors.js';
import type { Account, User } from '../platform.js';
import { allPages, FRESH, Listing, PAGE_SIZE } from './listing.js';
import type { Source } from './source.js';

const PEOPLE = 2000;
/** It has a digit, or a word in capitals such as `WONDERFUL` would pass for one. */
const USER_ID = /^[UW](?=.*\d)[A-Z\d]{7,14}$/;

function accountOf(user: User): Account {
  const { id = '', name, real_name, profile } = user;
  return { ...user, id, displayName: profile?.display_name || profile?.real_name || real_name || name || id };
}

function entryOf(value: Account): Entry<Account> {
  const { id, displayName, name, real_name, profile } = value;
  const names = [displayName, profile?.real_name ?? real_name, name].filter((each): each is string => Boolean(each));
  // Many people may have one display name, but `name` is unique.
  return { id, value, names: [...new Set(names)], label: name ? `${displayName} (${name})` : displayName };
}

/** The people of one workspace. */
export class People {
  private readonly byId = new RequestCache<Account | undefined>({ size: PEOPLE, lifetime: FRESH });
  private readonly listing: Listing<Entry<Account>>;

  constructor(private readonly source: Source) {
    const pageAt = async (cursor: string | undefined) => {
      const { members, response_metadata } = await source.client.users.list({ limit: PAGE_SIZE, cursor });
      return { items: members?.map((user) => entryOf(accountOf(user))), next: response_metadata?.next_cursor };
    };
    this.listing = new Listing(() => allPages(pageAt), source.onError);
  }

  /** As they were last looked up, with no request. */
  kept(id: string): Account | undefined {
    return this.byId.peek(id);
  }

  /** As they were at most `maxAge` milliseconds ago. */
  get(id: string, maxAge?: number): Promise<Account | undefined> {
    const request = async () => {
      const asking = this.source.client.users.info({ user: id, include_locale: true });
      const user = (await unless(['user_not_found', 'user_not_visible'], asking))?.user;
      return user && accountOf(user);
    };
    return this.byId.get(id, request, maxAge);
  }

  current(id: string): Promise<Account | undefined> {
    return this.get(id, 0);
  }

  /** Whether someone has a working account here. People of other companies can write in a shared channel too. */
  belongs({ deleted, is_stranger, team_id, enterprise_user }: Account): boolean {
    const { teamId } = this.source;
    const isOfThisTeam = team_id === teamId || (enterprise_user?.teams ?? []).includes(teamId);
    return isOfThisTeam && !deleted && !is_stranger;
  }

  /** In a channel that two companies share, someone may be an admin of the other one. */
  isAdmin(account: Account): boolean {
    return this.belongs(account) && Boolean(account.is_admin || account.is_owner);
  }

  /** Slack shows a guest only the people and channels that they share, so the bot must not show them more. */
  seesEverything(caller: Account): boolean {
    return this.belongs(caller) && !caller.is_restricted && !caller.is_ultra_restricted;
  }

  rostersFor(caller: Account): Pick<Directory, 'users' | 'members'> {
    const roster = (takes: (account: Account) => boolean): Roster<Account> => ({
      idPattern: USER_ID,
      // The list may be older than what `fetch` gives.
      get: (id) => (id === caller.id ? entryOf(caller) : undefined),
      fetch: (id) => this.get(id).then((account) => (account && takes(account) ? entryOf(account) : undefined)),
      // Someone who has left must not be a namesake of the one who took their place.
      ...(this.seesEverything(caller)
        ? this.listing.names((entry) => (!entry.value.deleted && takes(entry.value) ? entry : undefined))
        : { known: () => [entryOf(caller)] }),
    });
    return { users: roster(() => true), members: roster((account) => this.belongs(account)) };
  }
}

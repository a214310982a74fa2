import { type APIGuildMember, type Guild, type GuildMember, Routes, type Snowflake } from 'discord.js';
import { fold } from '../../../diagnostics/fold.js';
import type { Entry, Roster } from '../../../types/directory/directory.js';
import { unlessUnknown } from '../errors.js';
import { addMember } from '../internals.js';
import { type Caller, hearsOfMembers } from './caller.js';
import { hasName, labelOf, namesOf, type Profile, profileOf } from './names.js';

/** The most that Discord allows. Its default of one would hide every namesake. */
const PAGE_SIZE = 1000;
/** A name has at most 32 characters. A longer query could only be refused, and would then look like an outage. */
const LONGEST_NAME = 32;

export type MemberRoster<T> = Roster<T> & Required<Pick<Roster<T>, 'filter'>>;

function startsWithWord(name: string, word: string): boolean {
  return name.startsWith(word) && !/^[\p{L}\p{N}]/u.test(name.slice(word.length));
}

export const ranksAbove = (member: GuildMember, role: GuildMember['roles']['highest']) =>
  member.id === member.guild.ownerId || member.roles.highest.comparePositionTo(role) > 0;

function isOutranked(target: GuildMember, caller: GuildMember | undefined): boolean {
  const { ownerId, members } = target.guild;
  return target.id !== ownerId && [caller, members.me].every((each) => each && ranksAbove(each, target.roles.highest));
}

/**
 * The members of a server, for one call. Where the cache does not hear of changes, it only suggests who might be
 * meant: a member counts once Discord has told of them during this call.
 */
export class Members {
  private readonly live: boolean;
  /** Whether they are a member, for each person whom Discord has told of. */
  private readonly told: Map<Snowflake, boolean>;
  /** Folded. */
  private readonly searched = new Set<string>();

  constructor(
    private readonly guild: Guild,
    private readonly caller: Caller,
    told: Iterable<[Snowflake, boolean]>,
    private readonly searches: boolean,
  ) {
    this.live = caller.visiting || hearsOfMembers(guild.client);
    // Discord always tells a bot of changes to itself.
    this.told = new Map([[guild.client.user.id, true], [caller.id, true], ...told]);
  }

  /** `give` makes a handler's value of a member. */
  roster<T>(give: (member: GuildMember) => T): MemberRoster<T> {
    const { cache } = this.guild.members;
    const entryOf = (member: GuildMember) => this.entry(member, () => member, give);
    const roster: MemberRoster<T> = {
      known: () => cache.map(entryOf),
      filter(test) {
        const found: Entry<T>[] = [];
        for (const member of cache.values()) if (hasName(member, test)) found.push(entryOf(member));
        return found;
      },
      get: (id) => {
        const member = (this.told.get(id) ?? this.live) ? cache.get(id) : undefined;
        return member && !(member.partial && !this.told.has(id)) ? entryOf(member) : undefined;
      },
    };
    if (this.caller.visiting) return { ...roster, partial: true };
    const fetch = async (id: Snowflake) => {
      const member = await this.fetch(id);
      return member && entryOf(member);
    };
    const search = async (word: string) =>
      // Only the one that is chosen joins the cache.
      (await this.search(word)).map((data) => this.entry(profileOf(data), () => addMember(this.guild, data), give));
    const whole = this.live && cache.size >= this.guild.memberCount;
    return whole || !this.searches ? { ...roster, fetch } : { ...roster, fetch, search, pageSize: PAGE_SIZE };
  }

  private entry<T>(profile: Profile, member: () => GuildMember, give: (member: GuildMember) => T): Entry<T> {
    const { id } = profile.user;
    const names = namesOf(profile);
    const stillCalled = () => this.stillCalled(id, names);
    const { caller } = this;
    return {
      id,
      names,
      label: labelOf(profile),
      get value() {
        return give(member());
      },
      get visible() {
        return stillCalled();
      },
      get outranked() {
        return isOutranked(member(), caller.member);
      },
    };
  }

  /** Whether someone is still here under the names that were searched for. A search leaves out global names. */
  private stillCalled(id: Snowflake, names: readonly string[]): Entry<unknown>['visible'] {
    if (this.live) return true;
    const sought = names.filter((name) => [...this.searched].some((word) => startsWithWord(fold(name), word)));
    if (sought.length === 0) return true;
    const holdsThem = (member: GuildMember) => sought.every((name) => namesOf(member).includes(name));
    if (this.told.has(id)) {
      const cached = this.guild.members.cache.get(id);
      return this.told.get(id) === true && (!cached || holdsThem(cached));
    }
    return async () => {
      const member = await this.fetch(id);
      return member !== undefined && holdsThem(member);
    };
  }

  private async fetch(id: Snowflake): Promise<GuildMember | undefined> {
    if (this.told.get(id) === false) return undefined;
    const { members } = this.guild;
    const member = await unlessUnknown(members.fetch({ user: id, force: true }));
    this.told.set(id, member !== undefined);
    if (!member) members.cache.delete(id);
    return member;
  }

  /** discord.js's own search would cache the user of each result for good, even with `cache: false`. */
  private async search(query: string): Promise<APIGuildMember[]> {
    if ([...query].length > LONGEST_NAME) return [];
    const { guild } = this;
    const found = (await guild.client.rest.get(Routes.guildMembersSearch(guild.id), {
      query: new URLSearchParams({ query, limit: String(PAGE_SIZE) }),
    })) as APIGuildMember[];
    this.searched.add(fold(query));
    for (const data of found) {
      this.told.set(data.user.id, true);
      if (guild.members.cache.has(data.user.id)) addMember(guild, data);
    }
    return found;
  }
}

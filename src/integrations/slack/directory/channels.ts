import type { Entry, Named, Roster } from '../../../index.js';
import { RequestCache } from '../../../platform/index.js';
import { unless } from '../errors.js';
import { allPages, FRESH, Listing, PAGE_SIZE } from './listing.js';
import type { Source } from './source.js';

const CHANNELS = 2000;
/** Someone who was removed from a private channel should soon lose it. */
const MEMBERS = { size: 50, lifetime: 60_000 };
const CHANNEL_ID = /^[CG](?=.*\d)[A-Z\d]{7,14}$/;

interface Channel extends Named {
  isPrivate: boolean;
}

/** Who asks, and where. */
export interface Viewer {
  id: string;
  channel: Named;
  /** They may know of every public channel. */
  seesEverything: boolean;
}

function channelOf(told: { id?: string; name?: string; is_private?: boolean; is_im?: boolean }): Channel {
  const { id = '', name = id, is_private, is_im } = told;
  return { id, name, isPrivate: Boolean(is_private || is_im) };
}

/** The channels of one workspace. */
export class Channels {
  private readonly byId = new RequestCache<Channel | undefined>({ size: CHANNELS, lifetime: FRESH });
  private readonly members = new RequestCache<ReadonlySet<string>>(MEMBERS);
  private readonly listing: Listing<Channel>;

  constructor(private readonly source: Source) {
    const wanted = { types: 'public_channel,private_channel', exclude_archived: true, limit: PAGE_SIZE };
    const pageAt = async (cursor: string | undefined) => {
      const { channels, response_metadata } = await source.client.conversations.list({ ...wanted, cursor });
      return { items: channels?.map(channelOf), next: response_metadata?.next_cursor };
    };
    this.listing = new Listing(() => allPages(pageAt), source.onError);
  }

  get(id: string): Promise<Channel | undefined> {
    return this.byId.get(id, async () => {
      const told = await unless(['channel_not_found'], this.source.client.conversations.info({ channel: id }));
      return told?.channel && channelOf(told.channel);
    });
  }

  /** As it was last looked up, with no request. */
  kept(id: string): Channel | undefined {
    return this.byId.peek(id);
  }

  /** The name of a channel, if the viewer may surely know it. Anyone can type the mention of a private one. */
  nameFor(viewer: Viewer, id: string): string | undefined {
    const channel = this.kept(id);
    return channel && this.isOpenTo(viewer, channel) ? channel.name : undefined;
  }

  rosterFor(viewer: Viewer): Roster<Named> {
    const here = { id: viewer.channel.id, value: viewer.channel, names: [viewer.channel.name] };
    const entryOf = (channel: Channel): Entry<Named> => {
      const { id, name } = channel;
      const visible = this.isOpenTo(viewer, channel) || (() => this.has(id, viewer.id));
      return { id, value: { id, name }, names: [name], visible };
    };
    return {
      ...this.listing.names(entryOf),
      idPattern: CHANNEL_ID,
      get: (id) => (id === here.id ? here : undefined),
      fetch: (id) => this.get(id).then((channel) => channel && entryOf(channel)),
    };
  }

  private isOpenTo(viewer: Viewer, { id, isPrivate }: Channel): boolean {
    return id === viewer.channel.id || (viewer.seesEverything && !isPrivate);
  }

  private async has(channel: string, person: string): Promise<boolean> {
    const pageAt = async (cursor: string | undefined) => {
      const page = await this.source.client.conversations.members({ channel, limit: PAGE_SIZE, cursor });
      return { items: page.members, next: page.response_metadata?.next_cursor };
    };
    const members = await this.members.get(channel, async () => new Set(await allPages(pageAt)));
    return members.has(person);
  }
}

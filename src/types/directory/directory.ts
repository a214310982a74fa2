import type { Named, Person, Posted } from '../contract/platform.js';

export const CHANNEL_KINDS = [
  'text',
  'voice',
  'announcement',
  'thread',
  'stage',
  'forum',
  'media',
  'category',
] as const;

/** A kind of channel. */
export type ChannelKind = (typeof CHANNEL_KINDS)[number];

/** What the `command` type gives. */
export interface CommandInfo {
  readonly name: string;
  readonly description: string | undefined;
  readonly aliases: readonly string[];
  readonly examples: readonly string[];
}

/** One person, role or channel, as the caller sees it. */
export interface Entry<T> {
  id: string;
  /** What the handler receives. */
  value: T;
  /** Every name that it answers to. */
  names: readonly string[];
  /** Tells it from a namesake in a report. The default is its first name. */
  label?: string;
  /** Whether the caller may know of it. A function makes a request, so it is asked only on an exact match. */
  visible?: boolean | (() => Promise<boolean>);
  /** For a member: whether both the caller and the bot rank above them. */
  outranked?: boolean;
  /** For a role: whether the caller may manage it. */
  editable?: boolean;
  /** For a role: whether anyone may mention it. */
  mentionable?: boolean;
  /** For a channel. The default is `'text'`. */
  kind?: ChannelKind;
  /** For a channel: it belongs to another server. */
  foreign?: boolean;
}

/**
 * The look-ups for one kind of thing. The matching rules, the limits and the wording are argspan's.
 * `fetch` and `search` give nothing for "no such thing", and reject for any other failure.
 */
export interface Roster<T> {
  /** All that is known without a request. */
  known(): Iterable<Entry<T>>;
  /**
   * Those of `known` with one of their `names` that passes a test. Optional: it spares making an entry for each member
   * of a large server. The test must be asked about every name of an entry, until one passes.
   */
  filter?(test: (name: string) => boolean): Iterable<Entry<T>>;
  /** One of `known`, by ID. Optional, for speed. */
  get?(id: string): Entry<T> | undefined;
  /** Requests an ID that is not known. */
  fetch?(id: string): Promise<Entry<T> | undefined>;
  /** Requests all whose names start with a word. */
  search?(word: string): Promise<readonly Entry<T>[]>;
  /** The most that one `search` gives. A search that gives so many may have left a namesake out. */
  pageSize?: number;
  /** The ID in a link, in the form that `get` and `fetch` take. */
  linkedId?(link: string): string | undefined;
  /** What a bare ID looks like. The default is a Discord snowflake. */
  idPattern?: RegExp;
  /** The platform cannot look names up, so an unknown name is answered with what to do instead. */
  partial?: boolean;
  /** The form in which names are compared, where the platform has rules of its own. */
  fold?(name: string): string;
}

/** Who and what exists, from the point of view of one caller. A platform leaves out what it does not have. */
export interface Directory {
  users?: Roster<Person>;
  members?: Roster<Person>;
  roles?: Roster<Named>;
  channels?: Roster<Named>;
  /** They have no names, and are found by ID or link. */
  messages?: Roster<Posted>;
  /** The router supplies these. */
  commands?: Roster<CommandInfo>;
  /** This is a private chat, and what is left out exists only in a server. */
  direct?: boolean;
}

export type RosterName = Exclude<keyof Directory, 'direct'>;

// What a test may say about its server and its messages, and what it gets back.
import type { PermissionResolvable } from 'discord.js';
import type { Outcome } from '../../../commands/incoming.js';
import type { Report } from '../../../diagnostics/report.js';
import type { ChannelKind } from '../../../types/directory/directory.js';

export interface UserOptions {
  displayName: string;
  /** The default is made of the display name, as `big_bob`. */
  username?: string;
  id?: string;
  bot?: boolean;
}

/** What a member may do, and to whom. */
export interface Rights {
  /** Names or IDs from the list of roles. */
  roles?: readonly string[];
  /** What they may do besides what their roles and everyone may. */
  permissions?: PermissionResolvable;
  /** A whole number from 0. They rank by this or by their highest role, whichever is higher. */
  rank?: number;
}

export interface MemberOptions extends UserOptions, Rights {
  owner?: boolean;
}

export interface RoleOptions {
  name: string;
  id?: string;
  permissions?: PermissionResolvable;
  /** By default the last role has 1, the one before it 2, and so on. */
  rank?: number;
  mentionable?: boolean;
}

export interface ChannelOptions {
  name: string;
  id?: string;
  kind?: ChannelKind;
  /** A channel's category, or a thread's channel. */
  parent?: string;
  /** Each is by the name of a member or a role, as in `{ '@everyone': 'ViewChannel' }`. */
  allow?: Readonly<Record<string, PermissionResolvable>>;
  deny?: Readonly<Record<string, PermissionResolvable>>;
}

export interface FileOptions {
  name: string;
  id?: string;
  /** What a `fetch` of its `url` gives. */
  content?: string | Uint8Array;
  size?: number;
  contentType?: string;
}

/** Who says something, and where. */
export interface Place {
  /** The default is the first member. */
  author?: string;
  /** The default is the first channel. */
  channel?: string;
  /** In a private chat with the bot. */
  dm?: boolean;
}

export interface Calling extends Place {
  /** Moves the clock, for this call and those after it. */
  now?: Date;
}

export type Pressing = Pick<Calling, 'author' | 'now'>;

export interface Sending extends Calling {
  /** The person whose message this is a reply to. */
  replyTo?: string;
  attachments?: readonly FileOptions[];
}

/** A person, a role or a channel is given by name or by ID. */
export type SlashValues = Readonly<Record<string, string | number | boolean | FileOptions>>;

/** A request of the bot to Discord. */
export interface ApiRequest {
  method: string;
  /** Without the version and the query, as `/channels/1/messages`. */
  path: string;
  body: Record<string, unknown> | undefined;
  /** For the audit log. */
  reason?: string;
  files?: File[];
}

export interface ServerOptions<HasButtons = boolean> {
  members?: readonly (string | MemberOptions)[];
  /** People who are not members. */
  users?: readonly (string | UserOptions)[];
  /** The highest comes first. */
  roles?: readonly (string | RoleOptions)[];
  channels?: readonly (string | ChannelOptions)[];
  /** What was said before the test. */
  messages?: readonly (Place & { content: string; id?: string })[];
  bot?: Rights & Partial<Omit<UserOptions, 'bot'>>;
  now?: Date;
  /** Connects with `runButton`, lists the labels of the buttons that the bot draws, and lets a test press them. */
  buttons?: HasButtons;
  /** Answers a request in Discord's place, as to make it fail. With no response, the request is answered as usual. */
  respond?: (request: ApiRequest) => Response | undefined | Promise<Response | undefined>;
}

/** What one message, slash command or press caused. */
export interface Answered {
  outcome: Outcome;
  /** All that the bot said, edits too. An answer with no text is here as JSON. */
  replies: string[];
  /** The mistakes, even where `.quiet()`, `onReject` or a question took the place of their report. */
  report: Report | undefined;
  /** All that the bot asked of Discord, the sending of its replies too. */
  requests: ApiRequest[];
}

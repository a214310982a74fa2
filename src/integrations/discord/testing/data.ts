// Discord's wire format, as far as the made-up server reads it again.
import type { ChannelType } from 'discord.js';

export interface UserData {
  id: string;
  username: string;
  global_name: string;
  bot: boolean;
}

export interface MemberData {
  user: UserData;
  nick: string | null;
  roles: string[];
}

export interface RoleData {
  id: string;
  name: string;
  position: number;
  permissions: string;
}

export interface ChannelData {
  id: string;
  type: ChannelType;
  /** A private chat has neither of these. */
  name?: string;
  guild_id?: string;
  recipients?: UserData[];
}

export interface MessageData {
  id: string;
  channel_id: string;
  author: UserData;
  content: string;
  flags: number;
  components?: unknown;
}

/** A slash command that was called or a button that was pressed, and the message that is its first response. */
export interface InteractionState {
  channel: ChannelData;
  originalId?: string;
  /** The message that has the button. */
  pressedId?: string;
}

/** Who and what a made-up server has. */
export interface Population {
  id: string;
  bot: MemberData;
  /** Unless a test names one, the owner is in no list, and can only be fetched. */
  owner: MemberData;
  /** The bot comes last. */
  members: MemberData[];
  /** Members or not. */
  users: UserData[];
  roles: RoleData[];
  channels: ChannelData[];
}

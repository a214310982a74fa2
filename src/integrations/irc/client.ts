import type { Client, Privmsg, Whois } from './platform.js';

export interface Mode {
  /** Such as `+T`. */
  mode: string;
}

/** The events of irc-framework that are listened to. */
export interface Events {
  privmsg: Privmsg;
  registered: unknown;
  pong: { message?: string; time?: number };
  join: { nick: string; channel: string; time?: number };
  part: { nick: string; channel: string };
  kick: { kicked: string; channel: string };
  quit: { nick: string };
  nick: { nick: string };
  mode: { target: string; modes: Mode[] };
  'channel info': { channel: string; modes?: Mode[] };
  'irc error': { error: string; channel?: string; nick?: string; reason?: string };
  wholist: { target: string; users: Whois[] };
  whois: Whois;
  'socket close': unknown;
}

/** All that is used of irc-framework's `Client`. `connect` asks for less, since each bot declares that class itself. */
export interface FullClient extends Omit<Client, 'on' | 'removeListener' | 'who'> {
  readonly connected: boolean;
  readonly network: {
    /** The name of the server that the bot is connected to. */
    server: string;
    options: { PREFIX: { mode: string }[]; NETWORK?: string };
    cap: { isEnabled(name: string): boolean };
    isChannelName(name: string): boolean;
    timeToServer(local: number): number;
  };
  readonly who_queue?: { is_running?: boolean };
  on<Name extends keyof Events>(event: Name, listener: (event: Events[Name]) => void): unknown;
  removeListener<Name extends keyof Events>(event: Name, listener: (event: Events[Name]) => void): unknown;
  raw(...words: string[]): unknown;
  who(target: string): unknown;
}

type Listeners = { [Name in keyof Events]?: (event: Events[Name]) => void };

/** Adds listeners, and returns a function that removes them. */
export function listen(client: FullClient, listeners: Listeners): () => void {
  const all = Object.entries(listeners) as [keyof Events, (event: unknown) => void][];
  for (const [name, listener] of all) client.on(name, listener);
  return () => {
    for (const [name, listener] of all) client.removeListener(name, listener);
  };
}

import type { Messages } from '../../diagnostics/messages.js';
import type { Directory } from '../directory/directory.js';
import type { Attachment, Named, Person, RepliedTo } from './platform.js';

/** What one parse may cost. */
export interface Limits {
  /** UTF-16 units of input. The default is 50,000. */
  inputLength: number;
  /** Steps of the search for a reading. The default is 1,000,000. */
  steps: number;
  /** Diagnostics in a report. The default is 20. */
  diagnostics: number;
  /** Requests to the directory. The default is 25. */
  lookups: number;
  /** Milliseconds to wait for one request. The default is 5,000. */
  lookupTimeout: number;
  /** Milliseconds to wait for a function of your own: a type, a rule or a source. The default is 30,000. */
  typeTimeout: number;
}

/** What a parse may know besides the text. All of it is optional. */
export interface Context {
  /** Where `user`, `member`, `role`, `channel` and `command` look things up. */
  directory?: Directory | undefined;
  /** The platform's own message. */
  message?: unknown;
  /** Who typed the text. */
  author?: Person | undefined;
  /** Where the text was typed. */
  channel?: Named | undefined;
  /** The server or group that the channel belongs to. A private chat has none. */
  server?: Named | undefined;
  /** The message that this one is a reply to. */
  repliedTo?: RepliedTo | undefined;
  /** The files that came with the message. */
  attachments?: readonly Attachment[] | undefined;
  /** Your own, for your custom types. */
  data?: unknown;
  /** The moment that `in 2h` and `tomorrow` count from. */
  now?: Date | undefined;
  /** An IANA name, such as `Europe/Berlin`. The default is UTC. */
  timeZone?: string | undefined;
  /** A language tag. It settles what `1,000` and `04/06/2030` mean, and adds the language's words for time. */
  locale?: string | undefined;
  /** More words for `boolean`. */
  words?: { yes?: readonly string[]; no?: readonly string[] } | undefined;
  /** Replaces entries of the catalogue. */
  messages?: Partial<Messages> | undefined;
  /** Changes what one parse may cost. */
  limits?: Partial<Limits> | undefined;
  /** Hears of each look-up that failed. The router passes these to its own `onError`. */
  onError?: ((error: unknown) => void) | undefined;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  inputLength: 50_000,
  steps: 1_000_000,
  diagnostics: 20,
  lookups: 25,
  lookupTimeout: 5_000,
  typeTimeout: 30_000,
};

export const clockOf = (context: Context): number => context.now?.getTime() ?? Date.now();

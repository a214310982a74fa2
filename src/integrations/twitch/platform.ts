import type { ChatMessage } from '@twurple/chat';
import type { Named } from '../../index.js';

/** Someone on Twitch. */
export interface Chatter {
  id: string;
  /** Mostly the login with capitals, but it may be in another script. */
  displayName: string;
  /** In lower case. Its owner can change it, so store the `id`. */
  login: string;
}

/** A user, as Twitch's API gives one. */
export interface ApiUser {
  readonly id: string;
  readonly name: string;
  readonly displayName: string;
}

/** All that is used of `@twurple/api`'s `ApiClient`. It is spelled out, so that a bot need not install that package. */
export interface Api {
  readonly users: {
    getUserById(id: string): Promise<ApiUser | null>;
    getUserByName(login: string): Promise<ApiUser | null>;
  };
}

/**
 * Narrows a parser's or a command's values to Twitch's own. Nothing changes at run time.
 *
 * @example
 * new Command<Twitch>('sub').execute((ctx) => ctx.reply(ctx.message.userInfo.isSubscriber ? 'Yes' : 'No'));
 */
export interface Twitch {
  message: ChatMessage;
  user: Chatter;
  member: Chatter;
  role: Named;
  channel: Named;
  /** Twitch's chat does not give a bot its own message back. */
  sent: undefined;
}

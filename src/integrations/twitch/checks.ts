import type { ChatUser } from '@twurple/chat';
import { type Check, type CommandContext, DefinitionError } from '../../index.js';
import { wordingOf } from '../../platform/index.js';
import type { Twitch } from './platform.js';

/** A rank comes with each message, so a check needs no request. */
function callerOf({ message }: CommandContext<Twitch>, check: string): ChatUser {
  const caller: ChatUser | undefined = message?.userInfo;
  if (caller) return caller;
  throw new DefinitionError(`${check} works only on Twitch. Run the router with connect() of argspan/twitch.`);
}

/**
 * A check that the caller is a moderator of the channel, or its streamer.
 *
 * @example
 * new Command('title').check(modOnly);
 */
export const modOnly: Check<Twitch> = (ctx) => {
  const { isMod, isBroadcaster, badges } = callerOf(ctx, 'modOnly');
  // An older Twurple does not know that a lead moderator has this badge in place of a moderator's.
  return isMod || isBroadcaster || badges.has('lead_moderator') || wordingOf(ctx.context).modOnly;
};

/**
 * A check that the caller is the streamer whose channel it is.
 *
 * @example
 * new Command('raid').check(broadcasterOnly);
 */
export const broadcasterOnly: Check<Twitch> = (ctx) =>
  callerOf(ctx, 'broadcasterOnly').isBroadcaster || wordingOf(ctx.context).broadcasterOnly;

import type { Context } from 'grammy';
import type { Message } from 'grammy/types';
import type { Directory, Entry, Roster } from '../../../index.js';
import { repliedToOf } from '../message.js';
import type { Account } from '../platform.js';
import { accountOf, authorOf, isChat } from './account.js';
import { isGone, memberIfTold, memberOf } from './membership.js';
import { TypedNames } from './names.js';
import { peopleIn, type Seen } from './seen.js';

/** Only a few of Telegram's first accounts have a shorter ID, and a count or an amount often has fewer digits. */
const USER_ID = /^[1-9]\d{6,15}$/;

const usernameOf = ({ username }: Pick<Account, 'username'>) => username?.toLowerCase();

/** The people of one chat, as far as a message and the ones before it have shown them. `text` is what is being read. */
export function peopleOf(
  ctx: Context,
  message: Message,
  text: string,
  seen: Seen,
): Pick<Directory, 'users' | 'members'> {
  const { chat } = message;
  const me = accountOf(ctx.me);
  const repliedTo = repliedToOf(message)?.author;
  const shown = [me, ...(repliedTo ? [repliedTo] : []), ...peopleIn(message)];
  const everyone = new Map([...seen.in(chat), ...shown].map((person) => [person.id, person]));
  const typed = new TypedNames(text);

  /** A report tells two people called Ann apart by their usernames, or else by their whole names. */
  const entryOf = (value: Account): Entry<Account> => ({ id: value.id, value, names: typed.of(value) });

  /** A username belongs to whoever was seen with it last. */
  function named(): Account[] {
    const all = [...seen.in(chat), ...shown].filter((person) => everyone.get(person.id) === person);
    return [...new Map(all.map((person) => [usernameOf(person) ?? person.id, person])).values()];
  }

  function roster(onlyPresent: boolean): Roster<Account> {
    const isPresent = (person: Account) => person.id === me.id || person.id === authorOf(message)?.id;
    /** Someone may have left since they wrote, and someone who was seen earlier may have a new username. */
    const isSure = (person: Account) => isChat(person) || (onlyPresent ? isPresent(person) : shown.includes(person));

    /** Someone who was seen, as they are now. Where Telegram will not say, they are taken as they were. */
    async function current(person: Account): Promise<Account | undefined> {
      const member = await memberIfTold(ctx, chat, Number(person.id));
      if (!member) return person;
      if (onlyPresent && isGone(member)) return undefined;
      return shown.includes(person) ? person : accountOf(member.user);
    }

    async function stillAnswersToName(person: Account): Promise<boolean> {
      const now = await current(person);
      return now !== undefined && typed.typedOf(now).length > 0;
    }

    return {
      idPattern: USER_ID,
      partial: true,
      // An entry that needs a request is never suggested, so only a name that was typed gets one.
      known: () =>
        named().map((person) => {
          const isTyped = typed.typedOf(person).length > 0;
          return { ...entryOf(person), visible: isSure(person) || !isTyped || (() => stillAnswersToName(person)) };
        }),
      get(id) {
        const person = everyone.get(id);
        return person && isSure(person) ? entryOf(person) : undefined;
      },
      async fetch(id) {
        const person = everyone.get(id);
        // A member's ID that was typed needs Telegram's word for it.
        if (person && !(onlyPresent && typed.has(id))) return await current(person).then((now) => now && entryOf(now));
        const member = await memberOf(ctx, chat, Number(id));
        return !member || (onlyPresent && isGone(member)) ? undefined : entryOf(accountOf(member.user));
      },
    };
  }
  return { users: roster(false), members: roster(true) };
}

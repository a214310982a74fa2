import type { Context } from 'grammy';
import type { Message, User } from 'grammy/types';
import type { Directory, Entry, Roster } from '../../types/directory/directory.js';
import type { Account } from './platform.js';

export function accountOf(user: User): Account {
  return { ...user, id: String(user.id), displayName: [user.first_name, user.last_name].filter(Boolean).join(' ') };
}

export const mentionsIn = (message: Message) =>
  (message.entities ?? message.caption_entities ?? []).filter((entity) => entity.type === 'text_mention');

function entryOf(user: User): Entry<Account> {
  const value = accountOf(user);
  return { id: value.id, value, names: user.username ? [user.username] : [] };
}

/** The Bot API cannot look a name up, so the only usernames are those that the update itself reveals. */
export function directoryOf({ api, me }: Context, message: Message): Directory {
  const { from, reply_to_message: replied, chat } = message;
  const mentioned = [message, replied].flatMap((each) => (each ? mentionsIn(each).map(({ user }) => user) : []));
  const revealed = [from, replied?.from, me, ...mentioned].filter((user) => user !== undefined);

  const roster = (onlyPresent: boolean): Roster<Account> => ({
    known: () => revealed.map(entryOf),
    idPattern: /^\d{1,16}$/,
    partial: true,
    async fetch(id) {
      try {
        const member = await api.getChatMember(chat.id, Number(id));
        const gone =
          ['left', 'kicked'].includes(member.status) || (member.status === 'restricted' && !member.is_member);
        return gone && onlyPresent ? undefined : entryOf(member.user);
      } catch (error) {
        // Telegram has no code for an unknown user: it calls the request bad.
        if ((error as { error_code?: unknown }).error_code === 400) return undefined;
        throw error;
      }
    },
  });
  return { users: roster(false), members: roster(true) };
}

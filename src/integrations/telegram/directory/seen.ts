import type { Chat, Message } from 'grammy/types';
import { SeenPeople } from '../../../platform/index.js';
import { entitiesOf, repliedMessage } from '../message.js';
import type { Account } from '../platform.js';
import { accountOf, authorOf } from './account.js';

const CHATS = 500;
const PEOPLE_IN_CHAT = 250;

/** The people that a message shows. Its author comes last. */
export function peopleIn(message: Message): Account[] {
  const replied = repliedMessage(message);
  const mentioned = [replied, message]
    .flatMap((each) => (each ? entitiesOf(each) : []))
    .flatMap((entity) => (entity.type === 'text_mention' ? [entity.user] : []));
  const others = [...mentioned, ...(message.new_chat_members ?? [])].map(accountOf);
  return [...others, replied && authorOf(replied), authorOf(message)].filter((person) => person !== undefined);
}

/** The people who were seen last in each group. The Bot API cannot look a username up, so there is no other way. */
export class Seen {
  private readonly people = new SeenPeople<Account>({ chats: CHATS, people: PEOPLE_IN_CHAT });

  note(message: Message): void {
    const { id, type } = message.chat;
    if (type !== 'private') this.people.note(String(id), peopleIn(message));
  }

  /** The latest comes last. */
  in(chat: Chat): Account[] {
    return this.people.in(String(chat.id));
  }
}

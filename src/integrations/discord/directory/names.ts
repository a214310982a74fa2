import type { APIGuildMember, GuildMember, User } from 'discord.js';

type Account = Pick<User, 'id' | 'username' | 'globalName' | 'discriminator'>;

/** What a person is called in one server. A `GuildMember` is one. */
export interface Profile {
  nickname: string | null;
  user: Account;
}

/** Only bots still have a number after their name. */
const tagOf = ({ username, discriminator }: Account) =>
  discriminator && discriminator !== '0' ? `${username}#${discriminator}` : null;

export function profileOf({ nick = null, user }: APIGuildMember): Profile {
  const { id, username, global_name: globalName, discriminator } = user;
  return { nickname: nick, user: { id, username, globalName, discriminator } };
}

/** The one that others see comes first. */
export const namesOf = ({ nickname, user }: Profile): string[] =>
  [nickname, user.globalName, user.username, tagOf(user)].filter((name): name is string => Boolean(name));

/** `namesOf(member).some(test)` without the array, since it runs on every member of a server. */
export function hasName({ nickname, user }: GuildMember, test: (name: string) => boolean): boolean {
  const { globalName, username } = user;
  if ((nickname && test(nickname)) || (globalName && test(globalName)) || (username && test(username))) return true;
  const tag = tagOf(user);
  return tag !== null && test(tag);
}

export function labelOf({ nickname, user }: Profile): string {
  const unique = tagOf(user) ?? user.username;
  const shown = nickname ?? user.globalName ?? user.username;
  return shown === unique ? shown : `${shown} (${unique})`;
}

import { Router } from 'argspan';
import { testDiscord } from 'argspan/discord/testing';
import { onTestFinished } from 'vitest';

/** A chat with a router that lasts until the test ends. */
export async function open(router, options = {}) {
  const chat = await testDiscord(router, { members: ['Ann', 'Bob'], ...options });
  onTestFinished(chat.close);
  return chat;
}

/** The same with some commands. `errors` are those that the router heard of. */
export async function chatWith(commands, options = {}) {
  const errors = [];
  const router = new Router({ prefix: '!', mention: true, onError: (error) => errors.push(error) });
  return { ...(await open(router.add(...commands), options)), errors };
}

export const memberOf = ({ guild }, name) => guild.members.cache.find(({ displayName }) => displayName === name);

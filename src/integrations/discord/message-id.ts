import type { Client, Snowflake } from 'discord.js';
import { chatMarks } from './probe.js';

/** Two bots may share a router and a channel, and to each a message is its own. */
export const messageIdOf = (client: Client, id: Snowflake): string =>
  `${chatMarks.get(client) ?? client.user?.id}/${id}`;

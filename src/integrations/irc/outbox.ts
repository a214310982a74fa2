import { PacedQueue } from '../../platform/index.js';
import type { FullClient } from './client.js';

const BURST = 4;
const CLOSED = 'The connection to the IRC server is closed, so a line was not sent';

const outboxes = new WeakMap<FullClient, PacedQueue>();

/** A server disconnects a client that sends too fast. It counts by connection, so all routers on a client share this. */
export function outboxOf(client: FullClient): PacedQueue {
  const outbox = outboxes.get(client) ?? new PacedQueue({ burst: BURST });
  outboxes.set(client, outbox);
  return outbox;
}

/** Gives up all that waits. On the next connection it would arrive before the bot is back in its channels. */
export const dropLines = (client: FullClient): void => outboxOf(client).drop(new Error(CLOSED));

/** Calls `write`, which must send one line, when its turn comes. It rejects if that never does. */
export function queueLine(client: FullClient, lane: string, lineDelay: number, write: () => unknown): Promise<void> {
  // With no connection, irc-framework would discard the line without a word.
  const writeIfConnected = () => void (client.connected ? write() : dropLines(client));
  if (!client.connected) return Promise.reject(new Error(CLOSED));
  return outboxOf(client).add(lane, writeIfConnected, lineDelay);
}

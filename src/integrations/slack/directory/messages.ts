import type { Roster } from '../../../index.js';
import { unless } from '../errors.js';
import type { Slack } from '../platform.js';
import type { Source } from './source.js';

/** A link has the message's `ts` without its point: `…/archives/C0123456/p1700000000000100`. */
const LINK = /^https:\/\/[\w.-]+\.slack\.com\/archives\/(\w+)\/p(\d{10})(\d{6})(?:\?\S*)?$/;
const TS = /^\d{10}\.\d{6}$/;

/** The messages of one channel. The caller can surely read those, and may not be able to read any other's. */
export function messagesIn(channel: string, source: Source): Roster<Slack['posted']> {
  return {
    known: () => [],
    idPattern: TS,
    linkedId(link) {
      const [, where, seconds, fraction] = LINK.exec(link) ?? [];
      if (where === undefined) return undefined;
      return `${where === channel ? '' : `${where}/`}${seconds}.${fraction}`;
    },
    async fetch(ts) {
      if (!TS.test(ts)) return undefined;
      // This finds a message in a thread too. The thread's first message may come with it.
      const asking = source.client.conversations.replies({ channel, ts, oldest: ts, inclusive: true, limit: 2 });
      const thread = await unless(['thread_not_found', 'message_not_found'], asking);
      const message = thread?.messages?.find((each) => each.ts === ts);
      return message && { id: ts, value: { ...message, id: ts }, names: [] };
    },
  };
}

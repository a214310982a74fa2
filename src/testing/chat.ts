import { INSIDE } from '../commands/definition.js';
import type { Incoming, Outcome } from '../commands/incoming.js';
import type { AnyRouter } from '../commands/routing/router.js';
import { checkOptions } from '../diagnostics/errors.js';
import type { Report } from '../diagnostics/report.js';
import type { Attachment, Named, Person } from '../types/contract/platform.js';
import { memoryDirectory } from '../types/directory/memory-directory.js';
import { idFor, listsOf, POPULATION, type Population, pick } from './server.js';

interface Sending {
  /** The default is the first member. */
  author?: string | Person;
  /** The default is the first channel. */
  channel?: string | Named;
  /** The person whose message this is a reply to. */
  replyTo?: string | Person;
  attachments?: readonly Attachment[];
  /** Moves the clock, for this message and those after it. */
  now?: Date;
}

/** What one message caused. */
interface Answered {
  outcome: Outcome;
  /** All that the bot said. An answer that is more than text is here as its `content`, or else as JSON. */
  replies: string[];
  /** The mistakes, even where `.quiet()`, `onReject` or a question took the place of their report. */
  report: Report | undefined;
}

function textOf(content: string | object): string {
  const text = typeof content === 'string' ? content : (content as { content?: unknown }).content;
  return typeof text === 'string' ? text : JSON.stringify(content);
}

/**
 * A chat with a router and no server. The error limit applies only if the router sets one itself.
 *
 * @example
 * const chat = testChat(router, { members: ['Ann', 'Sam'] });
 * const { outcome, replies, report } = await chat.send('!warn spam', { replyTo: 'Sam' });
 */
export function testChat(
  router: AnyRouter<never>,
  options: Population & { now?: Date } = {},
): { send(text: string, sending?: Sending): Promise<Answered> } {
  checkOptions(options, [...POPULATION, 'now'], 'testChat()');
  const lists = listsOf(options);
  const directory = memoryDirectory(lists);
  const people = [...lists.members, ...lists.users];
  let { now } = options;
  let [sent, replied] = [0, 0];
  const server = { id: idFor(8, 0), name: 'Test server' };

  return {
    async send(text, sending = {}) {
      checkOptions(sending, ['author', 'channel', 'replyTo', 'attachments', 'now'], 'send()');
      const {
        author = lists.members[0] as Person,
        channel = lists.channels[0] as Named,
        replyTo,
        attachments,
      } = sending;
      now = sending.now ?? now;
      const repliedTo =
        replyTo === undefined
          ? undefined
          : { id: idFor(5, replied++), author: pick<Person>(people, replyTo, 'replyTo') };
      const { messages } = repliedTo ? memoryDirectory({ messages: [...lists.messages, repliedTo] }) : directory;
      const replies: string[] = [];
      const reply = (answer: string | object) => {
        replies.push(textOf(answer));
        return { id: idFor(7, sent++) };
      };
      let report: Report | undefined;
      const incoming: Incoming = {
        text,
        message: { text },
        author: pick<Person>(people, author, 'author'),
        channel: pick<Named>(lists.channels, channel, 'channel'),
        server,
        messageId: idFor(6, sent++),
        repliedTo,
        attachments,
        directory: { ...directory, messages },
        reply,
        replyRich: reply,
        [INSIDE]: {
          now,
          onReport(heard) {
            report = heard;
          },
        },
      };
      return { outcome: await router.handle(incoming), replies, report };
    },
  };
}

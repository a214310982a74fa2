import type { Incoming } from '../commands/incoming.js';
import type { AnyRouter } from '../commands/routing/router.js';
import { checkOptions } from '../diagnostics/errors.js';
import type { Attachment, Named, Person } from '../types/contract/platform.js';
import { memoryDirectory } from '../types/directory/memory-directory.js';
import { DrawnButtons, type WithButtons } from './drawn-buttons.js';
import { idFor, listsOf, newChatMark, POPULATION, type Population, pick } from './server.js';
import { type Answered, Transcript } from './transcript.js';

interface Pressing {
  /** The default is the first member. */
  author?: string | Person;
  /** Moves the clock, for this call and those after it. */
  now?: Date;
}

interface Sending extends Pressing {
  /** The default is the first channel. */
  channel?: string | Named;
  /** The person whose message this is a reply to. */
  replyTo?: string | Person;
  attachments?: readonly Attachment[];
}

interface Options<HasButtons> extends Population {
  now?: Date;
  /** Gives corrections, choices and confirmations their buttons. */
  buttons?: HasButtons;
}

interface Chat<Result> {
  /** Sends a message, and waits until the bot has answered. */
  send(text: string, sending?: Sending): Promise<Result>;
  /** Presses the latest button that has this label, and waits until the bot has answered. It needs `buttons`. */
  press(label: string, pressing?: Pressing): Promise<Result>;
}

/**
 * A chat with a router and no server. The error limit applies only if the router sets one itself.
 *
 * @example
 * const chat = testChat(router, { members: ['Ann', 'Sam'] });
 * const { outcome, replies, report } = await chat.send('!warn spam', { replyTo: 'Sam' });
 */
export function testChat<HasButtons extends boolean = false>(
  router: AnyRouter<never>,
  options?: Options<HasButtons>,
): Chat<HasButtons extends true ? Answered & WithButtons : Answered>;
export function testChat(router: AnyRouter<never>, options: Options<boolean> = {}): Chat<Answered> {
  checkOptions(options, [...POPULATION, 'now', 'buttons'], 'testChat()');
  const lists = listsOf(options);
  const directory = memoryDirectory(lists);
  const people = [...lists.members, ...lists.users];
  const { buttons: hasButtons = false } = options;
  const drawn = new DrawnButtons<{ id: string; label: string; forId: string; message: unknown }>(hasButtons);
  const mark = newChatMark();
  let { now } = options;
  let [sent, replied] = [0, 0];
  const server = { id: idFor(8, 0), name: 'Test server' };

  /** Moves the clock, finds who acts, and begins the transcript of what that causes. */
  function enter({ author: who = lists.members[0] as Person, now: moved }: Pressing) {
    const author = pick<Person>(people, who, 'author');
    now = moved ?? now;
    const transcript = new Transcript(now, (text, buttons) => {
      const [id, message] = [idFor(7, sent++), { text }];
      for (const button of buttons) drawn.add({ ...button, forId: author.id, message });
      return { id, message };
    });
    return { author, transcript };
  }

  return {
    async send(text, sending = {}) {
      checkOptions(sending, ['author', 'channel', 'replyTo', 'attachments', 'now'], 'send()');
      const { channel = lists.channels[0] as Named, replyTo, attachments } = sending;
      const { author, transcript } = enter(sending);
      const repliedTo =
        replyTo === undefined
          ? undefined
          : { id: idFor(5, replied++), author: pick<Person>(people, replyTo, 'replyTo') };
      const { messages } = repliedTo ? memoryDirectory({ messages: [...lists.messages, repliedTo] }) : directory;
      const incoming: Incoming = {
        text,
        message: { text },
        author,
        channel: pick<Named>(lists.channels, channel, 'channel'),
        server,
        messageId: `${mark}/${sent++}`,
        buttons: hasButtons,
        repliedTo,
        attachments,
        directory: { ...directory, messages },
        ...transcript.outlet,
      };
      return transcript.endedWith(await router.handle(incoming), hasButtons);
    },

    async press(label, pressing = {}) {
      checkOptions(pressing, ['author', 'now'], 'press()');
      const { author, transcript } = enter(pressing);
      const { id, message } = drawn.find(label, author.id);
      const { outlet } = transcript;
      const resume = (command: Incoming) => ({ ...command, ...outlet });
      return transcript.endedWith(await router.pressed(id, { author, message, ...outlet, resume }), hasButtons);
    },
  };
}

import type { Message } from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { Incoming, Outcome, Rejection } from '../../../commands/incoming.js';
import type { AnyRouter } from '../../../commands/routing/router.js';
import { reportError } from '../../../commands/routing/settings.js';
import { Recent } from '../../../types/contract/recent.js';
import { directoryOf } from '../directory/directory.js';
import { unlessUnknown } from '../errors.js';
import type { Discord } from '../platform.js';
import { blockOf, messagesOf } from '../replying/block.js';
import { type Post, post } from '../replying/reply.js';
import { answer } from '../replying/send.js';

const RETRY_WINDOW = 5 * 60_000;
const REMEMBERED = 1000;

/** One reading of a message. Its answers take the place of those to the reading before. */
class Reading implements Incoming<Discord> {
  readonly answers: Message[] = [];
  private accepted = false;

  constructor(
    readonly message: Message,
    readonly text: string,
    private readonly stale: Message[],
    private readonly color: boolean,
  ) {}

  get author() {
    return this.message.author;
  }

  get botMentions() {
    if (!this.text.includes('<@')) return undefined;
    const { client, guild } = this.message;
    const role = guild?.roles.botRoleFor(client.user);
    return [`<@${client.user.id}>`, `<@!${client.user.id}>`, ...(role ? [`<@&${role.id}>`] : [])];
  }

  get botName() {
    const { client, guild } = this.message;
    return `@${(guild?.members.me ?? client.user).displayName}`;
  }

  get directory() {
    return directoryOf(this.message);
  }

  async reply(text: string, { ping }: { ping: boolean }) {
    for (const content of messagesOf(text)) await this.send(post(content, ping));
  }

  reject(rejection: Rejection) {
    return this.send(post(blockOf(rejection, this.directory, this.color)));
  }

  accept() {
    this.accepted = true;
    return this.clear();
  }

  /** Deletes the earlier answers that nothing has replaced. */
  async clear() {
    await Promise.all(this.stale.splice(0).map((old) => unlessUnknown(old.delete())));
  }

  private async send(content: Post) {
    const old = this.stale.shift();
    const sent = (old && (await unlessUnknown(old.edit(content)))) ?? (await answer(this.message, content));
    if (!this.accepted) this.answers.push(sent);
  }
}

/** A message that has not run, and so may still be edited into one that does. */
interface Attempt {
  text: string;
  since: number;
  answers: Message[];
  /** Whether an edit may retry it, once the readings so far are over. */
  open: Promise<boolean>;
}

/** Reads messages as commands, and reads a rejected one again when it is edited. */
export class TextCommands {
  /** An edit can arrive before it is known whether the message is rejected. */
  private readonly undecided = new Map<string, Attempt>();
  private readonly rejected = new Recent<Attempt>(REMEMBERED);

  constructor(
    private readonly router: AnyRouter<Discord>,
    private readonly color: boolean,
    private readonly retries: boolean,
  ) {}

  created(message: Message): void {
    if (message.author.bot || message.system) return;
    const reading = new Reading(message, message.content, [], this.color);
    const outcome = this.router.handle(reading);
    if (!this.retries) return;
    const open = outcome.then((result) => {
      this.undecided.delete(message.id);
      if (result === 'rejected') this.rejected.set(message.id, attempt);
      return result === 'rejected';
    });
    const attempt = { text: reading.text, since: Date.now(), answers: reading.answers, open };
    this.undecided.set(message.id, attempt);
  }

  updated(message: Message): void {
    const attempt = this.undecided.get(message.id) ?? this.rejected.get(message.id);
    if (!attempt || Date.now() - attempt.since > RETRY_WINDOW) return;
    // Read it now: the answer to our own post carries an older copy of the message, which discord.js caches over this
    // one.
    const text = message.content;
    attempt.open = attempt.open.then(async (open) => {
      // A link preview or a pin is an update too.
      if (!open || text === attempt.text) return open;
      if ((await this.retry(message, text, attempt)) !== 'ran') return true;
      this.rejected.delete(message.id);
      return false;
    });
  }

  private async retry(message: Message, text: string, attempt: Attempt): Promise<Outcome> {
    const stale = attempt.answers;
    const reading = new Reading(message, text, stale, this.color);
    attempt.text = reading.text;
    const outcome = await this.router.handle(reading);
    // Where the error limit has held the new answer back, the old one is better than none.
    if (outcome === 'ignored' || reading.answers.length > 0) {
      await reading.clear().catch((error) => reportError(this.router[INSIDE], error));
    }
    attempt.answers = [...reading.answers, ...stale];
    return outcome;
  }
}

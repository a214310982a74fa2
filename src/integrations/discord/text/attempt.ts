import type { Message } from 'discord.js';
import type { INSIDE } from '../../../commands/definition.js';
import type { Rejection } from '../../../commands/incoming.js';
import type { Router } from '../../../commands/routing/router.js';
import type { Attempts } from '../../../commands/running/attempts.js';
import type { Directory } from '../../../types/directory/directory.js';
import { unlessUnknown } from '../errors.js';
import { blockOf } from '../replying/block.js';
import { type Post, post } from '../replying/post.js';
import { send } from '../replying/send.js';
import { buttonFor, type Offer, offerOf, wordingFor } from './button.js';
import { type Outlet, Reading, type Version } from './reading.js';

/** What the messages of one connection share. */
export interface Connection {
  settings: Router[typeof INSIDE];
  attempts: Attempts<Attempt>;
  color: boolean;
  runButton: boolean;
}

const isPlain = (content: Post) => Object.keys(content).every((key) => key === 'content' || key === 'allowedMentions');

/** A message, with our answers to it. Until it runs, those to each reading take the place of those before. */
export class Attempt implements Outlet {
  /** The correction under the latest report. */
  offer: Offer | undefined = undefined;
  private answers: Message[] = [];
  /** Answers to earlier readings that nothing has replaced yet. */
  private stale: Message[] = [];
  private accepted = false;

  constructor(
    public version: Version,
    private readonly connection: Connection,
  ) {}

  /** Whether the latest reading has had an answer. */
  get answered(): boolean {
    return this.answers.length > 0;
  }

  /** Makes ready for another reading. */
  reopen(): void {
    this.stale.unshift(...this.answers.splice(0));
  }

  async send(content: Post): Promise<void> {
    // An edit cannot add all that a message can hold, so only text takes the place of an answer.
    await this.replace(content, isPlain(content));
  }

  async reject(rejection: Rejection, directory: Directory): Promise<void> {
    const { settings, color, runButton } = this.connection;
    const { message } = this.version;
    const report = post(blockOf(rejection, directory, color));
    // A report may also be a handler's, when the command has run, or be about the answer to a question.
    const mayRun = runButton && !this.accepted && !settings.questions.awaits(new Reading(this.version, this));
    const offer = mayRun ? offerOf(message, rejection) : undefined;
    this.offer = offer;
    if (!offer) return await this.replace(report, true);
    const wording = await wordingFor(settings, message, message.author);
    await this.replace({ ...report, components: [buttonFor(offer, wording.runButton)] }, true);
  }

  accept(): Promise<void> {
    this.accepted = true;
    this.connection.attempts.close(this.version.message.id);
    return this.clear();
  }

  /** Deletes the earlier answers that nothing has replaced. */
  async clear(): Promise<void> {
    await Promise.all(this.stale.splice(0).map((old) => unlessUnknown(old.delete())));
  }

  private async replace(content: Post, mayEdit: boolean): Promise<void> {
    const { message } = this.version;
    const old = mayEdit ? this.stale.shift() : undefined;
    const edited = old && (await unlessUnknown(old.edit({ components: [], embeds: [], attachments: [], ...content })));
    const sent = edited ?? (await send(message.channel, content, message));
    if (!this.accepted) this.answers.push(sent);
  }
}

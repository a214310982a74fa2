import {
  type ButtonInteraction,
  GatewayDispatchEvents,
  type GatewayDispatchPayload,
  type GatewayMessageCreateDispatchData,
  type Message,
} from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { AnyRouter } from '../../../commands/routing/router.js';
import { reportError } from '../../../commands/routing/settings.js';
import { Attempts } from '../../../commands/running/attempts.js';
import { patchMessage } from '../internals.js';
import type { Discord } from '../platform.js';
import { withFences } from '../replying/block.js';
import { Attempt, type Connection } from './attempt.js';
import { press } from './press.js';
import { Reading, type Version } from './reading.js';

const { MessageCreate, MessageUpdate } = GatewayDispatchEvents;

/** Reads messages as commands, and reads a rejected one again when it is edited or its button is pressed. */
export class TextCommands {
  private readonly connection: Connection;
  /** The message that discord.js is about to announce, as it arrived. */
  private arriving: Partial<GatewayMessageCreateDispatchData> | undefined = undefined;

  constructor(
    private readonly router: AnyRouter<Discord>,
    private readonly options: { color: boolean; editToRetry: boolean; runButton: boolean },
  ) {
    const { color, runButton } = options;
    this.connection = { settings: router[INSIDE], attempts: new Attempts(), color, runButton };
  }

  /** Hears of each event before discord.js handles it. */
  arrived(event: GatewayDispatchPayload): void {
    if (event.t !== MessageCreate && event.t !== MessageUpdate) return;
    this.arriving = event.d;
    if (event.t === MessageCreate) return;
    // discord.js announces no edit of a message that has dropped out of its cache.
    const message = this.connection.attempts.get(event.d.id)?.version.message;
    if (!message || message.channel?.messages.cache.has(message.id)) return;
    patchMessage(message, event.d);
    this.updated(message);
  }

  created(message: Message): void {
    if (message.author.bot || message.system) return;
    const attempt = new Attempt(this.versionOf(message), this.connection);
    const reading = new Reading(attempt.version, attempt);
    const { attempts, settings } = this.connection;
    const wasAsked = settings.questions.awaits(reading);
    const outcome = this.router.handle(reading);
    if (!this.options.editToRetry && !this.options.runButton) return;
    // The answer to a question is not retried: by then the question may be another.
    const isAnswer = () => settings.questions.awaits(reading);
    attempts.begin(message.id, attempt, wasAsked ? outcome.then((read) => (isAnswer() ? 'ignored' : read)) : outcome);
  }

  updated(message: Message): void {
    const { attempts, settings } = this.connection;
    if (!this.options.editToRetry || !attempts.get(message.id)) return;
    // Read it now: the answer to our own post carries an older copy of the message, which discord.js caches over this
    // one.
    const version = this.versionOf(message);
    attempts
      .retry(message.id, (attempt) => this.retry(attempt, version))
      .catch((error) => reportError(settings, error));
  }

  async pressed(button: ButtonInteraction): Promise<void> {
    if (this.options.runButton) await press(button, this.router, this.connection);
  }

  private versionOf(message: Message): Version {
    // discord.js shows a mentioned person as a member for as long as its cache has them.
    const people = this.arriving?.id === message.id ? this.arriving.mentions : undefined;
    const mentioned = people?.filter((person) => 'member' in person).map(({ id }) => id) ?? [];
    return { message, text: withFences(message.content), mentioned };
  }

  private async retry(attempt: Attempt, version: Version) {
    // A link preview or a pin is an update too.
    if (version.text === attempt.version.text) return 'unchanged';
    attempt.version = version;
    attempt.offer = undefined;
    attempt.reopen();
    const reading = new Reading(version, attempt);
    // An edit is a new try at a command, and must not be taken for the answer to a question.
    this.connection.settings.questions.drop(reading);
    const outcome = await this.router.handle(reading);
    // Where the error limit has held the new answer back, the old one is better than none.
    if (outcome === 'ignored' || attempt.answered) await attempt.clear();
    return outcome;
  }
}

import type { ButtonInteraction, Snowflake } from 'discord.js';
import type { Outcome } from '../../../commands/incoming.js';
import type { AnyRouter } from '../../../commands/routing/router.js';
import { reportError } from '../../../commands/routing/settings.js';
import type { Discord } from '../platform.js';
import { type Post, post, privately } from '../replying/post.js';
import type { Attempt, Connection } from './attempt.js';
import { messageIdIn, wordingFor } from './button.js';
import { Reading } from './reading.js';

/** Several routers can share a client, and each hears of every press. Only one may answer it. */
const claimed = new WeakSet<ButtonInteraction>();

/** One press of a run button. */
class Press {
  /** Whether the person has been told anything. */
  private answered = false;

  constructor(
    private readonly button: ButtonInteraction,
    private readonly messageId: Snowflake,
    private readonly router: AnyRouter<Discord>,
    private readonly connection: Connection,
  ) {}

  async handle(attempt: Attempt | undefined): Promise<void> {
    const { button, connection } = this;
    if (attempt && attempt.version.message.author.id !== button.user.id) return await this.say('buttonNotYours');
    if (attempt?.offer?.id !== button.customId) return await this.say('buttonExpired');

    // The press takes its place among the edits at once, and Discord hears of it however long it then has to wait.
    const acknowledged = button.deferUpdate().catch((error) => reportError(connection.settings, error));
    const outcome = await connection.attempts.retry(this.messageId, async () => {
      await acknowledged;
      return await this.run(attempt);
    });
    await acknowledged;
    if (outcome === 'expired') await this.say('buttonExpired');
    // The error limit, or a quiet command, may have held the reason back.
    else if (outcome !== 'ran' && !this.answered) await this.say('didNotRun');
  }

  private async run(attempt: Attempt): Promise<Outcome | 'expired'> {
    const { offer, version } = attempt;
    if (offer?.id !== this.button.customId) return 'expired';
    let accepted = false;
    attempt.reopen();
    // Minutes may have passed, so nobody is taken to be a member still.
    const reading = new Reading(
      { message: version.message, text: offer.text, mentioned: [] },
      {
        // A refusal leaves the report and its button in place: a cooldown will pass.
        send: (content) => (accepted ? attempt.send(content) : this.tell(content)),
        reject: (rejection, directory) => {
          this.answered = true;
          return attempt.reject(rejection, directory);
        },
        accept() {
          accepted = true;
          return attempt.accept();
        },
      },
    );
    return await this.router.handle(reading);
  }

  private async say(key: 'buttonNotYours' | 'buttonExpired' | 'didNotRun'): Promise<void> {
    const { button, messageId } = this;
    const { settings, attempts } = this.connection;
    const typed = attempts.get(messageId)?.version.message ?? button.channel?.messages.cache.get(messageId);
    const wording = await wordingFor(settings, typed ?? button.message, button.user);
    await this.tell(post(wording[key]));
  }

  private async tell(content: Post): Promise<void> {
    const { button } = this;
    this.answered = true;
    await (button.deferred || button.replied ? button.followUp(privately(content)) : button.reply(privately(content)));
  }
}

/** Runs the correction that a button offers, or tells the person why not. It leaves other buttons alone. */
export async function press(button: ButtonInteraction, router: AnyRouter<Discord>, connection: Connection) {
  const messageId = messageIdIn(button.customId);
  if (messageId === undefined) return;
  const attempt = connection.attempts.get(messageId);
  // A router that made the offer goes first.
  if (attempt?.offer?.id !== button.customId) await Promise.resolve();
  if (claimed.has(button)) return;
  claimed.add(button);
  await new Press(button, messageId, router, connection).handle(attempt);
}

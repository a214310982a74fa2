import type { Context } from 'grammy';
import type { Message } from 'grammy/types';
import { INSIDE } from '../../commands/definition.js';
import type { Outcome } from '../../commands/incoming.js';
import type { AnyRouter } from '../../commands/routing/router.js';
import { reportError } from '../../commands/routing/settings.js';
import { Attempts } from '../../commands/running/attempts.js';
import { contentOf } from './content.js';
import { authorOf } from './directory/account.js';
import { Seen } from './directory/seen.js';
import { Interviews } from './interviews.js';
import { attachmentsOf, keyOf } from './message.js';
import type { Telegram } from './platform.js';
import { type Attempt, type Reading, readingOf, type Surroundings } from './reading.js';
import { Patience } from './replying/patience.js';
import { newToken, type Press, RunButton } from './run-button.js';

/** Reads messages as commands, and reads a rejected one again when it is edited or its button is pressed. */
export class Dispatcher {
  private readonly attempts = new Attempts<Attempt>();
  private readonly waiting = { count: 0 };
  private readonly button: RunButton;
  private readonly interviews: Interviews;
  private readonly around: Surroundings;

  constructor(
    private readonly router: AnyRouter<Telegram>,
    private readonly options: { runButton: boolean; editToRetry: boolean },
  ) {
    this.button = new RunButton(router[INSIDE]);
    this.interviews = new Interviews(router[INSIDE]);
    this.around = {
      seen: new Seen(),
      button: options.runButton ? this.button : undefined,
      awaits: (reading) => this.interviews.awaits(reading),
      close: ({ key }) => this.attempts.close(key),
      reopen: (closed) => {
        // Under a key that no edit finds.
        const attempt = { ...closed, key: newToken(), complaints: [] };
        this.attempts.begin(attempt.key, attempt, Promise.resolve('rejected'));
        return attempt;
      },
    };
  }

  /** Handles an update, and says whether it was the router's. It never rejects. */
  async take(ctx: Context): Promise<boolean> {
    const { message, editedMessage } = ctx;
    try {
      if (message) return (await this.created(ctx, message)) !== 'ignored';
      if (editedMessage) return this.options.editToRetry && (await this.edited(ctx, editedMessage)) !== 'ignored';
      const press = this.button.pressIn(ctx);
      if (press) await this.pressed(ctx, press);
      return press !== undefined;
    } catch (error) {
      await this.report(error);
      return true;
    }
  }

  private async created(ctx: Context, message: Message): Promise<Outcome | undefined> {
    this.around.seen.note(message);
    const author = authorOf(message);
    const content = contentOf(message, ctx.me.username);
    if (!author || author.is_bot || !content) return 'ignored';

    const patience = new Patience(this.waiting);
    const attempt = { key: keyOf(message), message, author, patience, complaints: [] };
    const reading = readingOf(ctx, attempt, content, this.around);
    if (this.interviews.awaits(reading) && !(await this.interviews.isCommand(reading))) {
      // An answer is not retried: by the time of an edit or a press, another question may be open.
      const answer = readingOf(ctx, attempt, content, { ...this.around, button: undefined });
      this.interviews.resume(answer, ctx);
      return await patience.follow(this.router.handle(answer));
    }
    if (content.inert) return 'ignored';

    const outcome = this.readCommand(reading);
    this.attempts.begin(attempt.key, attempt, outcome);
    return await patience.follow(outcome);
  }

  private async edited(ctx: Context, message: Message): Promise<Outcome | undefined> {
    const attempt = this.attempts.get(keyOf(message));
    if (!attempt) return 'ignored';
    const retry = this.attempts.retry(attempt.key, () => this.readEdit(ctx, attempt, message));
    const outcome = await attempt.patience.follow(retry.catch((error) => this.report(error)));
    return outcome === 'expired' ? 'ignored' : outcome;
  }

  private async readEdit(ctx: Context, attempt: Attempt, message: Message): Promise<Outcome> {
    const { username } = ctx.me;
    const gist = (each: Message) => JSON.stringify([contentOf(each, username), attachmentsOf(each).map(sizeAndName)]);
    // A link preview or a reaction can be an edit too.
    if (gist(message) === gist(attempt.message)) return 'ignored';
    attempt.message = message;
    attempt.offer = undefined;

    const content = contentOf(message, username);
    const stale = attempt.complaints.splice(0);
    const reading = readingOf(ctx, attempt, content ?? { text: '' }, this.around, stale);
    // An edit ends a question as a new command does. The router would otherwise take it for the answer.
    this.interviews.drop(reading);
    const outcome = content && !content.inert ? await this.readCommand(reading) : 'ignored';
    // Where the error limit has held the new answer back, the old one is better than none.
    if (outcome === 'ignored' || attempt.complaints.length > 0)
      await reading.clear().catch((error) => this.report(error));
    attempt.complaints.push(...stale);
    return outcome;
  }

  private async pressed(ctx: Context, press: Press): Promise<void> {
    const { button } = this;
    const { from, message: report } = press.query;
    const attempt = this.attempts.get(press.key);
    const isLive = attempt?.offer?.token === press.token && report?.chat.id === attempt.message.chat.id;
    if (!isLive) return await button.answer(ctx, press, 'buttonExpired');
    try {
      if (!(await button.isAuthor(ctx, from, attempt.message)))
        return await button.answer(ctx, press, 'buttonNotYours');
    } catch (error) {
      await this.report(error);
      return await button.answer(ctx, press, 'handlerFailed');
    }

    const run = async () => {
      const { offer } = attempt;
      // Another press or an edit may have had its turn first.
      if (offer?.token !== press.token) return 'expired';
      attempt.offer = undefined;
      const reading = readingOf(ctx, attempt, offer.correction, this.around);
      // The report stays, since it tells the others in the chat what was run.
      await Promise.all([
        button.answer(ctx, press),
        reading.answers.removeButton(report).catch((error) => this.report(error)),
      ]);
      return await this.readCommand(reading);
    };
    const retry = this.attempts.retry(press.key, run).then(async (outcome) => {
      if (outcome === 'expired') await button.answer(ctx, press, 'buttonExpired');
    });
    await attempt.patience.follow(retry.catch((error) => this.report(error)));
  }

  private async readCommand(reading: Reading): Promise<Outcome> {
    const outcome = await this.router.handle(reading);
    if (outcome === 'rejected') this.interviews.note(reading);
    return outcome;
  }

  private async report(error: unknown): Promise<undefined> {
    await reportError(this.router[INSIDE], error);
  }
}

/** A file's ID can differ between two updates about the same file. */
const sizeAndName = ({ size, name }: Telegram['attachment']) => [size, name];

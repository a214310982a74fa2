// What each event does to the life of a message. Under any order of them:
//
// 1. The handler starts at most once.
// 2. It never starts after the message was deleted, and never with words that an edit replaced.
// 3. Only the same person can answer or press.
// 4. An answer is what `answer-rules.ts` says it is. A question that could not be sent is closed.
// 5. What the command says keeps the command's audience.
import { type Awaitable, andThen } from '../../types/contract/awaitable.js';
import type { AnyCommand } from '../definition.js';
import type { Incoming, Outcome, Press } from '../incoming.js';
import { dispatch } from '../routing/dispatch.js';
import type { Finder, Found } from '../routing/finder.js';
import { reportError, type Settings } from '../routing/settings.js';
import { Call } from '../running/call.js';
import { loadContext } from '../running/load-context.js';
import type { Watch } from '../running/run.js';
import { answers, cancels, isCommand } from './answer-rules.js';
import type { Question } from './interview.js';
import { Life } from './life.js';
import { Lives, type Place } from './lives.js';
import { Questions } from './questions.js';
import { copyOf, messageIdIn, Reading } from './reading.js';

export class Events {
  private readonly lives = new Lives();
  private readonly questions = new Questions(this.lives);
  /** Nothing can overtake a message with no ID, so it needs a life only once it asks a question. */
  private readonly unfollowed: Watch = {
    isCurrent: () => true,
    starts() {},
    asks: (call, ...rest) => this.questions.begin(() => new Life(call.incoming), call, ...rest),
  };

  constructor(
    private readonly settings: Settings,
    private readonly finder: Finder,
  ) {}

  /** Whether a message comes from someone who was asked something there. */
  awaits(incoming: Incoming): boolean {
    return this.lives.askerOf(incoming) !== undefined;
  }

  /** Whether an edit or a deletion of a message would matter. */
  follows(messageId: string): boolean {
    return this.lives.find(messageId) !== undefined;
  }

  /** Whether a button is one of this router's, and still works. */
  offers(buttonId: string): boolean {
    return this.lives.find(messageIdIn(buttonId))?.offers?.has(buttonId) ?? false;
  }

  /** A command that came another way, as a slash command does, ends its author's question too. */
  interrupt(place: Place): void {
    this.lives.interrupt(place);
  }

  /** Their messages are gone, and so are our answers: there is nothing left to delete. */
  channelsDeleted(ids: readonly string[]): void {
    for (const life of this.lives.inChannels(ids)) this.lives.finish(life, 'withdrawn');
  }

  removed(command: AnyCommand): void {
    this.lives.removed(command);
  }

  sent(incoming: Incoming): Awaitable<Outcome> {
    const { lives, settings } = this;
    const asker = lives.askerOf(incoming);
    if (!asker && incoming.messageId === undefined) {
      const read = (found: Found | undefined) =>
        found ? dispatch(settings, incoming, found, this.unfollowed) : 'ignored';
      return andThen(this.finder.find(incoming), read);
    }
    const life = new Life(incoming);
    const reading = new Reading(lives, life);
    const openOnArrival = asker?.interview?.question;
    lives.follow(life);
    return life.inTurn(async () => {
      let waits = false;
      try {
        return await andThen(this.finder.find(incoming), async (found) => {
          if (!reading.isCurrent()) return 'ignored';
          const isAnswer = asker !== undefined && !this.isNewCommand(incoming, found, asker);
          const outcome = await (isAnswer
            ? this.answered(asker, reading, found, openOnArrival)
            : this.read(reading, incoming, found));
          waits = isAnswer ? life.answerTo !== undefined : outcome === 'rejected';
          return outcome;
        });
      } finally {
        // An edit that has overtaken this reading is next in turn.
        const isFindable = incoming.messageId !== undefined || life.interview !== undefined;
        if (isFindable && (waits || !reading.isCurrent())) lives.wait(life);
        else lives.finish(life, 'expired');
      }
    });
  }

  edited(incoming: Incoming, retries: boolean): Awaitable<Outcome> {
    const { lives } = this;
    const life = lives.find(incoming.messageId);
    if (!life?.isChangedBy(incoming)) return 'ignored';
    if (life.answerTo || !retries) return this.withdraw(life);
    lives.overtake(life);
    const reading = new Reading(lives, life);
    return life.inTurn(async () => {
      const found = await this.finder.find(incoming);
      if (!reading.isCurrent()) return 'ignored';
      life.shown.outdate();
      const outcome = await this.read(reading, incoming, found);
      // Where the error limit has held the new answer back, the old one is better than none.
      if (reading.isCurrent() && (outcome === 'ignored' || life.shown.isAnswered)) await this.clear(life);
      return outcome;
    });
  }

  async deleted(messageId: string): Promise<Outcome> {
    const life = this.lives.find(messageId);
    if (!life) return 'ignored';
    await this.withdraw(life);
    // A report may be on its way.
    await life.inTurn(() => life.shown.outdate());
    await this.clear(life);
    return 'ignored';
  }

  async pressed(buttonId: string, press: Press): Promise<Outcome> {
    const life = this.lives.find(messageIdIn(buttonId));
    if (!life?.offers?.has(buttonId)) return await this.tell(press, 'buttonExpired');
    const { author, identity } = life.incoming;
    if (press.author.id !== author.id || press.identity !== identity) return await this.tell(press, 'buttonNotYours');

    return await life.inTurn(async () => {
      // Another press or an edit may have had its turn first.
      const correction = life.offers?.get(buttonId);
      if (!correction) return await this.tell(press, 'buttonExpired');
      const reading = new Reading(this.lives, life, press);
      const corrected = copyOf(press.resume?.(life.incoming) ?? life.incoming, correction);
      life.shown.outdate();
      const outcome = await this.read(reading, corrected, await this.finder.find(corrected));
      if (reading.isCurrent() && life.shown.isAnswered && outcome === 'rejected') await this.clear(life);
      // The error limit, a quiet command or a middleware may have held the reason back.
      if (outcome !== 'ran' && !reading.hasTold && !life.interview) await this.tell(press, 'didNotRun');
      return outcome;
    });
  }

  /** Reads a message as a command, which ends the question that its author was asked. */
  private read(reading: Reading, incoming: Incoming, found: Found | undefined): Awaitable<Outcome> {
    const { life } = reading;
    if (!reading.isCurrent()) return 'ignored';
    if (isCommand(incoming, found)) this.lives.interrupt(incoming);
    if (!found) return 'ignored';
    life.command = found.path[0];
    return dispatch(this.settings, reading.through(incoming), found, this.questions.watchOf(reading));
  }

  /** `!cancel` is an answer, unless the router has a command of that name. */
  private isNewCommand(incoming: Incoming, found: Found | undefined, { interview }: Life): boolean {
    const isCancel = interview && !found?.path.length && cancels(incoming, found, interview.first.messages.cancelWord);
    return !isCancel && isCommand(incoming, found);
  }

  private answered(
    life: Life,
    own: Reading,
    found: Found | undefined,
    openOnArrival: Question | undefined,
  ): Awaitable<Outcome> {
    const { interview } = life;
    const { incoming } = own.life;
    // With no clock to tell, a message that came before the question is no answer, and need not wait for that.
    const mayAnswer = openOnArrival !== undefined || incoming.sentAt !== undefined;
    if (!interview || !mayAnswer || this.lives.askerOf(incoming) !== life) return 'ignored';
    return life.inTurn(async () => {
      const isOpen = life.interview === interview && own.isCurrent();
      if (!isOpen || !answers(incoming, life, interview, openOnArrival)) return 'ignored';
      const { question } = interview;
      own.life.answerTo = { life, interview };
      const outcome = await this.questions.read(life, interview, incoming, found);
      const isKept = life.interview === interview && interview.question !== question;
      if (!isKept) own.life.answerTo = undefined;
      return outcome;
    });
  }

  /** The message will never run. Nor will a command that has it for an answer. */
  private async withdraw(withdrawn: Life): Promise<Outcome> {
    const { lives, settings } = this;
    const { life, interview } = withdrawn.answerTo ?? {};
    lives.finish(withdrawn, 'withdrawn');
    if (!life || !interview || life.interview !== interview) return 'ignored';
    lives.overtake(life);
    const call = new Call(settings, new Reading(lives, life).through(life.incoming), '');
    await life.inTurn(() => call.answer(interview.first.messages.cancelled, undefined, true));
    return 'ignored';
  }

  private clear({ shown }: Life): Promise<void> {
    return shown.clear().catch((error) => reportError(this.settings, error));
  }

  /** Says why a press runs nothing, in the presser's language, or in English if the router's `context` fails. */
  async tell(press: Press, why: 'buttonExpired' | 'buttonNotYours' | 'didNotRun' | 'handlerFailed'): Promise<Outcome> {
    const { author, message, locale } = press;
    const call = new Call(this.settings, { text: '', author, message, locale, reply: press.reply.bind(press) }, '');
    try {
      await loadContext(call);
    } catch (error) {
      await reportError(this.settings, error);
    }
    await call.answer(call.messages[why], undefined, true);
    return why === 'buttonNotYours' ? 'refused' : 'ignored';
  }
}

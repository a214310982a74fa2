// What each event does to the life of a message. Under any order of them:
//
// 1. The handler starts at most once.
// 2. It never starts after the message was deleted, and never with words that an edit replaced.
// 3. Only the same person can answer or press.
// 4. An answer is what `answer-rules.ts` says it is. A question that could not be sent is closed.
// 5. What the command says keeps the command's audience.
// 6. A command that asks for a yes starts only after one, and with the values that were shown.
import { type Awaitable, andThen } from '../../types/contract/awaitable.js';
import type { AnyCommand } from '../definition.js';
import type { Incoming, Outcome } from '../incoming.js';
import { dispatch } from '../routing/dispatch.js';
import type { Finder, Found } from '../routing/finder.js';
import { reportError, type Settings } from '../routing/settings.js';
import { Call } from '../running/call.js';
import type { Invocation } from '../running/invocation.js';
import { run, type Watch } from '../running/run.js';
import { isCommand, isNewCommand } from './answer-rules.js';
import { Deliveries } from './deliveries.js';
import { Life, messageIdIn } from './life.js';
import { Lives, type Place } from './lives.js';
import { Presses } from './presses.js';
import { Questions } from './questions.js';
import { Turn } from './turn.js';

/** The messages of one router, as they are sent, edited and deleted. */
export class Events {
  readonly presses: Presses;
  private readonly lives = new Lives();
  private readonly deliveries = new Deliveries();
  private readonly questions = new Questions(this.lives);
  /** We never hear of an edit or a deletion of a message with no ID, so it gets a life only if it leads to a question. */
  private readonly unfollowed: Watch = {
    isCurrent: () => true,
    starts() {},
    asks: (call, ...rest) => this.questions.begin(() => new Life(call.incoming), call, ...rest),
    confirms: (call, ...rest) => this.questions.confirm(new Life(call.incoming), call, ...rest),
  };

  constructor(
    private readonly settings: Settings,
    private readonly finder: Finder,
  ) {
    this.presses = new Presses(
      settings,
      this.lives,
      async (turn, incoming) => this.read(turn, incoming, await finder.find(incoming)),
      (life, isYes, press) => this.questions.pressed(life, isYes, press),
    );
  }

  /** Whether a message comes from someone who was asked something there. */
  awaits(incoming: Incoming): boolean {
    return this.lives.askerOf(incoming) !== undefined;
  }

  /** Whether an edit or a deletion of a message would matter. */
  follows(messageId: string): boolean {
    return this.lives.find(messageId) !== undefined;
  }

  followed(): Incoming[] {
    return this.lives.followed();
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
    if (this.deliveries.isRepeat(incoming)) return 'ignored';
    const asker = lives.askerOf(incoming);
    if (!asker && incoming.messageId === undefined) {
      const read = (found: Found | undefined) =>
        found ? dispatch(settings, incoming, found, this.unfollowed) : 'ignored';
      return andThen(this.finder.find(incoming), read);
    }
    const life = new Life(incoming);
    const turn = new Turn(lives, life);
    const arrival = asker?.interview?.noteArrival(incoming);
    lives.follow(life);
    return life.inTurn(async () => {
      let isStillNeeded = false;
      try {
        return await andThen(this.finder.find(incoming), async (found) => {
          if (!turn.isCurrent()) return 'ignored';
          if (asker && !isNewCommand(incoming, found, asker)) {
            const outcome = arrival ? await this.questions.answered(asker, turn, found, arrival) : 'ignored';
            isStillNeeded = life.answerTo !== undefined;
            return outcome;
          }
          const outcome = await this.read(turn, incoming, found);
          isStillNeeded = outcome === 'rejected';
          return outcome;
        });
      } finally {
        // With no ID, only an answer can lead back to a message.
        const isFindable = incoming.messageId !== undefined || life.interview !== undefined;
        // If an edit has overtaken this turn, its new words are read next.
        if (isFindable && (isStillNeeded || !turn.isCurrent())) lives.wait(life);
        else lives.finish(life, 'expired');
      }
    });
  }

  /** Runs a form, such as a slash command. It cannot be edited, but may wait for a confirmation. */
  submitted(call: Call, invocation: Invocation): Promise<Outcome> {
    const { lives } = this;
    const life = new Life(call.incoming);
    const turn = new Turn(lives, life);
    lives.follow(life);
    call.incoming = turn.through(call.incoming);
    return life.inTurn(async () => {
      const outcome = await run(call, invocation, this.questions.watchOf(turn));
      if (!life.interview) lives.finish(life, 'expired');
      return outcome;
    });
  }

  edited(incoming: Incoming, retries: boolean): Awaitable<Outcome> {
    const { lives } = this;
    const life = lives.find(incoming.messageId);
    if (!life?.isChangedBy(incoming)) return 'ignored';
    if (life.answerTo || !retries) return this.withdraw(life);
    lives.overtake(life);
    life.reword(incoming);
    const turn = new Turn(lives, life);
    return life.inTurn(async () => {
      const found = await this.finder.find(incoming);
      if (!turn.isCurrent()) return 'ignored';
      life.shown.outdate();
      const outcome = await this.read(turn, incoming, found);
      // Where the error limit has held the new answer back, the old one is better than none.
      if (turn.isCurrent() && (outcome === 'ignored' || life.shown.isAnswered)) await this.clear(life);
      return outcome;
    });
  }

  async deleted(messageId: string): Promise<Outcome> {
    const life = this.lives.find(messageId);
    if (!life) return 'ignored';
    await this.withdraw(life);
    // Waiting for its turn lets a report that is on its way arrive, so that it is deleted too.
    await life.inTurn(() => life.shown.outdate());
    await this.clear(life);
    return 'ignored';
  }

  /** Reads a message as a command, which ends the question that its author was asked. */
  private read(turn: Turn, incoming: Incoming, found: Found | undefined): Awaitable<Outcome> {
    const { life } = turn;
    if (!turn.isCurrent()) return 'ignored';
    if (isCommand(incoming, found)) this.lives.interrupt(incoming);
    if (!found) return 'ignored';
    life.command = found.path[0];
    return dispatch(this.settings, turn.through(incoming), found, this.questions.watchOf(turn));
  }

  /** The message will never run. If it is the `bob` that answered `!warn`, that command is cancelled. */
  private async withdraw(withdrawn: Life): Promise<Outcome> {
    const { lives, settings } = this;
    const { life, interview } = withdrawn.answerTo ?? {};
    lives.finish(withdrawn, 'withdrawn');
    if (!life || !interview || !life.interview?.restsOn(interview)) return 'ignored';
    lives.overtake(life);
    const call = new Call(settings, new Turn(lives, life).through(life.incoming), '');
    await life.inTurn(() => call.answer(interview.first.messages.cancelled, undefined, true));
    return 'ignored';
  }

  private clear({ shown }: Life): Promise<void> {
    return shown.clear().catch((error) => reportError(this.settings, error));
  }
}

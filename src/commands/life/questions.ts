import type { Input } from '../../engine/input/input.js';
import type { Rejected } from '../../engine/match.js';
import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Given } from '../../types/contract/untyped.js';
import { INSIDE } from '../definition.js';
import type { Incoming, Outcome, Press } from '../incoming.js';
import { reject } from '../replying/reject.js';
import type { Found } from '../routing/finder.js';
import { commandsOf } from '../routing/settings.js';
import type { Call } from '../running/call.js';
import type { Invocation, Parsed } from '../running/invocation.js';
import { loadContext } from '../running/load-context.js';
import { failure, run, type Watch } from '../running/run.js';
import { answers, cancels, wordsIn } from './answer-rules.js';
import type { Arrival, Asking } from './asking.js';
import { Confirmation, saysYes } from './confirmation.js';
import { Interview } from './interview.js';
import type { Life } from './life.js';
import type { Lives } from './lives.js';
import { isLikelyCommand } from './other-bots.js';
import { copyOf, outletOf, Turn } from './turn.js';

interface Answer {
  incoming: Incoming;
  /** Its prefix, as in `!cancel`. */
  found: Found | undefined;
  arrival: Arrival;
}

/** A command may be removed while it is checked. */
const isRemoved = ({ settings }: Call, { path: [command] }: Invocation) =>
  !command || !commandsOf(settings).includes(command);

function disarm({ interview }: Life, call: Call): void {
  if (interview instanceof Confirmation) void interview.removeButtons(call);
}

/** Asks for the values that a command lacks, or for a yes, and reads the answers. */
export class Questions {
  constructor(private readonly lives: Lives) {}

  watchOf(turn: Turn): Watch {
    return {
      isCurrent: () => turn.isCurrent(),
      starts: (call) => turn.starts(call),
      asks: (...about) => this.begin(() => turn.life, ...about, turn.life.interview),
      confirms: (...about) => this.confirm(turn.life, ...about),
    };
  }

  /** Asks for the first missing value, if the command wants that and nothing else is wrong. */
  begin(
    lifeOf: () => Life,
    call: Call,
    invocation: Invocation,
    rejected: Parsed & Rejected,
    earlier?: Asking,
  ): Promise<void> | undefined {
    const interview = Interview.about(call, invocation, rejected, earlier);
    if (!interview || isRemoved(call, invocation)) return undefined;
    call.incoming[INSIDE]?.onReport(rejected.report);
    return this.open(lifeOf(), interview, call);
  }

  /** Shows the values, and asks whether the command should run with them. */
  async confirm(life: Life, ...[call, invocation, accepted, opening]: Parameters<Watch['confirms']>): Promise<void> {
    if (isRemoved(call, invocation)) return;
    await this.open(life, new Confirmation(call, invocation, accepted, opening, life.interview), call);
  }

  /** Takes the press of a button for the answer to a confirmation. */
  async pressed(life: Life, isYes: boolean, press: Press): Promise<Outcome> {
    const { interview: confirmation } = life;
    if (!(confirmation instanceof Confirmation)) return 'ignored';
    const turn = new Turn(this.lives, life, press);
    const callOf = () => confirmation.first.again(turn.through(press.resume?.(life.incoming) ?? life.incoming));
    const call = callOf();
    const pressedAt = Date.now();
    life.offers = undefined;
    confirmation.stopTimer();
    try {
      await loadContext(call);
    } catch (error) {
      this.lives.endInterview(life);
      return (await failure(call, confirmation.invocation, error)).outcome;
    }
    if (life.interview !== confirmation) return await this.didNotRun(call, 'ignored');
    if (confirmation.isOverdue(call, pressedAt)) return await this.end(life, call, call.messages.noAnswer);
    if (!isYes) return await this.end(life, call, call.messages.cancelled);
    confirmation.isConfirmed = true;
    const outcome = await this.complete(life, confirmation, callOf(), turn);
    // The error limit or a middleware may have held the reason back.
    return outcome === 'ran' || turn.hasTold ? outcome : await this.didNotRun(call, outcome);
  }

  private async didNotRun(call: Call, outcome: Outcome): Promise<Outcome> {
    await call.answer(call.messages.didNotRun, undefined, true);
    return outcome;
  }

  private open(life: Life, interview: Asking, call: Call): Promise<void> {
    life.command = interview.invocation.path[0];
    life.offers = undefined;
    life.interview = interview;
    this.lives.awaitAnswer(life);
    return this.ask(life, interview, call);
  }

  /** Takes a message for the answer to the question about `life`, if it is one. `own` is the reading of that message. */
  answered(life: Life, own: Turn, found: Found | undefined, arrival: Arrival): Awaitable<Outcome> {
    const { interview } = life;
    const { incoming } = own.life;
    // It came while the question was on its way, and no clock can show that it was sent after it.
    const isEarly = arrival.openQuestion === undefined && incoming.sentAt === undefined;
    if (!interview || isEarly || this.lives.askerOf(incoming) !== life) return 'ignored';
    return life.inTurn(async () => {
      const isOpen = life.interview === interview && own.isCurrent();
      if (!isOpen || !answers(incoming, life, arrival)) return 'ignored';
      const { question } = interview;
      own.life.answerTo = { life, interview };
      const outcome = await this.read(life, interview, { incoming, found, arrival });
      // The command rests on this answer only if it was right, and more are to come.
      const isKept = life.interview?.restsOn(interview) && interview.question !== question;
      if (!isKept) own.life.answerTo = undefined;
      return outcome;
    });
  }

  /** Runs the command, if this answer was the last that it lacked. */
  private async read(life: Life, interview: Asking, given: Answer): Promise<Outcome> {
    const answer = given.incoming;
    const turn = new Turn(this.lives, life);
    const command = answer.resume?.(life.incoming) ?? life.incoming;
    // What the command says keeps the command's audience, wherever the answer came from.
    const outlet = outletOf(answer.audience === command.audience ? answer : command);
    const call = interview.first.again(turn.through(copyOf(answer, outlet)));
    interview.stopTimer();
    try {
      const outcome = await this.take(life, interview, call, given);
      if (outcome !== 'complete') return outcome;
    } catch (error) {
      this.lives.endInterview(life);
      return (await failure(call, interview.invocation, error)).outcome;
    }

    const accept = () => Promise.all([command, answer].map(async (each) => await each.accept?.()));
    const completed = interview.first.again(turn.through(copyOf(command, { ...outlet, accept })));
    return await this.complete(life, interview, completed, turn);
  }

  /** Runs the command as it was sent, checks and all. */
  private async complete(life: Life, interview: Asking, call: Call, turn: Turn): Promise<Outcome> {
    this.lives.stopAsking(life);
    disarm(life, call);
    const outcome = await run(call, interview.completed, this.watchOf(turn));
    if (life.interview === interview) this.lives.endInterview(life);
    if (outcome === 'ran') await call.send(() => interview.invocation.afterLateRun?.());
    return outcome;
  }

  /** Ends the questions, and says why. */
  private async end(life: Life, call: Call, why: string): Promise<Outcome> {
    disarm(life, call);
    this.lives.endInterview(life);
    await call.answer(why, undefined, true);
    return 'rejected';
  }

  /** Ends the questions without a word, since the person has gone on to another bot. */
  private leave(life: Life): Outcome {
    this.lives.endInterview(life);
    return 'ignored';
  }

  private async take(
    life: Life,
    interview: Asking,
    call: Call,
    { found, arrival }: Answer,
  ): Promise<Outcome | 'complete'> {
    await loadContext(call);
    if (life.interview === interview && interview.isOverdue(call, arrival.at)) this.lives.endInterview(life);
    if (life.interview !== interview) return 'ignored';
    const { messages: m, incoming } = call;
    if (cancels(incoming, found, m.cancelWord)) return await this.end(life, call, m.cancelled);

    const typed = wordsIn(incoming);
    if (interview instanceof Interview) return await this.takeValue(life, interview, call, typed);
    if (isLikelyCommand(incoming, typed.text)) return this.leave(life);
    if (!saysYes(typed.text, call)) return await this.end(life, call, m.cancelled);
    (interview as Confirmation).isConfirmed = true;
    life.offers = undefined;
    return 'complete';
  }

  private async takeValue(life: Life, interview: Interview, call: Call, typed: Input): Promise<Outcome | 'complete'> {
    const input = interview.chosenBy(typed) ?? typed;
    const matched = await interview.valueIn(input, call);
    if (life.interview !== interview) return 'ignored';
    // `.png` answers a question for a format, but only a type that takes few words can show that.
    const isProvenValue = matched.ok && !interview.takesAnyWord;
    if (!isProvenValue && isLikelyCommand(call.incoming, typed.text)) return this.leave(life);
    if (matched.ok) {
      interview.record(matched.given[0] as Given);
      if (interview.isComplete) return 'complete';
      await this.ask(life, interview, call);
      return 'rejected';
    }
    interview.countWrongAnswer(matched);
    await reject(call, { ...interview.invocation, input, head: '' }, matched, true);
    await call.sent;
    if (!interview.isAsking) return await this.end(life, call, call.messages.tooManyTries);
    this.wait(life, interview, call);
    return 'rejected';
  }

  /** A question is open from when it has arrived. One that could not be sent ends the interview. */
  private async ask(life: Life, interview: Asking, call: Call): Promise<void> {
    await call.sent;
    if (life.interview !== interview) return;
    const hasGoneOn = this.lives.askerOf(life.incoming) !== life;
    if (hasGoneOn) return this.lives.endInterview(life);
    const before = life.shown.latest;
    call.hasFailedToSend = false;
    const buttons = interview instanceof Confirmation ? interview.offerButtons(life, call) : undefined;
    await call.ask(interview.nextQuestion(call), buttons);
    const { latest } = life.shown;
    interview.sent = latest === before ? undefined : latest;
    if (life.interview !== interview) return;
    if (call.hasFailedToSend) return this.lives.endInterview(life);
    interview.question = { sentAt: interview.sent?.sentAt };
    this.wait(life, interview, call);
  }

  private wait(life: Life, interview: Asking, call: Call): void {
    if (life.interview !== interview) return;
    interview.startTimer(call, (isStillDue) => {
      void life.inTurn(() => (isStillDue() ? this.end(life, call, call.messages.noAnswer) : undefined));
    });
  }
}

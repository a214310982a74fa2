import type { Rejected } from '../../engine/match.js';
import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Given } from '../../types/contract/untyped.js';
import { INSIDE } from '../definition.js';
import type { Incoming, Outcome } from '../incoming.js';
import { reject } from '../replying/reject.js';
import type { Found } from '../routing/finder.js';
import { commandsOf } from '../routing/settings.js';
import { Call } from '../running/call.js';
import type { Invocation, Parsed } from '../running/invocation.js';
import { loadContext } from '../running/load-context.js';
import { failure, run, type Watch } from '../running/run.js';
import { answers, cancels, wordsIn } from './answer-rules.js';
import { type Arrival, Interview } from './interview.js';
import type { Life } from './life.js';
import type { Lives } from './lives.js';
import { copyOf, outletOf, Reading } from './reading.js';

interface Answer {
  incoming: Incoming;
  /** Its prefix, as in `!cancel`. */
  found: Found | undefined;
  arrival: Arrival;
}

/** Asks for the values that a command lacks, and reads the answers. */
export class Questions {
  constructor(private readonly lives: Lives) {}

  watchOf(reading: Reading): Watch {
    return {
      isCurrent: () => reading.isCurrent(),
      starts: (call) => reading.starts(call),
      asks: (...about) => this.begin(() => reading.life, ...about),
    };
  }

  /** Asks for the first missing value, if the command wants that and nothing else is wrong. */
  begin(
    lifeOf: () => Life,
    call: Call,
    invocation: Invocation,
    rejected: Parsed & Rejected,
  ): Promise<void> | undefined {
    const interview = Interview.about(call, invocation, rejected);
    const [command] = invocation.path;
    // It may have been removed while it was checked.
    if (!interview || !command || !commandsOf(call.settings).includes(command)) return undefined;
    call.incoming[INSIDE]?.onReport(rejected.report);
    if (!call.mayComplain()) return call.sent;
    const life = lifeOf();
    life.command = command;
    life.offers = undefined;
    life.interview = interview;
    this.lives.awaitAnswer(life);
    return this.ask(life, interview, call);
  }

  /** Takes a message for the answer to the question about `life`, if it is one. `own` is the reading of that message. */
  answered(life: Life, own: Reading, found: Found | undefined, arrival: Arrival): Awaitable<Outcome> {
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
      const isKept = life.interview === interview && interview.question !== question;
      if (!isKept) own.life.answerTo = undefined;
      return outcome;
    });
  }

  /** Runs the command, if this answer was the last that it lacked. */
  private async read(life: Life, interview: Interview, given: Answer): Promise<Outcome> {
    const answer = given.incoming;
    const { settings, prefix } = interview.first;
    const reading = new Reading(this.lives, life);
    const command = answer.resume?.(life.incoming) ?? life.incoming;
    // What the command says keeps the command's audience, wherever the answer came from.
    const outlet = outletOf(answer.audience === command.audience ? answer : command);
    const call = new Call(settings, reading.through(copyOf(answer, outlet)), prefix);
    interview.stopTimer();
    try {
      const outcome = await this.take(life, interview, call, given);
      if (outcome !== 'complete') return outcome;
    } catch (error) {
      this.lives.endInterview(life);
      return (await failure(call, interview.invocation, error)).outcome;
    }

    // The command runs as it was sent, checks and all.
    this.lives.stopAsking(life);
    const accept = () => Promise.all([command, answer].map(async (each) => await each.accept?.()));
    const completed = new Call(settings, reading.through(copyOf(command, { ...outlet, accept })), prefix);
    const outcome = await run(completed, interview.completed, this.watchOf(reading));
    if (life.interview === interview) this.lives.endInterview(life);
    return outcome;
  }

  /** Ends the questions, and says why. */
  private async end(life: Life, call: Call, why: string): Promise<Outcome> {
    this.lives.endInterview(life);
    await call.answer(why, undefined, true);
    return 'rejected';
  }

  private async take(
    life: Life,
    interview: Interview,
    call: Call,
    { found, arrival }: Answer,
  ): Promise<Outcome | 'complete'> {
    await loadContext(call);
    if (life.interview === interview && interview.isOverdue(call, arrival)) this.lives.endInterview(life);
    if (life.interview !== interview) return 'ignored';
    const { messages: m, incoming } = call;
    if (cancels(incoming, found, m.cancelWord)) return await this.end(life, call, m.cancelled);

    const typed = wordsIn(incoming);
    const input = interview.chosenBy(typed) ?? typed;
    const matched = await interview.valueIn(input, call);
    if (life.interview !== interview) return 'ignored';
    if (matched.ok) {
      interview.record(matched.given[0] as Given);
      if (interview.isComplete) return 'complete';
      await this.ask(life, interview, call);
      return 'rejected';
    }
    interview.countWrongAnswer(matched);
    await reject(call, { ...interview.invocation, input, head: '' }, matched, true);
    await call.sent;
    if (!interview.isAsking) return await this.end(life, call, m.tooManyTries);
    this.wait(life, interview, call);
    return 'rejected';
  }

  /** A question is open from when it has arrived. One that could not be sent ends the interview. */
  private async ask(life: Life, interview: Interview, call: Call): Promise<void> {
    await call.sent;
    if (life.interview !== interview) return;
    const hasGoneOn = this.lives.askerOf(life.incoming) !== life;
    if (hasGoneOn) return this.lives.endInterview(life);
    const before = life.shown.latest;
    call.hasFailedToSend = false;
    await call.answer(interview.nextQuestion(call.messages), undefined, false);
    if (life.interview !== interview) return;
    if (call.hasFailedToSend) return this.lives.endInterview(life);
    const { latest } = life.shown;
    interview.question = { sentAt: latest === before ? undefined : latest?.sentAt };
    this.wait(life, interview, call);
  }

  private wait(life: Life, interview: Interview, call: Call): void {
    if (life.interview !== interview) return;
    interview.startTimer(call, (isStillDue) => {
      void life.inTurn(() => (isStillDue() ? this.end(life, call, call.messages.noAnswer) : undefined));
    });
  }
}

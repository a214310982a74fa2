import type { Rejected } from '../../engine/match.js';
import { INSIDE } from '../definition.js';
import type { Incoming, Outcome } from '../incoming.js';
import { reject } from '../replying/reject.js';
import type { Found } from '../routing/finder.js';
import { commandsOf } from '../routing/settings.js';
import { Call } from '../running/call.js';
import type { Invocation, Parsed } from '../running/invocation.js';
import { loadContext } from '../running/load-context.js';
import { failure, run, type Watch } from '../running/run.js';
import { cancels, wordsIn } from './answer-rules.js';
import { Interview } from './interview.js';
import type { Life } from './life.js';
import type { Lives } from './lives.js';
import { copyOf, outletOf, Reading } from './reading.js';

/** Asks for the values that a command lacks, and reads the answers. Each method is called in its message's turn. */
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

  /** Reads a message as the answer to the open question. */
  async read(life: Life, interview: Interview, answer: Incoming, found: Found | undefined): Promise<Outcome> {
    const { settings, prefix } = interview.first;
    const reading = new Reading(this.lives, life);
    const command = answer.resume?.(life.incoming) ?? life.incoming;
    // What the command says keeps the command's audience, wherever the answer came from.
    const outlet = outletOf(answer.audience === command.audience ? answer : command);
    const call = new Call(settings, reading.through(copyOf(answer, outlet)), prefix);
    interview.stopTimer();
    interview.album = answer.album;
    try {
      const outcome = await this.take(life, interview, call, found);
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
  async end(life: Life, call: Call, why: string): Promise<Outcome> {
    this.lives.endInterview(life);
    await call.answer(why, undefined, true);
    return 'rejected';
  }

  private async take(
    life: Life,
    interview: Interview,
    call: Call,
    found: Found | undefined,
  ): Promise<Outcome | 'complete'> {
    await loadContext(call);
    if (life.interview === interview && interview.isOverdue(call)) this.lives.endInterview(life);
    if (life.interview !== interview) return 'ignored';
    const { messages: m, incoming } = call;
    if (cancels(incoming, found, m.cancelWord)) return await this.end(life, call, m.cancelled);

    const input = wordsIn(incoming);
    const matched = await interview.valueIn(input, call);
    if (life.interview !== interview) return 'ignored';
    if (matched.ok) {
      interview.record(matched.value);
      if (interview.isComplete) return 'complete';
      await this.ask(life, interview, call);
      return 'rejected';
    }
    interview.countWrongAnswer();
    await reject(call, { ...interview.invocation, input, head: '' }, matched, true);
    await call.sent;
    if (!interview.isAsking) return await this.end(life, call, m.tooManyTries);
    this.wait(life, interview, call);
    return 'rejected';
  }

  /** A question is open from when it has arrived. One that could not be sent ends the interview. */
  private async ask(life: Life, interview: Interview, call: Call): Promise<void> {
    const isAwaited = () => life.interview === interview && this.lives.askerOf(life.incoming) === life;
    await call.sent;
    call.hasFailedToSend = false;
    if (isAwaited()) await call.answer(interview.nextQuestion(call.messages), undefined, false);
    if (life.interview !== interview) return;
    if (call.hasFailedToSend) return this.lives.endInterview(life);
    interview.question = { sentAt: life.shown.latest?.sentAt };
    this.wait(life, interview, call);
  }

  private wait(life: Life, interview: Interview, call: Call): void {
    if (life.interview !== interview) return;
    interview.startTimer(call, (isStillDue) => {
      void life.inTurn(() => (isStillDue() ? this.end(life, call, call.messages.noAnswer) : undefined));
    });
  }
}

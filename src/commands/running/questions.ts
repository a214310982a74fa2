import { fold } from '../../diagnostics/fold.js';
import { alone, matchField } from '../../engine/fields.js';
import type { Parameter } from '../../engine/grammar/parameter.js';
import type { MistakeOf } from '../../engine/grammar/piece.js';
import type { Rejected } from '../../engine/match.js';
import { tooLong } from '../../engine/parse.js';
import { Scope } from '../../types/contract/scope.js';
import { clockOf } from '../cooldown.js';
import { INSIDE, leafOf, type Prompting, type Signature } from '../definition.js';
import { type Incoming, inputIn, type Outcome } from '../incoming.js';
import { reject } from '../replying/reject.js';
import { Call } from './call.js';
import { type Invocation, type Parsed, parseSignature } from './invocation.js';
import { answerError, run } from './run.js';

const MOST_OPEN = 1000;

/** A command that waits for the values that it lacks. */
interface Interview {
  readonly key: string;
  /** The call that the command came with. */
  readonly first: Call;
  readonly invocation: Invocation;
  readonly signature: Signature | undefined;
  readonly prompting: Prompting;
  /** The first of these is what has been asked for. */
  readonly missing: MistakeOf<'miss'>[];
  readonly answers: Map<Parameter, unknown>;
  tries: number;
  askedAt: number;
  timer: ReturnType<typeof setTimeout> | undefined;
  /** Settles when the answers so far have been read. */
  turn: Promise<unknown>;
}

const keyOf = ({ author, channel }: Incoming) => `${author.id}\n${channel?.id ?? ''}`;

/** The questions that a router has asked, one for each person and channel. The oldest gives way to one too many. */
export class Questions {
  private readonly open = new Map<string, Interview>();

  /** Whether a message comes from someone who was asked something there. */
  awaits(incoming: Incoming): boolean {
    return this.open.size > 0 && this.open.has(keyOf(incoming));
  }

  /** A new command ends its author's question. */
  drop(incoming: Incoming): void {
    if (this.open.size > 0) this.close(this.open.get(keyOf(incoming)));
  }

  /** Asks for the first missing value, if the command wants that and nothing else is wrong. */
  ask(call: Call, invocation: Invocation, { missing, signature, report }: Parsed & Rejected): boolean {
    const prompting = invocation.path.findLast((command) => command[INSIDE].prompting)?.[INSIDE].prompting;
    if (!prompting || !missing?.length || !invocation.head) return false;
    call.incoming[INSIDE]?.onReport(report);
    if (!call.mayComplain()) return true;
    const key = keyOf(call.incoming);
    this.close(this.open.get(key));
    if (this.open.size >= MOST_OPEN) this.close(this.open.values().next().value);
    const interview: Interview = {
      key,
      first: call,
      invocation,
      signature,
      prompting,
      missing: [...missing],
      answers: new Map(),
      tries: 0,
      askedAt: 0,
      timer: undefined,
      turn: Promise.resolve(),
    };
    this.open.set(key, interview);
    this.askNext(interview, call);
    return true;
  }

  /** Reads a message as the answer. `typed` is its text without a prefix. Answers that come at once take turns. */
  answer(incoming: Incoming, typed: string): Promise<Outcome> {
    const interview = this.open.get(keyOf(incoming)) as Interview;
    const outcome = interview.turn.then(async () => {
      const { settings, prefix } = interview.first;
      const call = new Call(settings, incoming, prefix);
      const read = await this.read(interview, call, typed).catch(async (error): Promise<Outcome> => {
        this.close(interview);
        await answerError(call, interview.invocation, error);
        return 'failed';
      });
      await call.sent;
      return read;
    });
    interview.turn = outcome.catch(() => {});
    return outcome;
  }

  private async read(interview: Interview, call: Call, typed: string): Promise<Outcome> {
    await call.loadContext();
    if (clockOf(call.context) - interview.askedAt > interview.prompting.timeout) this.close(interview);
    if (!this.isOpen(interview)) return 'ignored';
    const { messages } = call;
    if (['cancel', fold(messages.cancelWord)].includes(fold(typed).replace(/[.!]$/, '')))
      return this.end(interview, call, messages.cancelled);

    const { parameter, given } = interview.missing[0] as MistakeOf<'miss'>;
    const input = inputIn(call.incoming);
    const matched = await this.valueIn(call, parameter, given);
    if (!this.isOpen(interview)) return 'ignored';
    if (!matched.ok) {
      await reject(call, { path: interview.invocation.path, input, head: '' }, matched, true);
      if (++interview.tries >= interview.prompting.tries) return this.end(interview, call, messages.tooManyTries);
      this.wait(interview, call);
      return 'rejected';
    }
    interview.answers.set(parameter, matched.value);
    interview.missing.shift();
    if (interview.missing.length === 0) return await this.finish(interview, call.incoming);
    this.askNext(interview, call);
    return 'rejected';
  }

  /** The whole message is one value. It needs no quotes, but may have them. A list has `given` values already. */
  private valueIn({ incoming, context }: Call, parameter: Parameter, given: number) {
    const scope = new Scope(context);
    const input = inputIn(incoming);
    const refused = tooLong(input.text, scope);
    if (refused) return refused;
    const tokens = input.tokens();
    const span = { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
    const field = {
      parameter,
      span,
      attachments: incoming.attachments,
      lexed: tokens.length === 1 || parameter.type.free !== undefined,
    };
    const rest = { ...parameter, min: Math.max(1, parameter.min - given), max: parameter.max - given };
    return matchField(alone(rest), field, input, scope, 'correction');
  }

  /** Runs the command as it was sent, checks and all, and answers where the last value came from. */
  private finish(interview: Interview, last: Incoming): Promise<Outcome> {
    this.close(interview);
    const { first, invocation, signature, answers } = interview;
    const { text, author, message, channel, repliedTo, attachments } = first.incoming;
    const incoming: Incoming = {
      text,
      author,
      message,
      channel,
      repliedTo,
      attachments,
      directory: first.incoming.directory,
      maxLength: last.maxLength,
      [INSIDE]: last[INSIDE],
      reply: last.reply.bind(last),
      replyRich: last.replyRich?.bind(last),
      reject: last.reject?.bind(last),
      accept: () => Promise.all([first.incoming, last].map(async (each) => await each.accept?.())),
    };
    const parse: Invocation['parse'] = async (context) => ({
      ...(await parseSignature(signature ?? leafOf(invocation.path)[INSIDE], invocation.input, context, answers)),
      signature,
      missing: undefined,
    });
    return run(new Call(first.settings, incoming, first.prefix), { ...invocation, parse });
  }

  private askNext(interview: Interview, call: Call): void {
    const m = call.messages;
    const { parameter } = interview.missing[0] as MistakeOf<'miss'>;
    const { name, type, description = type.description } = parameter;
    const typeName = m.typeName(type.name);
    const question = m.question(name ?? typeName, typeName, description);
    const hint = type.attached ? m.attachFile : type.hint?.(m);
    void call.answer(hint ? `${question}\n${hint}` : question, undefined, false);
    interview.tries = 0;
    this.wait(interview, call);
  }

  private wait(interview: Interview, call: Call): void {
    clearTimeout(interview.timer);
    interview.askedAt = clockOf(call.context);
    interview.timer = setTimeout(
      () => void this.end(interview, call, call.messages.noAnswer),
      interview.prompting.timeout,
    );
    // An open question does not keep the process alive. A browser's timer is a number.
    interview.timer.unref?.();
  }

  private end(interview: Interview, call: Call, why: string): Outcome {
    this.close(interview);
    void call.answer(why, undefined, true);
    return 'rejected';
  }

  private isOpen(interview: Interview): boolean {
    return this.open.get(interview.key) === interview;
  }

  private close(interview: Interview | undefined): void {
    clearTimeout(interview?.timer);
    if (interview && this.isOpen(interview)) this.open.delete(interview.key);
  }
}

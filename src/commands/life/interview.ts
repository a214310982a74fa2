import { fold } from '../../diagnostics/fold.js';
import { asOneLine } from '../../engine/answers.js';
import { alone, matchField } from '../../engine/fields.js';
import type { Parameter } from '../../engine/grammar/parameter.js';
import type { MistakeOf } from '../../engine/grammar/piece.js';
import type { Input } from '../../engine/input/input.js';
import type { Matched, Rejected } from '../../engine/match.js';
import { tooLong } from '../../engine/parse.js';
import type { Offer } from '../../engine/report/correction.js';
import type { Awaitable } from '../../types/contract/awaitable.js';
import { Scope } from '../../types/contract/scope.js';
import type { Given } from '../../types/contract/untyped.js';
import { INSIDE, leafOf, type Prompting } from '../definition.js';
import type { Call } from '../running/call.js';
import { type Invocation, type Parsed, parseSignature, promptingFor } from '../running/invocation.js';
import { Asking } from './asking.js';

/** The values that a command lacks, and the answers so far. */
export class Interview extends Asking {
  private readonly missing: MistakeOf<'miss'>[];
  private readonly answers = new Map<Parameter, Given>();
  /** What the report on the last answer offered. */
  private choices: readonly Offer[] = [];
  private tries = 0;

  private constructor(
    first: Call,
    invocation: Invocation,
    private readonly rejected: Parsed & Rejected,
    private readonly prompting: Prompting,
    earlier: Asking | undefined,
  ) {
    super(first, invocation, prompting.timeout, earlier);
    this.missing = [...(rejected.missing ?? [])];
  }

  /** There is one if the command wants to ask, and nothing is wrong but missing values. */
  static about(
    call: Call,
    invocation: Invocation,
    rejected: Parsed & Rejected,
    earlier?: Asking,
  ): Interview | undefined {
    const prompting = promptingFor(invocation, rejected);
    return prompting ? new Interview(call, invocation, rejected, prompting, earlier) : undefined;
  }

  get isComplete(): boolean {
    return this.missing.length === 0;
  }

  get isAsking(): boolean {
    return !this.isComplete && this.tries < this.prompting.tries;
  }

  get takesAnyWord(): boolean {
    const { catchAll, free, attached } = this.wanted.parameter.type;
    return Boolean(catchAll || free || attached);
  }

  get completed(): Invocation {
    const { invocation, answers } = this;
    const { signature } = this.rejected;
    const line = asOneLine(invocation.input, this.rejected, answers, new Scope(this.first.context));
    const input = line ?? invocation.input;
    const parse: Invocation['parse'] = async (context) => ({
      ...(await parseSignature(
        signature ?? leafOf(invocation.path)[INSIDE],
        input,
        context,
        line ? undefined : answers,
      )),
      signature,
      // The answer `5pm` to the question for a text has joined the date, so the text is asked for again.
      ...(!line && { missing: undefined }),
    });
    return { ...invocation, input, parse };
  }

  nextQuestion({ messages: m }: Call): string {
    const { name, type, description = type.description } = this.wanted.parameter;
    const typeName = m.typeName(type.name);
    const question = m.question(name ?? typeName, typeName, description);
    const hint = type.attached ? m.attachFile : type.hint?.(m);
    return hint ? `${question}\n${hint}` : question;
  }

  /** The whole input is one value. It needs no quotes, but may have them. A list may have some values already. */
  valueIn(input: Input, { incoming, context }: Call): Awaitable<Matched> {
    const { parameter, given } = this.wanted;
    const scope = new Scope(context);
    const refused = tooLong(input.text, scope);
    if (refused) return refused;
    const tokens = input.tokens();
    const span = { start: tokens[0]?.start ?? 0, end: tokens.at(-1)?.end ?? 0 };
    const lexed = tokens.length === 1 || parameter.type.free !== undefined;
    const field = { parameter, span, attachments: incoming.attachments, lexed };
    const rest = { ...parameter, min: Math.max(1, parameter.min - given), max: parameter.max - given };
    return matchField(alone(rest), field, input, scope, 'correction');
  }

  /** After `tomorrow at 5`, the answer `5pm` picks the choice `tomorrow at 5pm`, and does not mean today. */
  chosenBy({ text }: Input): Input | undefined {
    const [choice, other] = this.choices.filter(({ input }) => fold(input.text).endsWith(` ${fold(text)}`));
    return other ? undefined : choice?.input;
  }

  record(given: Given): void {
    this.answers.set(this.wanted.parameter, given);
    this.missing.shift();
    this.question = undefined;
    this.choices = [];
    this.tries = 0;
  }

  countWrongAnswer({ offered = [] }: Rejected): void {
    this.choices = offered;
    this.tries++;
  }

  private get wanted(): MistakeOf<'miss'> {
    return this.missing[0] as MistakeOf<'miss'>;
  }
}

import { shorten } from '../../diagnostics/excerpt.js';
import { fold } from '../../diagnostics/fold.js';
import type { Wording } from '../../diagnostics/messages.js';
import { isSwitch } from '../../engine/grammar/parameter.js';
import type { Accepted } from '../../engine/match.js';
import { saidOf } from '../../engine/understood.js';
import { token } from '../../lexer/token.js';
import { visible } from '../../render/cells.js';
import { Converted } from '../../types/contract/converted.js';
import { Scope } from '../../types/contract/scope.js';
import { converterOf } from '../../types/registry.js';
import { hasRole } from '../../vocabulary/chat-words.js';
import type { Call } from '../running/call.js';
import type { Invocation, Parsed } from '../running/invocation.js';
import { Asking } from './asking.js';

const TIMEOUT = 60_000;
/** Of a longer value only the start is shown, so that the question stays one message. */
const LONGEST_VALUE = 200;

/** What a person typed, on one line. A character of no width parts the marks that would open a block or hide the lines below. */
const asText = (said: string) =>
  visible(shorten(said, LONGEST_VALUE).replace(/\s+/g, ' ')).replace(/([`|])(?=\1)/g, '$1\u200b');

/** A line for each value. An absent positional has one too, since a lost length is what the person should notice. */
function linesOf(accepted: Accepted<unknown>, scope: Scope, m: Wording): string[] {
  const said = saidOf(accepted, scope);
  return accepted.grammar.parameters.flatMap((parameter, slot) => {
    const { kind, name, type } = parameter;
    const isUnusedFlag = kind === 'flag' && !accepted.given[slot] && (said[slot] === undefined || isSwitch(parameter));
    return isUnusedFlag ? [] : `${name ?? m.typeName(type.name)}: ${asText(said[slot] ?? m.confirmNone)}`;
  });
}

/** A command whose values are right, and which waits for a yes. */
export class Confirmation extends Asking {
  isConfirmed = false;

  /** `earlier` is the interview that asked for some of the values, if there was one. */
  constructor(
    first: Call,
    invocation: Invocation,
    private readonly accepted: Parsed & Accepted<unknown>,
    private readonly opening: string | undefined,
    private readonly earlier: Asking | undefined,
  ) {
    super(first, invocation, TIMEOUT);
  }

  get isComplete(): boolean {
    return this.isConfirmed;
  }

  get isAsking(): boolean {
    return !this.isConfirmed;
  }

  /** Nothing is parsed again, so the handler gets the very values that were shown. */
  get completed(): Invocation {
    return { ...this.invocation, parse: () => this.accepted, isConfirmed: true };
  }

  override restsOn(earlier: Asking): boolean {
    return earlier === this || earlier === this.earlier;
  }

  nextQuestion(call: Call): string {
    const { messages: m, incoming } = call;
    const { accepted, invocation } = this;
    const hasParser = accepted.grammar.parameters.length > 0;
    const values = hasParser ? linesOf(accepted, call.speech, m) : [asText(invocation.input.text)];
    const howToAnswer = incoming.buttons === true && incoming.messageId !== undefined ? [] : [m.confirmHint];
    return [this.opening ?? m.confirmQuestion, ...values, ...howToAnswer].filter(Boolean).join('\n');
  }
}

/** Whether a message says yes and nothing more, in English or in the caller's language. */
export function saysYes(text: string, { context, messages }: Call): boolean {
  const word = fold(text).replace(/[.!。！]+$/, '');
  if (word === fold(messages.yesButton) || hasRole('informalYes', word, context)) return true;
  const result = converterOf('boolean').convert(word, new Scope(context), token('word', word, 0, word.length, 0), 1);
  // A `1` is as likely the answer to someone else's question.
  return result instanceof Converted && result.value === true && /\p{L}/u.test(word);
}

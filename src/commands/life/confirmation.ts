import { shorten } from '../../diagnostics/excerpt.js';
import { fold } from '../../diagnostics/fold.js';
import type { ChatWording } from '../../diagnostics/messages.js';
import { isSwitch } from '../../engine/grammar/parameter.js';
import type { Accepted } from '../../engine/match.js';
import { saidOf } from '../../engine/understood.js';
import { token } from '../../lexer/token.js';
import { visible } from '../../render/cells.js';
import { Converted } from '../../types/contract/converted.js';
import { Scope } from '../../types/contract/scope.js';
import { converterOf } from '../../types/registry.js';
import { hasRole } from '../../vocabulary/chat-words.js';
import type { Incoming, Manner } from '../incoming.js';
import type { Call } from '../running/call.js';
import type { Invocation, Parsed } from '../running/invocation.js';
import { Asking } from './asking.js';
import type { Life } from './life.js';

const TIMEOUT = 60_000;
/** Of a longer text only the start is shown. Any other value gets more room, since each name of a list matters. */
const LONGEST_TEXT = 200;
const LONGEST_VALUE = 1000;

/** What a person typed, on one line. A character of no width parts the marks that would open a block or hide the lines below. */
const asText = (said: string, longest = LONGEST_TEXT) =>
  visible(shorten(said, longest).replace(/\s+/g, ' ')).replace(/([`|])(?=\1)/g, '$1\u200b');

/** A line for each value. An absent positional has one too, since a lost length is what the person should notice. */
function linesOf(accepted: Accepted<unknown>, scope: Scope, m: ChatWording): string[] {
  const said = saidOf(accepted, scope);
  return accepted.grammar.parameters.flatMap((parameter, slot) => {
    const { kind, name, type } = parameter;
    const isUnusedFlag = kind === 'flag' && !accepted.given[slot] && (said[slot] === undefined || isSwitch(parameter));
    const value = asText(said[slot] ?? m.confirmNone, type.free ? LONGEST_TEXT : LONGEST_VALUE);
    return isUnusedFlag ? [] : `${name ?? m.typeName(type.name)}: ${value}`;
  });
}

const hasButtons = ({ buttons, messageId }: Incoming) => buttons === true && messageId !== undefined;

/** A command whose values are right, and which waits for a yes. */
export class Confirmation extends Asking {
  isConfirmed = false;

  constructor(
    first: Call,
    invocation: Invocation,
    private readonly accepted: Parsed & Accepted<unknown>,
    private readonly opening: string | undefined,
    earlier: Asking | undefined,
  ) {
    super(first, invocation, TIMEOUT, earlier);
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

  nextQuestion(call: Call): string {
    const { messages: m, incoming } = call;
    const { accepted, invocation } = this;
    const hasParser = accepted.grammar.parameters.length > 0;
    const values = hasParser ? linesOf(accepted, call.speech, m) : [asText(invocation.input.text)];
    const howToAnswer = hasButtons(incoming) ? [] : [m.confirmHint];
    return [this.opening ?? m.confirmQuestion, ...values, ...howToAnswer].filter(Boolean).join('\n');
  }

  /** Yes and no, on a platform that has buttons. */
  offerButtons(life: Life, { incoming, messages: m }: Call): Manner['buttons'] {
    if (!hasButtons(incoming)) return undefined;
    return life.offer([
      [m.yesButton, true],
      [m.noButton, false],
    ]);
  }

  /** The question itself stays in the chat, and tells the others what was asked. `call` sends its answers after this. */
  removeButtons(call = this.first): Promise<void> | undefined {
    const { sent } = this;
    this.sent = undefined;
    return sent && hasButtons(this.first.incoming) ? call.send(() => sent.removeButtons?.()) : undefined;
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

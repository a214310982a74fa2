import type { Input } from '../../engine/input/input.js';
import type { Context } from '../../types/contract/context.js';
import type { Person } from '../../types/contract/platform.js';
import type { CommandContext } from '../context.js';
import type { Cooling } from '../cooldown.js';
import { type AnyCommand, INSIDE } from '../definition.js';
import type { Reader } from '../reader.js';
import type { Call } from './call.js';

/** What a context keeps from handlers. */
interface Inside extends Cooling {
  readonly call: Call;
  readonly input: Input | undefined;
  reader: Reader | undefined;
}

/** The `ctx` of checks and handlers. It is a class, since a getter in an object literal is slow to make. */
export class CallContext implements CommandContext {
  readonly [INSIDE]: Inside;
  readonly author: Person;
  readonly message: unknown;
  readonly context: Context;
  /** It works apart from `ctx` too, as in `({ reply }) => reply('Pong')`. */
  readonly reply: CommandContext['reply'];

  /** With no input, the checks are only asked whether the command may be named. A `notice` answers a mistake. */
  constructor(
    call: Call,
    readonly command: AnyCommand,
    input?: Input,
    notice = false,
  ) {
    this[INSIDE] = { call, input, reader: undefined, cooldowns: input ? [] : 'unasked' };
    this.author = call.incoming.author;
    this.message = call.incoming.message;
    this.context = call.context;
    this.reply = (answer, options) => call.answer(answer, options, notice, this);
  }

  get reader(): Reader {
    const inside = this[INSIDE];
    inside.reader ??= inside.call.readerOf(inside.input);
    return inside.reader;
  }
}

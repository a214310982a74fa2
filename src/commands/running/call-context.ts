import type { Input } from '../../engine/input/input.js';
import type { Accepted } from '../../engine/match.js';
import { saidOf } from '../../engine/understood.js';
import type { Context } from '../../types/contract/context.js';
import type { Named, Person } from '../../types/contract/platform.js';
import type { CommandContext } from '../context.js';
import type { Cooling } from '../cooldowns/spending.js';
import { type AnyCommand, INSIDE, leafOf, type Path } from '../definition.js';
import { Reader } from '../reader.js';
import { rememberSource } from '../typed-words.js';
import type { Call } from './call.js';

/** The command that a context is about. With no input, its checks are only asked whether it may be named. */
interface Subject {
  readonly path: Path;
  readonly input?: Input | undefined;
  readonly calledAs?: string | undefined;
}

/** What a context keeps from handlers. */
interface Inside extends Cooling {
  readonly call: Call;
  readonly subject: Subject;
  readonly notice: boolean;
  reader: Reader | undefined;
  /** The values, once they are parsed, and how they are said, once that is asked. */
  accepted: Accepted<unknown> | undefined;
  understood: CommandContext['understood'] | undefined;
}

/** V8 takes a function that is written straight into a property for long-lived, and would keep each whole call as long. */
function replyOf(call: Call, notice: boolean, ctx: CommandContext): CommandContext['reply'] {
  return (answer, options) => call.answer(answer, options, notice, ctx);
}

/** The `ctx` of checks and handlers. It is a class, since a getter in an object literal is slow to make. */
export class CallContext implements CommandContext {
  readonly [INSIDE]: Inside;
  readonly author: Person;
  readonly message: unknown;
  readonly server: Named | undefined;
  readonly channel: Named | undefined;
  readonly command: AnyCommand;
  readonly path: readonly string[];
  readonly calledAs: string;
  readonly prefix: string;
  readonly context: Context;
  /** It works apart from `ctx` too, as in `({ reply }) => reply('Pong')`. */
  readonly reply: CommandContext['reply'];

  /** The replies of a `notice` context answer a mistake. */
  constructor(call: Call, subject: Subject, notice = false) {
    const { path, input, calledAs } = subject;
    this[INSIDE] = {
      call,
      subject,
      notice,
      reader: undefined,
      accepted: undefined,
      understood: undefined,
      cooldowns: input ? [] : 'unasked',
    };
    this.author = call.incoming.author;
    this.message = call.incoming.message;
    this.server = call.context.server;
    this.channel = call.context.channel;
    this.command = leafOf(path);
    this.path = path.length === 1 ? [this.command.name] : path.map(({ name }) => name);
    this.calledAs = calledAs ?? this.command.name;
    this.prefix = call.prefix;
    this.context = call.context;
    this.reply = replyOf(call, notice, this);
  }

  // These are getters, so that a command that does not use them pays nothing.
  get post(): CommandContext['post'] {
    const { call, notice } = this[INSIDE];
    return (answer, options) => call.post(answer, options, notice, this);
  }

  get react(): CommandContext['react'] {
    const { call } = this[INSIDE];
    return (emoji) => call.send(() => call.incoming.react?.(emoji), this);
  }

  get understood(): CommandContext['understood'] {
    const inside = this[INSIDE];
    const { accepted, call } = inside;
    if (!accepted) return {};
    if (inside.understood) return inside.understood;
    const said = saidOf(accepted, call.speech);
    const named = accepted.grammar.parameters.map(({ name }, slot) => [name, said[slot]]);
    inside.understood = Object.fromEntries(named.filter((entry) => !entry.includes(undefined)));
    return inside.understood as CommandContext['understood'];
  }

  get reader(): Reader {
    const inside = this[INSIDE];
    const { input } = inside.subject;
    if (input && !inside.reader) rememberSource(this.context, input);
    inside.reader ??= new Reader(input?.text ?? '', this.context);
    return inside.reader;
  }
}

import { messagesWith } from '../../diagnostics/messages.js';
import type { Context } from '../../types/contract/context.js';
import type { Entry } from '../../types/directory/directory.js';
import type { CommandContext } from '../context.js';
import { clockOf, isSpendable } from '../cooldown.js';
import { type AnyCommand, INSIDE, leafOf, nameOf, type Path, pathsUnder } from '../definition.js';
import type { Incoming, Rejection } from '../incoming.js';
import { Reader } from '../reader.js';
import { split } from '../replying/split.js';
import { commandsOf, reportError, type Settings } from '../routing/settings.js';

/** The generated help needs more of a call than other handlers get. */
export interface CallContext extends CommandContext {
  readonly [INSIDE]: Call;
}

/** Every way to type a command's path. */
const spellingsOf = (path: Path) =>
  path.reduce(
    (starts, { name, aliases }) =>
      starts.flatMap((start) => [name, ...aliases].map((each) => `${start} ${each}`.trim())),
    [''],
  );

/** One message on its way through the router: who sent it, what they may do, and how to answer them. */
export class Call {
  context: Context = {};
  /** The answers so far. Each waits for the one before, so they arrive in order even if a handler awaits none. */
  sent: Promise<void> = Promise.resolve();
  private allowed: Promise<Path[]> | undefined;

  /** `prefix` is as usage lines should show it. A `limited` call counts against the error limit. */
  constructor(
    readonly settings: Settings,
    private readonly incoming: Incoming,
    readonly prefix: string,
    private readonly limited = true,
  ) {}

  async loadContext(): Promise<void> {
    const { incoming, settings } = this;
    const { context } = settings.options;
    const given = typeof context === 'function' ? await context(incoming.message, incoming.author) : context;
    const commands = { known: () => [], search: async () => (await this.allowedPaths()).map(entryOf) };
    this.context = {
      message: incoming.message,
      author: incoming.author,
      channel: incoming.channel,
      repliedTo: incoming.repliedTo,
      attachments: incoming.attachments,
      onError: (error) => void reportError(settings, error),
      ...given,
      directory: { ...incoming.directory, ...given?.directory, commands },
    };
  }

  get messages() {
    return messagesWith(this.context.messages);
  }

  ctxFor(command: AnyCommand, text = '', notice = false): CommandContext {
    const { author, message } = this.incoming;
    const { context } = this;
    let reader: Reader | undefined;
    const ctx: CallContext = {
      [INSIDE]: this,
      author,
      message,
      command,
      context,
      get reader() {
        reader ??= new Reader(text, context);
        return reader;
      },
      reply: (answer, { ping = false, ...own } = {}) => {
        const { incoming } = this;
        const rich = incoming.replyRich && (typeof answer === 'object' || Object.keys(own).length > 0);
        if (rich) return this.send(() => incoming.replyRich?.(answer, { ...own, ping, notice }), ctx);
        return this.reply(String(answer), { ping, notice }, ctx);
      },
    };
    return ctx;
  }

  /** Why the caller may not run a command, if there is a reason. A cooldown counts only when `cooldowns` is set. */
  async refusal(path: Path, ctx: CommandContext, cooldowns: boolean): Promise<string | undefined> {
    for (const command of path) {
      for (const check of command[INSIDE].checks) {
        const verdict = cooldowns || !isSpendable(check) ? await check(ctx) : true;
        if (verdict !== true) return typeof verdict === 'string' && verdict !== '' ? verdict : this.messages.refused;
      }
    }
    return undefined;
  }

  /** Whether help, suggestions and completion may name a command. One broken check must not break them all. */
  async mayKnow(path: Path): Promise<boolean> {
    const ctx = this.ctxFor(leafOf(path));
    try {
      return (await this.refusal(path, ctx, false)) === undefined;
    } catch (error) {
      await reportError(this.settings, error, ctx);
      return false;
    }
  }

  async known(paths: readonly Path[]): Promise<Path[]> {
    const verdicts = await Promise.all(paths.map((path) => this.mayKnow(path)));
    return paths.filter((_, index) => verdicts[index]);
  }

  allowedPaths(): Promise<Path[]> {
    this.allowed ??= this.known(pathsUnder(commandsOf(this.settings)));
    return this.allowed;
  }

  /** Counts an error reply, if the caller has not had too many. */
  mayComplain(): boolean {
    return !this.limited || (this.settings.errorLimit?.allows(this.incoming.author.id, clockOf(this.context)) ?? true);
  }

  notice(text: string, ctx?: CommandContext): Promise<void> {
    return this.mayComplain() ? this.reply(text, { ping: false, notice: true }, ctx) : this.sent;
  }

  reject(rejection: Rejection, ctx: CommandContext): Promise<void> {
    const { incoming } = this;
    if (incoming.reject) return this.send(() => incoming.reject?.(rejection), ctx);
    return this.reply(rejection.render({ maxLength: incoming.maxLength }), { ping: false, notice: true }, ctx);
  }

  accept(ctx: CommandContext): Promise<void> {
    return this.incoming.accept ? this.send(() => this.incoming.accept?.(), ctx) : this.sent;
  }

  private reply(text: string, options: Parameters<Incoming['reply']>[1], ctx: CommandContext | undefined) {
    return this.send(async () => {
      for (const part of split(text, this.incoming.maxLength ?? Number.POSITIVE_INFINITY)) {
        await this.incoming.reply(part, options);
      }
    }, ctx);
  }

  private send(action: () => unknown, ctx: CommandContext | undefined): Promise<void> {
    this.sent = this.sent.then(action).then(
      () => {},
      // Not awaited: an `onError` that replies would wait for this very send.
      (error) => void reportError(this.settings, error, ctx),
    );
    return this.sent;
  }
}

function entryOf(path: Path): Entry<AnyCommand> {
  return { id: nameOf(path), value: leafOf(path), names: spellingsOf(path) };
}

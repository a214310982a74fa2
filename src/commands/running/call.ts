import { messagesWith } from '../../diagnostics/messages.js';
import type { Input } from '../../engine/input/input.js';
import { type Awaitable, adopt, andThen } from '../../types/contract/awaitable.js';
import type { Context } from '../../types/contract/context.js';
import type { Entry } from '../../types/directory/directory.js';
import type { Check, CommandContext } from '../context.js';
import { clockOf } from '../cooldown.js';
import { type AnyCommand, INSIDE, leafOf, nameOf, type Path, pathsUnder } from '../definition.js';
import type { Incoming, Rejection } from '../incoming.js';
import { Reader } from '../reader.js';
import { split } from '../replying/split.js';
import { commandsOf, reportError, type Settings } from '../routing/settings.js';
import { rememberSource } from '../typed-words.js';
import { CallContext } from './call-context.js';

const NOTHING_SENT = Promise.resolve();
const NO_CONTEXT: Context = Object.freeze({});
const none = () => [];

/** Every way to type a command's path. */
const spellingsOf = (path: Path) =>
  path.reduce(
    (starts, { name, aliases }) =>
      starts.flatMap((start) => [name, ...aliases].map((each) => `${start} ${each}`.trim())),
    [''],
  );

/** One message on its way through the router: who sent it, what they may do, and how to answer them. */
export class Call {
  context = NO_CONTEXT;
  /** The answers so far. Each waits for the one before, so they arrive in order even if a handler awaits none. */
  sent: Promise<void> = NOTHING_SENT;
  private allowed: Promise<Path[]> | undefined = undefined;

  /** `prefix` is as usage lines should show it. A `limited` call counts against the error limit. */
  constructor(
    readonly settings: Settings,
    readonly incoming: Incoming,
    readonly prefix: string,
    private readonly limited = true,
  ) {}

  loadContext(): Awaitable<void> {
    const { context } = this.settings.options;
    if (typeof context !== 'function') return this.setContext(context);
    return andThen(adopt(context(this.incoming.message, this.incoming.author)), (given) => this.setContext(given));
  }

  get messages() {
    return messagesWith(this.context.messages);
  }

  get hasSent(): boolean {
    return this.sent !== NOTHING_SENT;
  }

  readerOf(input: Input | undefined): Reader {
    if (input) rememberSource(this.context, input);
    return new Reader(input?.text ?? '', this.context);
  }

  /** Why the caller may not run a command, if there is a reason. */
  refusal(path: Path, ctx: CommandContext): Awaitable<string | undefined> {
    const checks = path.length === 1 ? leafOf(path)[INSIDE].checks : path.flatMap((command) => command[INSIDE].checks);
    return checks.length > 0 ? this.firstRefusal(checks, ctx) : undefined;
  }

  /** Whether help, suggestions and completion may name a command. One broken check must not break them all. */
  async mayKnow(path: Path): Promise<boolean> {
    if (path.length === 0) return true;
    const ctx = new CallContext(this, leafOf(path));
    try {
      return (await this.refusal(path, ctx)) === undefined;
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
    const { incoming, settings } = this;
    const isExempt = !this.limited || (incoming[INSIDE] !== undefined && settings.options.errorLimit === undefined);
    return isExempt || (settings.errorLimit?.allows(incoming.author.id, clockOf(this.context)) ?? true);
  }

  /** Tells the caller why their command did not work, within the error limit. */
  notice(text: string, ctx?: CommandContext): Promise<void> {
    return this.mayComplain() ? this.answer(text, undefined, true, ctx) : this.sent;
  }

  /** What `ctx.reply` does. */
  answer(
    content: unknown,
    options: { ping?: boolean } | undefined,
    notice: boolean,
    ctx?: CommandContext,
  ): Promise<void> {
    const { incoming } = this;
    const { ping = false, ...own } = options ?? {};
    const isRich = (typeof content === 'object' && content !== null) || Object.keys(own).length > 0;
    return this.send(async () => {
      if (isRich && incoming.replyRich) return await incoming.replyRich(content as object, { ...own, ping, notice });
      for (const part of split(String(content), incoming.maxLength ?? Number.POSITIVE_INFINITY)) {
        await incoming.reply(part, { ping, notice });
      }
    }, ctx);
  }

  reject(rejection: Rejection, ctx: CommandContext): Promise<void> {
    const { incoming } = this;
    if (incoming.reject) return this.send(() => incoming.reject?.(rejection), ctx);
    return this.answer(rejection.render({ maxLength: incoming.maxLength }), undefined, true, ctx);
  }

  accept(ctx: CommandContext): Promise<void> {
    return this.incoming.accept ? this.send(() => this.incoming.accept?.(), ctx) : this.sent;
  }

  private setContext(given: Context | undefined): void {
    const { incoming, settings } = this;
    const { message, author, channel, repliedTo, attachments } = incoming;
    const commands = { known: none, search: async () => (await this.allowedPaths()).map(entryOf) };
    const directory = Object.assign({}, incoming.directory, given?.directory);
    directory.commands = commands;
    const onError = (error: unknown) => void reportError(settings, error);
    const context = { message, author, channel, repliedTo, attachments, onError, directory };
    this.context = given ? Object.assign(context, given, { directory }) : context;
    const now = incoming[INSIDE]?.now;
    if (now) this.context.now = now;
  }

  private async firstRefusal(checks: readonly Check[], ctx: CommandContext): Promise<string | undefined> {
    for (const check of checks) {
      const verdict = await check(ctx);
      if (verdict !== true) return typeof verdict === 'string' && verdict !== '' ? verdict : this.messages.refused;
    }
    return undefined;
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

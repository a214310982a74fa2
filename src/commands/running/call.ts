import { messagesWith } from '../../diagnostics/messages.js';
import { type Context, clockOf } from '../../types/contract/context.js';
import type { CommandContext } from '../context.js';
import { INSIDE, type Path } from '../definition.js';
import type { Incoming, Rejection } from '../incoming.js';
import { split } from '../replying/split.js';
import { reportError, type Settings } from '../routing/settings.js';

const NOTHING_SENT = Promise.resolve();
const NO_CONTEXT: Context = Object.freeze({});

/** One message on its way through the router: who sent it, and how to answer them. */
export class Call {
  context = NO_CONTEXT;
  /** The answers so far. Each waits for the one before, so they arrive in order even if a handler awaits none. */
  sent: Promise<void> = NOTHING_SENT;
  hasFailedToSend = false;
  /** The commands that the caller may know of, once something has asked. */
  allowed: Promise<Path[]> | undefined = undefined;

  /** `prefix` is as usage lines should show it. A `limited` call counts against the error limit. */
  constructor(
    readonly settings: Settings,
    readonly incoming: Incoming,
    readonly prefix: string,
    private readonly limited = true,
  ) {}

  get messages() {
    return messagesWith(this.context.messages);
  }

  get hasSent(): boolean {
    return this.sent !== NOTHING_SENT;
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

  /** Does something in the chat after the answers so far. A failure goes to `onError`. */
  send(action: () => unknown, ctx?: CommandContext): Promise<void> {
    this.sent = this.sent.then(action).then(
      () => {},
      (error) => {
        this.hasFailedToSend = true;
        // Not awaited: an `onError` that replies would wait for this very send.
        void reportError(this.settings, error, ctx);
      },
    );
    return this.sent;
  }
}

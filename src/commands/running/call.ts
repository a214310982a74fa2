import { chatMessagesWith } from '../../diagnostics/chat-messages.js';
import { type Context, clockOf } from '../../types/contract/context.js';
import { Scope } from '../../types/contract/scope.js';
import type { CommandContext } from '../context.js';
import { INSIDE, type Path } from '../definition.js';
import { type Incoming, type Manner, personOf, type Rejection, type Sent } from '../incoming.js';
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
    public incoming: Incoming,
    readonly prefix: string,
    private readonly limited = true,
  ) {}

  get messages() {
    return chatMessagesWith(this.context.messages);
  }

  /** What values are said with. Where only the platform reports a language, it counts if the router speaks it. */
  get speech(): Scope {
    const { context, incoming, settings } = this;
    const reported = settings.translations?.has(incoming.locale) ? incoming.locale : undefined;
    return new Scope({ ...context, locale: context.locale ?? reported });
  }

  /** The same command, as a later message or a press lets it go on. */
  again(incoming: Incoming): Call {
    return new Call(this.settings, incoming, this.prefix, this.limited);
  }

  get hasSent(): boolean {
    return this.sent !== NOTHING_SENT;
  }

  /** Counts an error reply, if the caller has not had too many. */
  mayComplain(): boolean {
    const { incoming, settings } = this;
    const isExempt = !this.limited || (incoming[INSIDE] !== undefined && settings.options.errorLimit === undefined);
    return isExempt || (settings.errorLimit?.allows(personOf(incoming), clockOf(this.context)) ?? true);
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
    return this.send(() => this.deliver(content, options, notice), ctx);
  }

  /** What `ctx.post` does. Of a text that takes several messages, it gives the last. */
  async post(
    content: unknown,
    options: { ping?: boolean } | undefined,
    notice: boolean,
    ctx: CommandContext,
  ): Promise<unknown> {
    let given: unknown;
    await this.send(async () => {
      given = await this.deliver(content, options, notice);
    }, ctx);
    return ([given].flat().at(-1) as Partial<Sent> | undefined)?.message;
  }

  /** Sends a question. Its buttons stand under the last of its messages. */
  ask(text: string, buttons: Manner['buttons']): Promise<void> {
    return this.send(async () => {
      const parts = this.partsOf(text);
      for (const [index, part] of parts.entries()) {
        const hasButtons = buttons !== undefined && index === parts.length - 1;
        await this.incoming.reply(part, { ping: false, notice: false, ...(hasButtons && { buttons }) });
      }
    });
  }

  reject(rejection: Rejection, ctx: CommandContext): Promise<void> {
    const { incoming } = this;
    if (incoming.reject) return this.send(() => incoming.reject?.(rejection), ctx);
    return this.answer(rejection.render({ maxLength: incoming.maxLength }), undefined, true, ctx);
  }

  private partsOf(text: string): string[] {
    return [...split(text, this.incoming.maxLength ?? Number.POSITIVE_INFINITY)];
  }

  /** Gives what the platform gave for the last message. */
  private async deliver(content: unknown, options: { ping?: boolean } | undefined, notice: boolean): Promise<unknown> {
    const { incoming } = this;
    const { ping = false, ...own } = options ?? {};
    const isRich = (typeof content === 'object' && content !== null) || Object.keys(own).length > 0;
    if (isRich && incoming.replyRich) return await incoming.replyRich(content as object, { ...own, ping, notice });
    let last: unknown;
    for (const part of this.partsOf(String(content))) last = await incoming.reply(part, { ping, notice });
    return last;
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

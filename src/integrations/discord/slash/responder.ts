import {
  type ChatInputCommandInteraction,
  type InteractionReplyOptions,
  type Message,
  MessageFlags,
  RESTJSONErrorCodes,
} from 'discord.js';
import { codeOf } from '../errors.js';
import { isPrivate, type Post, privately } from '../replying/post.js';
import { send } from '../replying/send.js';
import { asEdit, isSlowToSend, needsNewMessage } from './first-answer.js';

/** Discord gives three seconds for the first response, and the request takes some of them. */
const DEFER_AFTER = 1500;
const TOKEN_LIFE = 15 * 60_000;
const PRIVATE = { flags: MessageFlags.Ephemeral } as const;

type Methods = Pick<
  ChatInputCommandInteraction,
  'reply' | 'deferReply' | 'editReply' | 'followUp' | 'deleteReply' | 'fetchReply' | 'showModal' | 'launchActivity'
>;

function methodsOf(interaction: ChatInputCommandInteraction): Methods {
  const { reply, deferReply, editReply, followUp, deleteReply, fetchReply, showModal, launchActivity } = interaction;
  const methods = { reply, deferReply, editReply, followUp, deleteReply, fetchReply, showModal, launchActivity };
  return Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [name, method.bind(interaction)]),
  ) as Methods;
}

/** The last word on an interaction that has shown nothing. */
export interface Closing {
  done: Post;
  lost: Post;
}

/** Answers one interaction: in time, in order, and in private where asked. */
export class Responder {
  /** discord.js's own methods. Those on the interaction are about to be replaced. */
  readonly direct: Methods;
  /** The first response was of our making, and the handler does not know of it. */
  steppedIn = false;
  /** Whether the handler asked for a private "thinking…", if it asked for one after we had shown ours. */
  askedPrivate: boolean | undefined = undefined;
  /** The message that stands for the first response. */
  original = '@original';
  /** The "thinking…" was deleted with nothing in its place. */
  withdrawn = false;
  /** All that was shown is a confirmation. The handler's first answer follows it, and stands for the first response. */
  hasOnlyAsked = false;
  private failed = false;
  private last: Promise<unknown> = Promise.resolve();
  private readonly began = Date.now();
  private readonly timer: ReturnType<typeof setTimeout>;

  /** With `ephemeral`, all of our answers are private. */
  constructor(
    readonly interaction: ChatInputCommandInteraction,
    private readonly ephemeral: boolean,
    onError: (error: unknown) => unknown,
  ) {
    this.direct = methodsOf(interaction);
    this.timer = setTimeout(() => {
      this.last = this.last.then(() => this.deferUnnoticed()).catch(onError);
    }, DEFER_AFTER);
  }

  /** Whether a "thinking…" is showing. */
  get thinking(): boolean {
    return this.interaction.deferred && !this.interaction.replied && !this.withdrawn;
  }

  /** Whether the handler's next answer is its first, though the interaction has had a response. */
  get awaitsAnswer(): boolean {
    return this.thinking || this.hasOnlyAsked;
  }

  noteQuestion(): void {
    this.hasOnlyAsked = true;
    this.steppedIn = true;
    this.interaction.ephemeral = this.ephemeral;
  }

  /** Makes a request when the earlier ones are over. discord.js notes a response only once Discord has confirmed it. */
  async inTurn<T>(request: () => Promise<T>): Promise<T> {
    const result = this.last.then(() => {
      if (this.steppedIn && !this.interaction.replied) this.interaction.deferred = true;
      return request();
    });
    this.last = result.catch(() => {
      this.failed = true;
    });
    return await result;
  }

  /** Defers for an answer whose files could take longer than Discord waits. */
  async deferFor(options: InteractionReplyOptions): Promise<void> {
    if (!this.acknowledged && isSlowToSend(options)) await this.defer(isPrivate(options));
  }

  /**
   * Sends an answer in whichever way the responses so far have left open.
   * One that ends a "thinking…" or follows a confirmation is private if `secret`.
   */
  async deliver(
    options: InteractionReplyOptions,
    secret = isPrivate(options) || this.thinksInPrivate,
  ): Promise<Message | undefined> {
    const { direct, interaction } = this;
    if (!this.acknowledged)
      return (await direct.reply({ ...options, withResponse: true })).resource?.message ?? undefined;
    if (this.hasOnlyAsked) return await this.followUpAsFirst(options, secret);
    if (!this.thinking) return await direct.followUp(options);
    if (secret === interaction.ephemeral && !needsNewMessage(options, secret, interaction.client)) {
      return await direct.editReply(asEdit(options));
    }
    // A "thinking…" keeps its audience for good, and the first follow-up would only be an edit of it.
    await direct.deleteReply();
    this.withdrawn = true;
    return await this.followUpAsFirst(options, secret);
  }

  /** Sends one of our answers. Once the interaction's token has expired, a public one goes to the channel. */
  send(post: Post, notice: boolean): Promise<Message | undefined> {
    const { channel } = this.interaction;
    const options = notice || this.ephemeral ? privately(post) : post;
    return this.inTurn(async () => {
      const secret = isPrivate(options) || this.askedPrivate || (this.thinking && this.thinksInPrivate);
      const elsewhere = channel && !secret ? () => send(channel, post) : undefined;
      if (elsewhere && this.expired) return await elsewhere();
      try {
        await this.deferFor(options);
        return await this.deliver(options);
      } catch (error) {
        if (!elsewhere || codeOf(error) !== RESTJSONErrorCodes.InvalidWebhookToken) throw error;
        this.withdrawn = true;
        return await elsewhere();
      }
    });
  }

  /**
   * An interaction with no response shows as failed, and one that is only deferred thinks on and on.
   * So it gets `done`, or `lost` if an answer could not be sent. With no `closing`, it ends in silence.
   */
  finish(closing: Closing | undefined): Promise<void> {
    clearTimeout(this.timer);
    return this.inTurn(async () => {
      const ranInSilence = this.hasOnlyAsked && closing !== undefined;
      const shownNothing = this.thinking || ranInSilence || (this.failed && !this.interaction.replied);
      if ((this.acknowledged && !shownNothing) || this.expired) return;
      // A handler that deferred by itself may yet edit that response, so it stays where it is.
      const inPlace = this.thinking && !this.steppedIn;
      this.steppedIn ||= !this.acknowledged;
      if (closing) {
        const last = this.failed ? closing.lost : closing.done;
        return void (await this.deliver(inPlace ? last : privately(last)));
      }
      if (!this.acknowledged) await this.direct.deferReply(PRIVATE);
      if (!this.withdrawn) await this.direct.deleteReply();
      this.withdrawn = true;
    });
  }

  private async followUpAsFirst(options: InteractionReplyOptions, secret: boolean): Promise<Message> {
    const message = await this.direct.followUp(secret ? privately(options) : options);
    this.hasOnlyAsked = false;
    this.original = message.id;
    this.interaction.ephemeral = secret;
    return message;
  }

  private get acknowledged(): boolean {
    return this.interaction.deferred || this.interaction.replied;
  }

  private get expired(): boolean {
    return Date.now() - this.began >= TOKEN_LIFE;
  }

  /** Whether the handler takes the "thinking…" for a private one. Its own wish counts before the command's. */
  private get thinksInPrivate(): boolean {
    return this.askedPrivate ?? (this.steppedIn ? this.ephemeral : this.interaction.ephemeral === true);
  }

  private async deferUnnoticed(): Promise<void> {
    if (this.acknowledged) return;
    await this.defer(this.ephemeral);
    // A handler that looks at this would skip its own deferral, and with it the wish for privacy.
    this.interaction.deferred = false;
  }

  private async defer(secret: boolean): Promise<void> {
    await this.direct.deferReply(secret ? PRIVATE : {});
    this.steppedIn = true;
  }
}

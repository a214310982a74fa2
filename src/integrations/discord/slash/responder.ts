import { type ChatInputCommandInteraction, MessageFlags } from 'discord.js';
import type { Post } from '../replying/reply.js';

/** Discord gives three seconds for the first response, and the request takes some of them. */
const DEFER_AFTER = 1500;
const PRIVATE = { flags: MessageFlags.Ephemeral } as const;

/**
 * Answers one interaction: in time, in order, and in private where asked. A handler may use the interaction itself too.
 */
export class Responder {
  private deferring: Promise<unknown> = Promise.resolve();
  private readonly timer: ReturnType<typeof setTimeout>;
  /** Our own "thinking…" is showing. */
  private placeholder = false;

  constructor(
    private readonly interaction: ChatInputCommandInteraction,
    onError: (error: unknown) => void,
  ) {
    this.timer = setTimeout(() => {
      if (this.acknowledged) return;
      this.placeholder = true;
      this.deferring = interaction.deferReply().catch(onError);
    }, DEFER_AFTER);
  }

  async send(post: Post, ephemeral: boolean): Promise<void> {
    const { interaction } = this;
    const thinking = await this.takeOver();
    const options = ephemeral ? { ...post, ...PRIVATE } : post;
    if (!this.acknowledged) await interaction.reply(options);
    else if (thinking && !ephemeral) await interaction.editReply(post);
    else {
      // A deferred answer is public for good, and the first follow-up would become that answer.
      if (thinking) await interaction.deleteReply();
      await interaction.followUp(options);
    }
  }

  /** An interaction that gets no response shows as failed, so it gets `last` in private, or else a silent one. */
  async finish(last: Post | undefined): Promise<void> {
    clearTimeout(this.timer);
    await this.deferring;
    if (this.acknowledged && (!this.placeholder || this.interaction.replied)) return;
    if (last) return await this.send(last, true);
    if (!this.acknowledged) await this.interaction.deferReply(PRIVATE);
    await this.interaction.deleteReply();
  }

  private get acknowledged(): boolean {
    return this.interaction.deferred || this.interaction.replied;
  }

  /** Stops the deferral, and gives whether its placeholder is still there to fill. */
  private async takeOver(): Promise<boolean> {
    clearTimeout(this.timer);
    await this.deferring;
    const thinking = this.placeholder && !this.interaction.replied;
    this.placeholder = false;
    return thinking;
  }
}

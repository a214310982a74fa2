import type { Context } from 'grammy';
import type { Message } from 'grammy/types';
import type { Outcome } from '../../index.js';
import type { Bridge } from '../../platform/index.js';
import { Buttons } from './buttons.js';
import { isForOtherBot } from './content.js';
import { authorOf } from './directory/account.js';
import { Seen } from './directory/seen.js';
import { HoldUps } from './hold-ups.js';
import { incomingOf, type Surroundings } from './incoming.js';
import { Keys } from './keys.js';
import type { Telegram } from './platform.js';
import { Patience, type Waiting } from './replying/patience.js';

/** Tells the router of messages, edits and presses. Telegram tells a bot of no deletion. */
export class Dispatcher {
  private readonly seen = new Seen();
  private readonly keys = new Keys();
  private readonly waiting: Waiting = new Set();
  private readonly buttons: Buttons;
  private readonly holdUps: HoldUps;

  constructor(
    private readonly bridge: Bridge<Telegram>,
    private readonly options: { runButton: boolean; editToRetry: boolean; longestHoldUp: number },
  ) {
    this.buttons = new Buttons(bridge);
    this.holdUps = new HoldUps(options.longestHoldUp);
  }

  /** Handles an update, and calls `next` if it was not the router's. Only `next` can make it reject. */
  async take(ctx: Context, next: () => Promise<void>): Promise<void> {
    const { bridge, keys, seen, buttons, options } = this;
    const patience = new Patience(this.waiting, ctx.chat?.id);
    const around = { ctx, bridge, patience, keys, seen, buttons: options.runButton ? buttons : undefined };
    const passOn = () => next().then(() => buttons.takeUnclaimed(around));
    const taking = this.isTaken(around).catch((error) => bridge.reportError(error).then(() => true));
    const isTaken = await this.holdUps.limit(ctx, patience.follow(taking));
    if (isTaken === false) await passOn();
    // grammY has gone on to other updates, and would not hear of an error.
    if (isTaken === undefined) taking.then((wasTaken) => (wasTaken ? undefined : passOn())).catch(bridge.reportError);
  }

  private async isTaken(around: Surroundings): Promise<boolean> {
    const { message, editedMessage } = around.ctx;
    if (message) return (await this.created(message, around)) !== 'ignored';
    if (editedMessage) return (await this.edited(editedMessage, around)) !== 'ignored';
    return await this.buttons.take(around);
  }

  private async created(message: Message, around: Surroundings): Promise<Outcome> {
    this.seen.note(message);
    this.keys.note(message, around.ctx.me);
    const author = authorOf(message);
    if (!author || message.is_automatic_forward) return 'ignored';
    const incoming = incomingOf(message, author, around);
    if (incoming.quoted || !isForOtherBot(message, around.ctx.me.username))
      return await this.bridge.router.handle(incoming);
    // The other bot may ask something too, and the answer to that is not ours.
    this.bridge.interrupt(incoming);
    return 'ignored';
  }

  private async edited(message: Message, around: Surroundings): Promise<Outcome> {
    const author = authorOf(message);
    if (!author) return 'ignored';
    const incoming = incomingOf(message, author, around);
    const isOurs = !isForOtherBot(message, around.ctx.me.username);
    const edited = isOurs ? incoming : { ...incoming, quoted: true };
    return await this.bridge.router.edited(edited, { retry: this.options.editToRetry });
  }
}

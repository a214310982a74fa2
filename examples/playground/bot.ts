// The demo bot on the terminal's made-up server. Nothing here knows of the page.
import { type Context, type Incoming, type Rejection, Router } from 'argspan';
import * as translations from 'argspan/locales';
import { commands } from '../bot/index.js';
import { incoming, you } from '../terminal/platform.js';

/** Where the bot's answers go. */
export type Listener = Required<Pick<Incoming, 'reply' | 'reject'>>;

/** What a message would meet with, if it were sent. */
export type Forecast =
  | { kind: 'nothing' | 'runs' }
  | { kind: 'asks' | 'confirms'; question: string }
  | { kind: 'mistake'; rejection: Rejection };

const messageOf = (text: string, listener: Listener): Incoming => ({
  ...incoming(text, { print() {}, color: false }),
  ...listener,
});

const DEAF: Listener = { reply() {}, reject() {} };

export class Bot {
  private readonly router: Router;
  private strangers = 0;

  constructor(
    context: () => Context,
    private readonly listener: Listener,
  ) {
    this.router = new Router({
      prefix: '!',
      suggestCommands: true,
      errorLimit: false,
      translations,
      // Whoever sends a message, `me` in it means the person at the keyboard.
      context: () => ({ ...context(), author: you }),
    }).add(...commands);
  }

  // With a `messageId` the router follows a message, and decides what an edit, a deletion or a press does to it.
  send(messageId: string, text: string) {
    return this.router.handle({ ...messageOf(text, this.listener), messageId, buttons: true });
  }

  edit(messageId: string, text: string) {
    return this.router.edited({ ...messageOf(text, this.listener), messageId, buttons: true });
  }

  delete(messageId: string) {
    return this.router.deleted(messageId);
  }

  press(buttonId: string) {
    return this.router.pressed(buttonId, { author: you, message: buttonId, reply: this.listener.reply });
  }

  complete(text: string): Promise<string[]> {
    return this.router.complete(messageOf(text, DEAF));
  }

  /**
   * Reads a message as `send` would, and changes nothing for the person who types it. Cooldowns and questions are kept
   * by author, so it comes from a stranger who is never seen again.
   */
  async preview(text: string): Promise<Forecast> {
    const id = `preview ${++this.strangers}`;
    let forecast: Forecast = { kind: 'nothing' };
    let wouldRun = false;
    const message = messageOf(text, {
      // Of the bot's questions, only a confirmation has buttons.
      reply: (question, { buttons }) => (forecast = { kind: buttons ? 'confirms' : 'asks', question }),
      reject: (rejection) => (forecast = { kind: 'mistake', rejection }),
    });
    // The handler is about to start, and never does for a message that is deleted.
    const accept = () => {
      wouldRun = true;
      void this.delete(id);
    };
    const outcome = await this.router.handle({
      ...message,
      author: { ...you, id },
      messageId: id,
      buttons: true,
      accept,
    });
    // If the stranger was asked something, that question ends here.
    await this.delete(id);
    if (wouldRun) return { kind: 'runs' };
    return outcome === 'rejected' ? forecast : { kind: 'nothing' };
  }
}

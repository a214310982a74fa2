// A chat platform with edits, deletions and buttons, made of the public API alone.
import { Router } from 'argspan';

const person = (id, identity) => ({ author: { id, displayName: id }, identity });
export const ann = person('ann', 'home');
export const bob = person('bob', 'home');
/** Someone who has taken Ann's nick. */
export const impostor = person('ann', 'elsewhere');

/** A promise that the test settles: `hold.wait` holds a check or a send up until `hold.release()`. */
export function held() {
  let release = (_verdict) => {};
  const released = new Promise((resolve) => {
    release = resolve;
  });
  return { release: () => release(true), wait: () => released };
}

/** Lets everything happen that waits for nothing else. It works under `FAKE_TIME`. */
export const settled = () => new Promise((resolve) => setImmediate(resolve));
export const FAKE_TIME = { toFake: ['setTimeout', 'clearTimeout', 'Date'] };

export class Chat {
  /** What `onError` heard. */
  errors = [];
  /** People's messages, and all that the bot has ever posted. */
  messages = [];
  posts = [];
  presses = [];
  /** Each send waits for this twice: on its way there, and for its receipt. */
  network = () => {};
  isDown = false;
  /** Gives `sentAt` for a moment. */
  clock = (_moment) => undefined;
  /** Puts everything in one order. */
  #moment = 0;

  constructor(commands, options = {}) {
    const onError = (error) => this.errors.push(error);
    this.router = new Router({ prefix: '!', errorLimit: false, onError, ...options }).add(...commands);
  }

  /** The texts of the bot's that are in the chat now. */
  get shown() {
    return this.posts.filter(({ isDeleted }) => !isDeleted).map(({ text }) => text);
  }

  /** Every button that was ever drawn. */
  get buttons() {
    return this.posts.flatMap(({ drawn }) => drawn);
  }

  /** `more` has `from`, and parts of an `Incoming`. The message's `outcome` is a promise. */
  send(text, { from = ann, ...more } = {}) {
    const moment = ++this.#moment;
    const parts = { channel: { id: 'general', name: 'general' }, sentAt: this.clock(moment), ...more };
    const message = { id: `m${moment}`, from, parts, wordings: [], isDeleted: false };
    this.messages.push(message);
    message.outcome = this.router.handle(this.#worded(message, text));
    return message;
  }

  edit(message, text, options = undefined) {
    return this.router.edited(this.#worded(message, text), options);
  }

  delete(message) {
    message.isDeleted = true;
    return this.router.deleted(message.id);
  }

  /** Gives the outcome, and what the person was told in private. */
  async press(button, from = ann) {
    const told = [];
    this.presses.push({ button, from });
    const outcome = await this.router.pressed(button.id, { ...from, message: null, reply: (text) => told.push(text) });
    return { outcome, told };
  }

  /** A wording is a message as it is between two edits. Handlers get it as `ctx.message`. */
  #worded(message, text) {
    const last = message.wordings.at(-1);
    const wording = last?.text === text ? last : { message, text, moment: ++this.#moment };
    if (wording !== last) message.wordings.push(wording);
    return {
      text,
      ...message.from,
      message: wording,
      messageId: message.id,
      buttons: true,
      reply: (answer, manner) => this.#post(wording, answer, manner.buttons ?? [], manner),
      reject: (rejection, placing) => this.#post(wording, rejection.render(), rejection.buttons ?? [], placing),
      ...message.parts,
    };
  }

  async #post(under, text, buttons, { replacing, asks } = {}) {
    await this.network();
    if (this.isDown) throw new Error('The network is down');
    const moment = ++this.#moment;
    const old = this.posts.find(({ id }) => id === replacing?.id);
    const post = old ?? { id: `p${moment}`, audience: under.message.parts.audience, moment, drawn: [] };
    Object.assign(post, { under, text, asks, buttons: buttons.map((button) => ({ ...button, under, text })) });
    post.drawn.push(...post.buttons);
    if (!old) this.posts.push(post);
    await this.network();
    return {
      id: post.id,
      sentAt: this.clock(post.moment),
      delete: () => Object.assign(post, { isDeleted: true }),
      removeButtons: () => Object.assign(post, { buttons: [] }),
    };
  }
}

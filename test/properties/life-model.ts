// What each event must lead to where nothing races. Each method gives the outcome that the router should give.
import { TIMEOUT, TRIES } from './life-world.js';

const RETRY_WINDOW = 5 * 60_000;
const LACKS = { lacksNote: ['note'], lacksBoth: ['coins', 'note'] };
const NO_COMMANDS = ['number', 'prose', 'cancel', 'empty'];

const isSamePlace = (one, other) => one.from === other.from && one.parts.channel.id === other.parts.channel.id;

export class Model {
  runs = [];
  isDown = false;
  #now = 0;
  #questions = [];
  /** The messages that may still run, and the answers that an open question rests on. */
  #waiting = new Map();

  sent(message, kind, n) {
    const question = this.#questions.find((each) => isSamePlace(each.message, message));
    if (question && NO_COMMANDS.includes(kind)) return this.#answered(question, message, kind, n);
    this.#waiting.set(message, { since: this.#now });
    const outcome = this.#read(message, kind, n);
    if (outcome !== 'rejected') this.#waiting.delete(message);
    return outcome;
  }

  edited(message, kind, n, retry) {
    const state = this.#stateOf(message);
    if (!state || state.answerTo || !retry) return this.deleted(message);
    this.#close((question) => question.message === message);
    return this.#read(message, kind, n);
  }

  deleted(message) {
    const answerTo = this.#waiting.get(message)?.answerTo;
    this.#close((question) => question.message === message || question === answerTo);
    this.#waiting.delete(message);
    return 'ignored';
  }

  pressed({ under }, from) {
    const { message } = under;
    const state = this.#stateOf(message);
    if (!state || message.wordings.at(-1) !== under) return 'ignored';
    return from === message.from ? this.#read(message, 'whole', state.n) : 'refused';
  }

  passed(milliseconds) {
    this.#now += milliseconds;
    this.#close(({ since }) => this.#now - since >= TIMEOUT);
  }

  #stateOf(message) {
    const state = this.#waiting.get(message);
    const isInUse = state?.answerTo || this.#questions.some((question) => question.message === message);
    return isInUse || this.#now - state?.since <= RETRY_WINDOW ? state : undefined;
  }

  #close(test) {
    this.#questions = this.#questions.filter((question) => !test(question));
  }

  #read(message, kind, n) {
    if (NO_COMMANDS.includes(kind)) return 'ignored';
    this.#close((question) => isSamePlace(question.message, message));
    if (kind === 'unknown' || kind === 'otherBots') return 'ignored';
    const values = { tag: n, coins: n, note: 'rent' };
    if (kind === 'whole' || kind === 'ping') return this.#run(message, kind === 'whole' ? [values] : []);
    this.#waiting.get(message).n = n;
    if (LACKS[kind] && !this.isDown) {
      const albums = [message.parts.album];
      this.#questions.push({ message, values, lacks: [...LACKS[kind]], wrong: 0, since: this.#now, albums });
    }
    return 'rejected';
  }

  #run(message, runs) {
    this.runs.push(...runs);
    this.deleted(message);
    return 'ran';
  }

  #answered(question, message, kind, n) {
    const { album, repliedTo, sentAt } = message.parts;
    const isRestOfAlbum = album !== undefined && question.albums.includes(album);
    question.albums.push(album);
    const isForTheBot = !repliedTo || repliedTo.author.id === message.from.author.id;
    if (kind === 'empty' || isRestOfAlbum || !isForTheBot || sentAt < 0) return 'ignored';
    question.since = this.#now;
    const [wanted] = question.lacks;
    const isWrong = wanted === 'coins' && kind === 'prose';
    if (kind === 'cancel' || (isWrong && ++question.wrong === TRIES)) this.#close((each) => each === question);
    if (kind === 'cancel' || isWrong) return 'rejected';

    question.values[question.lacks.shift()] = wanted === 'coins' ? n : message.wordings[0].text;
    if (question.lacks.length === 0) return this.#run(question.message, [question.values]);
    if (this.isDown) this.#close((each) => each === question);
    else this.#waiting.set(message, { answerTo: question });
    return 'rejected';
  }
}

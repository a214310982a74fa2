// What each event must lead to where nothing races. Each method gives the outcome that the router should give.
import { isRisky, isYesOrNo, TIMEOUT, TRIES } from './life-world.js';

const RETRY_WINDOW = 5 * 60_000;
const LACKS = { lacksNote: ['note'], lacksBoth: ['coins', 'note'] };
const CORRECTED = { misspelt: 'whole', ambiguous: 'whole', riskyMisspelt: 'risky' };
const NO_COMMANDS = ['number', 'prose', 'riskyProse', 'yes', 'no', 'cancel', 'empty', 'likelyOtherBots'];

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

  pressed(button, from) {
    if (isYesOrNo(button)) return this.#decided(button, from);
    const { message } = button.under;
    const state = this.#stateOf(message);
    if (!state?.corrected || message.wordings.at(-1) !== button.under) return 'ignored';
    return from === message.from ? this.#read(message, state.corrected, state.n) : 'refused';
  }

  /** The tag in a confirmation's text is new for each wording, and one wording is confirmed at most once. */
  #decided({ label, text }, from) {
    const question = this.#questions.find(({ wantsYes, values }) => wantsYes && text.includes(`tag: ${values.tag}\n`));
    if (!question) return 'ignored';
    return from === question.message.from ? this.#settle(question, label === 'Yes') : 'refused';
  }

  #settle(question, isYes) {
    this.#close((each) => each === question);
    return isYes ? this.#run(question.message, [question.values]) : 'rejected';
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
    const values = { tag: n, coins: n, note: kind.startsWith('risky') ? 'vault' : 'rent' };
    if (kind === 'whole' || kind === 'ping') return this.#run(message, kind === 'whole' ? [values] : []);
    Object.assign(this.#waiting.get(message), { n, corrected: CORRECTED[kind] });
    const [lacks, wantsYes] = [[...(LACKS[kind] ?? [])], kind === 'risky'];
    if ((lacks.length > 0 || wantsYes) && !this.isDown) {
      const albums = [message.parts.album];
      this.#questions.push({ message, values, lacks, wantsYes, wrong: 0, since: this.#now, albums });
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
    if (kind === 'likelyOtherBots') {
      this.#close((each) => each === question);
      return 'ignored';
    }
    if (question.wantsYes) return this.#settle(question, kind === 'yes');
    const [wanted] = question.lacks;
    const isWrong = wanted === 'coins' && kind !== 'number';
    if (kind === 'cancel' || (isWrong && ++question.wrong === TRIES)) this.#close((each) => each === question);
    if (kind === 'cancel' || isWrong) return 'rejected';

    question.values[question.lacks.shift()] = wanted === 'coins' ? n : message.wordings[0].text;
    question.wantsYes = question.lacks.length === 0 && isRisky(question.values.note);
    if (question.lacks.length === 0 && !question.wantsYes) return this.#run(question.message, [question.values]);
    if (this.isDown) this.#close((each) => each === question);
    else this.#waiting.set(message, { answerTo: question });
    return 'rejected';
  }
}

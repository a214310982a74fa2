import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import { type Grammar, isOneWord, isSwitch, type Spelling } from '../grammar/grammar.js';
import type { Conversions } from '../input/conversions.js';
import { type Mark, type Offer, type Use, Words } from '../input/words.js';
import type { Mistake } from '../report/mistake.js';
import { type FlagName, flagName } from './flag-name.js';
import { type Run, runFor } from './flag-value.js';

/** The values after one appearance of a flag. */
interface Appearance {
  use: Use;
  /** Where they start, and where the next flag does. */
  start: number;
  stop: number;
  /** The first one came with `=`. */
  assigned: boolean;
  /** For a lazy flag: what it could take past its minimum, and where that ends. */
  offers: Offer[] | undefined;
  offered: number;
}

const SWITCH_WORD = /^(?:true|false)$/i;

const roomIn = ({ flag, count, promised }: Use) => flag.max - count - promised;

/** The first stage of a match: takes the flags and their values out, and leaves the words for the positionals. */
export class FlagReader {
  private readonly left: Token[] = [];
  readonly words = new Words(this.left);
  /** By the flag's position. */
  readonly uses: (Use | undefined)[];
  readonly mistakes: Mistake[] = [];
  /** The flag that was named last, if the words ran out while it still had room. */
  hungry: Use | undefined = undefined;
  ended = false;
  private at = 0;
  private appearance: Appearance | undefined = undefined;
  /** The lexer's tokens, with the value of each `--name=value` that has been met in the place of that word. */
  private tokens: readonly Token[];

  /** `settled` holds the marked words that an earlier match showed to belong to the flags. */
  constructor(
    private readonly grammar: Grammar,
    private readonly lexed: readonly Token[],
    private readonly conversions: Conversions,
    private readonly settled: ReadonlySet<Token> | undefined,
  ) {
    this.tokens = lexed;
    this.uses = new Array(grammar.flags.length);
  }

  /** May throw `Pending`, and then goes on from the same place when it is called again. */
  read(): void {
    while (this.appearance || this.at < this.tokens.length) {
      if (this.appearance) this.readValues(this.appearance);
      else this.readWord(this.tokens[this.at] as Token);
    }
  }

  private readWord(word: Token): void {
    const name = this.ended ? undefined : flagName(word, this.grammar);
    if (name === undefined) this.leave(word);
    else if (typeof name === 'string') this.readLookalike(word, name);
    else if (!this.readPlain(word, name)) this.begin(word, name);
  }

  /** Leaves a word for the positionals. */
  private leave(word: Token): void {
    this.left[this.left.length] = word;
    this.at++;
  }

  private readLookalike(word: Token, name: NonNullable<Mark['textOnly']>): void {
    if (name === 'dashes' && (!this.grammar.free || this.settled?.has(word) || this.nameAt(this.at + 1))) {
      this.ended = true;
      this.at++;
      return;
    }
    this.words.mark(word).textOnly = name;
    if (name === 'dashes') this.words.slack++;
    this.leave(word);
  }

  /** Most flags come once, as a switch or with one word that converts. This reads those in one go, and no other. */
  private readPlain(name: Token, { flag, negated, misspelt }: Spelling): boolean {
    if (negated || misspelt || !isOneWord(flag) || this.uses[flag.position]) return false;
    const next = name.assigned ?? (this.at + 1 < this.tokens.length ? this.tokens[this.at + 1] : undefined);
    let last = name;
    let value: unknown = true;
    if (isSwitch(flag) && !name.assigned) {
      if (next && SWITCH_WORD.test(next.text)) return false;
    } else {
      if (!next || next.start === next.end || (!name.assigned && flagName(next, this.grammar))) return false;
      value = this.conversions.convertWord(flag.type, next);
      if (value instanceof Refusal) return false;
      last = next;
    }
    this.uses[flag.position] = { flag, name, value, count: 1, promised: 0, last, surplus: undefined };
    this.at = last.index + 1;
    return true;
  }

  private begin(name: Token, spelling: Spelling): void {
    const { flag, negated, misspelt } = spelling;
    if (misspelt) this.mistakes.push({ kind: 'unknown flag', word: name, meant: spelling });
    const earlier = this.uses[flag.position];
    let use = earlier;
    if (!use || !flag.list || roomIn(use) === 0) {
      use = { flag, name, value: flag.list ? [] : undefined, count: 0, promised: 0, last: name, surplus: undefined };
      if (!earlier) this.uses[flag.position] = use;
      else if (!misspelt) this.mistakes.push({ kind: 'repeated flag', word: name, use: earlier });
    }
    const start = name.assigned && name.assigned.end > name.assigned.start ? this.at : this.at + 1;
    const assigned = start === this.at;
    if (assigned) {
      const tokens = this.tokens === this.lexed ? this.lexed.slice() : (this.tokens as Token[]);
      tokens[start] = name.assigned as Token;
      this.tokens = tokens;
    }
    this.at = start;

    if (negated && assigned) {
      this.mistakes.push({ kind: 'needless value', word: name });
      this.at++;
    }
    if (spelling.glued) {
      use.count++;
      return;
    }
    if (negated || (isSwitch(flag) && !name.assigned)) {
      use.count++;
      use.value = !negated;
      if (!negated) this.readSwitchWord(use);
      return;
    }
    this.appearance = {
      use,
      start,
      stop: this.stopFrom(start, use, assigned),
      assigned,
      offers: undefined,
      offered: 0,
    };
  }

  private readSwitchWord(use: Use): void {
    const word = this.tokens[this.at];
    if (word?.kind !== 'word' || !SWITCH_WORD.test(word.text)) return;
    const value = word.text.toLowerCase() === 'true';
    const wanted = this.grammar.positionals.some(({ type }) => type.native?.kind === 'boolean');
    if (wanted && !this.settled?.has(word)) {
      this.words.offer(this.tokens[this.at], [{ use, place: 0, length: 1, value, before: undefined }]);
    } else {
      use.value = value;
      this.at++;
    }
  }

  private readValues(appearance: Appearance): void {
    const { use } = appearance;
    const { flag } = use;
    while (!appearance.offers && roomIn(use) > 0 && this.at < appearance.stop) {
      const word = this.tokens[this.at] as Token;
      const needed = use.count < flag.min || (this.at === appearance.start && (appearance.assigned || flag.min > 0));
      const own = needed || this.grammar.positionals.length === 0 || this.settled?.has(word);
      if (!own && flag.lazy) break;
      const run = this.runAt(appearance, this.at, flag.lazy && !flag.list && !this.settled?.has(word));
      if (run.result instanceof Refusal && !own && (word.kind === 'quoted' || !run.result.own)) {
        this.words.mark(word).refused = true;
        break;
      }
      // `--days = 3`
      if (
        run.result instanceof Refusal &&
        needed &&
        word.text === '=' &&
        !appearance.assigned &&
        this.isValue(this.at + 1)
      ) {
        appearance.start = ++this.at;
        appearance.stop = this.stopFrom(this.at, use, false);
      } else this.take(use, run, needed);
    }
    if (flag.lazy && this.grammar.positionals.length > 0) this.readOffers(appearance);
    if (this.at === this.tokens.length && use.count < flag.max) this.hungry = use;
    this.appearance = undefined;
  }

  private take(use: Use, { end, result }: Run, needed: boolean): void {
    const first = this.tokens[this.at] as Token;
    use.last = this.tokens[end - 1] as Token;
    use.count++;
    if (result instanceof Refusal) {
      this.mistakes.push({ kind: 'refused', parameter: use.flag, refusal: result, first, last: use.last });
    } else {
      if (use.flag.list) (use.value as unknown[]).push(result);
      else use.value = result;
      use.surplus ??= !needed ? first : use.flag.type.free && end > this.at + 1 ? this.tokens[this.at + 1] : undefined;
    }
    this.at = end;
  }

  /** What else a lazy flag could take: more values for a list, or more words for a text. */
  private readOffers(appearance: Appearance): void {
    const { use, start, stop } = appearance;
    const { flag } = use;
    appearance.offers ??= [];
    const { offers } = appearance;
    while (flag.list && roomIn(use) > 0 && this.at + appearance.offered < stop) {
      const from = this.at + appearance.offered;
      const { end, result } = this.runAt(appearance, from, false);
      if (result instanceof Refusal) {
        this.words.mark(this.tokens[from] as Token).refused = true;
        break;
      }
      appearance.offered = end - this.at;
      use.promised++;
      offers.push({ use, place: use.count, length: appearance.offered, value: result, before: offers.at(-1) });
    }
    while (!flag.list && flag.type.free && use.value !== undefined && this.at + offers.length < stop) {
      const value = this.conversions.convert(flag.type, this.tokens, start, this.at + offers.length + 1);
      if (value instanceof Refusal) break;
      offers.push({ use, place: use.count, length: offers.length + 1, value, before: undefined });
    }
    this.words.offer(this.tokens[this.at], offers);
  }

  private runAt({ use, stop }: Appearance, from: number, shortest: boolean): Run {
    return runFor(use.flag, this.conversions, this.tokens, from, stop, shortest, this.grammar.free);
  }

  /**
   * Where the next flag is. Free text runs on over what only looks like one. A lazy flag stops at `--`, which may be
   * dropped from the positionals' words, and so must not be among those that the flag offers to take.
   */
  private stopFrom(start: number, { flag: { type, list, lazy } }: Use, assigned: boolean): number {
    const limit = Math.min(this.tokens.length, list ? Number.POSITIVE_INFINITY : start + type.maxWords);
    let stop = assigned ? start + 1 : start;
    for (; stop < this.tokens.length; stop++) {
      const word = this.tokens[stop] as Token;
      if (stop >= limit && this.tokens[start]?.kind !== 'unclosed') break;
      if (type.free === 'line' && !list && word.line !== this.tokens[start]?.line) break;
      const name = this.nameAt(stop);
      if (name === undefined) continue;
      const inText = type.free && stop > start && typeof name === 'string';
      if (!inText || (name === 'dashes' && (lazy || this.nameAt(stop + 1)))) break;
    }
    return stop;
  }

  private isValue(index: number): boolean {
    return index < this.tokens.length && this.tokens[index]?.text !== '=' && !this.nameAt(index);
  }

  private nameAt(index: number): FlagName {
    const word = this.tokens[index];
    return word && flagName(word, this.grammar);
  }
}

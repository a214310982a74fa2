import { DefinitionError } from '../../diagnostics/errors.js';
import { fold } from '../../diagnostics/fold.js';
import { slipsBetween } from '../../diagnostics/near-miss.js';
import { hasRole } from '../../vocabulary/chat-words.js';
import type { Doubt, Surroundings } from '../contract/converted.js';
import type { Scope } from '../contract/scope.js';

/** `5 pp 3 gp 2 sp 1 cp` */
export const MOST_WORDS_WITH_UNITS = 8;

/** So many of one unit. */
export interface Counted {
  /** As it was typed: `5`, `2.5k`. */
  count: string;
  size: number;
}

/** An author's units of an amount, such as the coins of a game. */
export class Units {
  private readonly sizes = new Map<string, number>();
  private readonly part: RegExp;

  constructor(given: Readonly<Record<string, number>>) {
    if (typeof given !== 'object' || given === null || Object.keys(given).length === 0) {
      throw new DefinitionError('The units of amount must say what each is worth: { gp: 100, sp: 10 }.');
    }
    for (const [name, size] of Object.entries(given)) {
      if (!/^[\p{L}\p{M}]+$/u.test(name) || this.sizes.has(fold(name))) {
        throw new DefinitionError(
          `'${name}' cannot be a unit of amount. Give each a name of letters that differs in more than case.`,
        );
      }
      if (!Number.isFinite(size) || size <= 0) {
        throw new DefinitionError(`The unit '${name}' of amount is ${size}. Give what it is worth, above zero.`);
      }
      this.sizes.set(fold(name), size);
    }
    const names = [...this.sizes.keys()].sort((a, b) => b.length - a.length).join('|');
    this.part = new RegExp(` ?([+-]?[.,]?\\d[\\d.,]*[kmb]??) ?(${names})(?![\\p{L}\\p{M}])`, 'guy');
  }

  /** The first unit, with a count. */
  get example(): [text: string, value: number] {
    const [name, size] = [...this.sizes][0] as [string, number];
    return [`5${name}`, 5 * size];
  }

  /** The parts of `5gp 3 sp`. Nothing unless the whole text is made of such parts. */
  partsOf(typed: string): Counted[] | undefined {
    const text = fold(typed);
    const found = [...text.matchAll(this.part)];
    // In `-5gp 3sp`, nobody can tell how far the minus reaches.
    const isWhole = found.map(([all]) => all).join('') === text && (found.length === 1 || !/[+-]/.test(text));
    return isWhole && text !== ''
      ? found.map(([, count = '', unit = '']) => ({ count, size: this.sizes.get(unit) as number }))
      : undefined;
  }

  /** How many words such parts have at the start of a text. */
  wordsAtStart(typed: string): number {
    const start = Array.from(fold(typed).matchAll(this.part), ([all]) => all).join('');
    return start === '' ? 0 : start.split(' ').length;
  }

  /** In `5 gpp each`, the number would lose its unit. */
  doubt({ words, after: [word = ''] }: Surroundings, { context }: Scope): Doubt | undefined {
    const next = fold(word).replace(/[.,!]$/, '');
    const isNear = (unit: string) => unit.length > 1 && next.length > 1 && slipsBetween(next, unit, 1) !== undefined;
    const isSlip =
      /\d$/.test(words.at(-1) ?? '') && !hasRole('everyday', next, context) && [...this.sizes.keys()].some(isNear);
    return isSlip ? { after: 1, note: (m) => m.tryLike([this.example[0]]) } : undefined;
  }
}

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
    this.part = new RegExp(`(?:(?<=\\p{L}), | )?([+-]?[.,]?\\d[\\d.,]*[kmb]??) ?(${names})(?![\\p{L}\\p{M}])`, 'guy');
  }

  /** The first unit, with a count. */
  get example(): [text: string, value: number] {
    const [name, size] = [...this.sizes][0] as [string, number];
    return [`5${name}`, 5 * size];
  }

  /** The parts of `5gp 3 sp` or `5gp, 3sp`. Nothing unless the whole text is made of such parts. */
  partsOf(typed: string): Counted[] | undefined {
    const text = fold(typed);
    const found = [...text.matchAll(this.part)];
    // In `-5gp 3sp`, nobody can tell how far the minus reaches.
    const isWhole = found.map(([all]) => all).join('') === text && (found.length === 1 || !/[+-]/.test(text));
    return isWhole && text !== ''
      ? found.map(([, count = '', unit = '']) => ({ count, size: this.sizes.get(unit) as number }))
      : undefined;
  }

  /** How many words such parts have at the start of a text, or a number and a misspelt unit. */
  wordsAtStart(typed: string): number {
    const start = Array.from(fold(typed).matchAll(this.part), ([all]) => all).join('');
    if (start !== '') return start.split(' ').length;
    return this.mended(typed.split(/\s+/, 2).join(' ')).length > 0 ? 2 : 0;
  }

  /** What `5 glod` may have been meant as. */
  mended(typed: string): string[] {
    const [, count, word = ''] = /^(\S*\d) (\p{L}{2,})[.,!]?$/u.exec(fold(typed)) ?? [];
    const isNear = (unit: string) => unit.length > 1 && slipsBetween(word, unit, 1) !== undefined;
    return count ? [...this.sizes.keys()].filter(isNear).map((unit) => `${count} ${unit}`) : [];
  }

  /** In `5 gpp each`, the number would lose its unit. In `2gp and 5sp`, the amount would lose a part. */
  doubt({ words, after }: Surroundings, { context }: Scope): Doubt | undefined {
    const [next = '', ...rest] = after;
    const note: Doubt['note'] = (m) => m.tryLike([this.example[0]]);
    const more = hasRole('listEnd', next, context) ? this.wordsAtStart(rest.join(' ')) : 0;
    if (more > 0) return { after: more + 1, note };
    const isSlip = !hasRole('everyday', next, context) && this.mended(`${words.at(-1)} ${next}`).length > 0;
    return isSlip ? { after: 1, note } : undefined;
  }

  /** An amount in the largest units that it fills: `2 gp 5 sp`. Nothing if some of it is left over. */
  said(amount: number, write: (count: number) => string | undefined): string | undefined {
    let left = amount;
    const parts = [...this.sizes]
      .sort(([, a], [, b]) => b - a)
      .flatMap(([name, size]) => {
        const count = Math.floor(left / size);
        left -= count * size;
        return count > 0 ? `${write(count)} ${name}` : [];
      });
    return amount > 0 && left === 0 ? parts.join(' ') : undefined;
  }
}

/** Some dice that were typed, and are not rolled yet. */
export interface Dice {
  /** In the usual notation, with no spaces: `2d6+3`. */
  text: string;
  /** The lowest and the highest total. */
  min: number;
  max: number;
  /** Rolls them. `rolls` has every die in the order typed, kept or not. `random` works as `Math.random` does. */
  roll(random?: () => number): { total: number; rolls: number[] };
}

/** Dice of one kind, of which only the highest or the lowest may count. */
interface Handful {
  sign: 1 | -1;
  count: number;
  sides: number;
  kept: number;
  keepsLowest: boolean;
}

export type Term = Handful | { sign: 1 | -1; bonus: number };

const sum = (numbers: readonly number[]) => numbers.reduce((total, each) => total + each, 0);

function written(term: Term): string {
  if ('bonus' in term) return String(term.bonus);
  const { count, sides, kept, keepsLowest } = term;
  return `${count === 1 ? '' : count}d${sides}${kept < count ? `k${keepsLowest ? 'l' : 'h'}${kept}` : ''}`;
}

/** The least and the most that a term adds. */
function endsOf(term: Term): number[] {
  const ends = 'bonus' in term ? [term.bonus] : [term.kept, term.kept * term.sides];
  return ends.map((end) => term.sign * end);
}

function rolled(term: Term, random: () => number): { total: number; rolls: number[] } {
  if ('bonus' in term) return { total: term.sign * term.bonus, rolls: [] };
  const { sign, count, sides, kept, keepsLowest } = term;
  const rolls = Array.from({ length: count }, () => Math.min(sides, 1 + Math.floor(random() * sides)));
  const best = rolls.toSorted((a, b) => (keepsLowest ? a - b : b - a));
  return { total: sign * sum(best.slice(0, kept)), rolls };
}

export function diceOf(terms: readonly Term[]): Dice {
  return {
    text: terms.map((term, index) => (term.sign < 0 ? '-' : index > 0 ? '+' : '') + written(term)).join(''),
    min: sum(terms.map((term) => Math.min(...endsOf(term)))),
    max: sum(terms.map((term) => Math.max(...endsOf(term)))),
    roll(random = Math.random) {
      const all = terms.map((term) => rolled(term, random));
      return { total: sum(all.map(({ total }) => total)), rolls: all.flatMap(({ rolls }) => rolls) };
    },
  };
}

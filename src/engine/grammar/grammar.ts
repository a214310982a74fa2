import { fold } from '../../diagnostics/fold.js';
import type { Converter } from '../../types/contract/converter.js';
import type { Scope } from '../../types/contract/scope.js';

/** Something that takes words: a positional argument, a flag, or a fixed word of a pattern. */
export interface Parameter {
  kind: 'argument' | 'flag' | 'word';
  /** For a fixed word, the word. */
  name: string | undefined;
  /** Its place among the arguments, or among the flags. */
  position: number;
  type: Converter;
  /** How many values it takes, unless it is optional and left out. */
  min: number;
  max: number;
  optional: boolean;
  /** The value is an array. */
  list: boolean;
  lazy: boolean;
  /** The value when it is left out. */
  fallback: unknown;
  description: string | undefined;
  /** Text that attaches to its last word, such as `'s`. */
  suffix: string;
  /** A flag's other names. */
  aliases: readonly string[];
}

export interface Flag extends Parameter {
  name: string;
}

export type Element =
  | Parameter
  | { kind: 'optional'; elements: readonly Element[] }
  | { kind: 'either'; branches: readonly (readonly Element[])[] };

/** What one move of the search did with the words from `from` up to `to`. */
export interface Piece {
  /**
   * - `take`, `wrong`: a parameter took the words, or should have; `value` is then the refusal.
   * - `missing`: a parameter got no words. `stray`: a word has no parameter.
   * - `lend`: a flag got words that no positional could use. `dashes`: a lone `--`. `pass`: no words are involved.
   */
  readonly move: 'take' | 'wrong' | 'missing' | 'stray' | 'lend' | 'dashes' | 'pass';
  readonly parameter: Parameter | undefined;
  readonly from: number;
  readonly to: number;
  readonly value: unknown;
}

/** Judges a whole reading, for rules that involve several values. It gives the pieces back, amended. */
export type Review = (pieces: readonly Piece[], scope: Scope, spend: () => void) => readonly Piece[];

/** A place in the grammar. With neither a parameter nor branches, it is the end. */
export interface Node {
  id: number;
  parameter: Parameter | undefined;
  /** The parameter's type, if the parameter is exactly one word. */
  plain: Converter | undefined;
  /** What follows the parameter, or the branches in order of preference. */
  next: readonly Node[];
  /** The fewest and the most words that a match can use from here to the end. */
  fewest: number;
  most: number;
}

/** One way to type a flag. */
export interface Spelling {
  flag: Flag;
  /** With its dashes. */
  typed: string;
  negated: boolean;
  /** What was typed is only a near miss of this. */
  misspelt: boolean;
  /** Its value was typed right after it, as in `-d3` or `--days:3`. */
  glued?: boolean;
}

export function parameter(given: Partial<Parameter> & Pick<Parameter, 'type'>): Parameter {
  const { kind = 'argument', name, position = 0, type, min = 1, max = 1, optional = false, list = false } = given;
  const { lazy = false, fallback, description, suffix = '', aliases = [] } = given;
  return { kind, name, position, type, min, max, optional, list, lazy, fallback, description, suffix, aliases };
}

export const isSwitch = ({ type, list }: Pick<Parameter, 'type' | 'list'>): boolean =>
  !list && type.native?.kind === 'boolean';

export const isOneWord = ({ type, list }: Parameter): boolean => !list && type.maxWords === 1;

export const dashed = (name: string): string => ([...name].length === 1 ? `-${name}` : `--${name}`);

/** What every way of declaring arguments compiles to. */
export class Grammar {
  readonly start: Node;
  readonly nodes: Node[] = [];
  /** By position. Patterns that share an id share its position. */
  readonly positionals: Parameter[] = [];
  /** Their values when they are left out. */
  readonly fallbacks: readonly unknown[];
  /** By folded name, without dashes. */
  readonly spellings = new Map<string, Spelling>();
  /** The same, as a list. */
  readonly spellingList: readonly Spelling[];
  /** Whether some positional is free text. */
  readonly free: boolean;
  /** Whether some positional is looked up by name. */
  readonly named: boolean;

  /** A grammar with a review is a pattern's: its value holds the ids, and no `arguments`. */
  constructor(
    readonly elements: readonly Element[],
    readonly flags: readonly Flag[] = [],
    readonly review: Review | undefined = undefined,
  ) {
    this.start = this.link(elements, this.node(undefined, [], 0, 0));
    this.fallbacks = Array.from(this.positionals, ({ fallback }) => fallback);
    this.named = this.positionals.some(({ type }) => type.named);
    this.free = this.positionals.some(({ type }) => type.free);
    for (const flag of flags) {
      for (const name of [flag.name, ...flag.aliases]) {
        this.spellings.set(fold(name), { flag, typed: dashed(name), negated: false, misspelt: false });
        const negation = fold(`no-${name}`);
        if (isSwitch(flag) && !this.spellings.has(negation)) {
          this.spellings.set(negation, { flag, typed: `--no-${name}`, negated: true, misspelt: false });
        }
      }
    }
    this.spellingList = [...this.spellings.values()];
  }

  private link(elements: readonly Element[], after: Node): Node {
    return elements.reduceRight((next, element) => {
      if (element.kind === 'optional') return this.fork([this.link(element.elements, next), next]);
      if (element.kind === 'either') return this.fork(element.branches.map((branch) => this.link(branch, next)));
      if (element.kind !== 'word') this.positionals[element.position] = element;
      const fewest = next.fewest + (element.optional ? 0 : element.min);
      return this.node(element, [next], fewest, next.most + element.max * element.type.maxWords);
    }, after);
  }

  private fork(branches: Node[]): Node {
    const fewest = Math.min(...branches.map((branch) => branch.fewest));
    return this.node(undefined, branches, fewest, Math.max(...branches.map((branch) => branch.most)));
  }

  private node(parameter: Parameter | undefined, next: Node[], fewest: number, most: number): Node {
    const plain = parameter && !parameter.optional && isOneWord(parameter) ? parameter.type : undefined;
    const node = { id: this.nodes.length, parameter, plain, next, fewest, most };
    this.nodes.push(node);
    return node;
  }
}

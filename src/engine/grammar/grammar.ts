import { fold } from '../../diagnostics/fold.js';
import { nearMisses } from '../../diagnostics/near-miss.js';
import type { Span } from '../../diagnostics/report.js';
import type { IsBare } from '../../lexer/lexer.js';
import type { Context } from '../../types/contract/context.js';
import { headOf } from './head.js';
import { dashed, type Flag, isSwitch, mayBeLeftOut, type Parameter } from './parameter.js';
import type { Piece } from './piece.js';

export type Element =
  | Parameter
  | { kind: 'optional'; elements: readonly Element[] }
  | { kind: 'either'; branches: readonly (readonly Element[])[] };

/** What a review may use besides the pieces. */
export interface Reviewing {
  context: Context;
  spanOf(piece: Piece): Span;
  /** Counts a step of the search. */
  spend(): void;
}

/** Judges a whole reading of a pattern, so that the search can go on to another. It gives the pieces back, amended. */
export type Review = (pieces: readonly Piece[], reviewing: Reviewing) => readonly Piece[];

/** A rule about several values, which the chosen reading must obey. */
export type Constraint =
  | { kind: 'requires' | 'conflicts'; parameters: readonly Parameter[] }
  | {
      kind: 'refine';
      parameters: readonly Parameter[];
      test: (values: Record<string, unknown>, context: Context) => unknown;
    };

/** What a grammar may have besides its parameters. */
export interface Rules {
  constraints?: readonly Constraint[];
  /** A grammar with a review is a pattern's: its value holds the ids, and no `arguments`. */
  review?: Review;
  /** The value has no key for what was left out. */
  omitsAbsent?: boolean;
}

/** A place in the grammar. With neither a parameter nor branches, it is the end. */
export interface Node {
  id: number;
  parameter: Parameter | undefined;
  /** What follows the parameter, or the branches in order of preference. A flag's node has none. */
  next: readonly Node[];
  /** The parameters that could take the next word from here. */
  first: readonly Parameter[];
  /** The fewest and the most words that a match can use from here to the end. */
  fewest: number;
  most: number;
}

/** One way to type a flag. */
export interface Spelling {
  kind: 'flag';
  flag: Flag;
  node: Node;
  /** With its dashes. */
  typed: string;
  negated: boolean;
  switches: boolean;
}

/** What every way of declaring arguments compiles to. */
export class Grammar {
  readonly start: Node;
  readonly nodes: Node[] = [];
  /** By position. Patterns that share an id share its position. */
  readonly positionals: Parameter[] = [];
  /** The positionals, then the flags. */
  readonly parameters: readonly Parameter[];
  /** By folded name, without dashes. */
  readonly spellings = new Map<string, Spelling>();
  /** The same, as a list. */
  readonly spellingList: readonly Spelling[];
  /** Whether a name before `=` or `:` is meant as a bare flag's. Without any such flag, there is no test. */
  readonly isBare: IsBare | undefined;
  /** Whether some positional is free text. */
  readonly free: boolean;
  readonly hasLazyFlag: boolean;
  /** Whether something besides the words decides on a value: a source, an attachment, a required flag, a switch's rule. */
  readonly looksFurther: boolean;
  /** Whether each parameter is one word, and only the last positionals are optional, so that no word offers a choice. */
  readonly straight: boolean;
  /** Right input need be split into no more words than this. */
  readonly head: number;
  readonly review: Review | undefined;
  readonly constraints: readonly Constraint[];

  constructor(
    readonly elements: readonly Element[],
    readonly flags: readonly Flag[] = [],
    readonly rules: Rules = {},
  ) {
    this.review = rules.review;
    this.constraints = rules.constraints ?? [];
    this.start = this.link(elements, this.node(undefined, [], [], 0, 0));
    for (const flag of flags) if (!flag.type.attached) this.spell(flag);
    this.parameters = [...this.positionals, ...flags];
    this.spellingList = [...this.spellings.values()];
    this.isBare = flags.some(({ bare }) => bare)
      ? (name, sign) => this.bareFlag(name) !== undefined || (sign === '=' && this.nearBareFlags(name).length > 0)
      : undefined;
    this.free = this.positionals.some(({ type }) => type.free);
    this.hasLazyFlag = flags.some(({ lazy }) => lazy);
    this.looksFurther =
      flags.some((flag) => !flag.optional || (isSwitch(flag) && flag.type.authored)) ||
      this.parameters.some(({ type, from }) => type.attached || from.length > 0);
    const isPlain = (each: Element, index: number, all: readonly Element[]) =>
      (each.kind === 'argument' || each.kind === 'flag') &&
      !each.list &&
      !each.lazy &&
      each.type.maxWords === 1 &&
      (each.kind === 'flag' || each.optional || !(all[index - 1] as Parameter | undefined)?.optional);
    this.straight =
      !this.looksFurther && this.constraints.length === 0 && elements.every(isPlain) && flags.every(isPlain);
    const onlyPositionals = flags.length === 0 && this.constraints.length === 0 && !this.review;
    this.head = onlyPositionals ? headOf(elements) : Number.POSITIVE_INFINITY;
  }

  /** Where a parameter stands among `parameters`. */
  slotOf({ kind, position }: Parameter): number {
    return kind === 'flag' && this.flags.length > 0 ? this.positionals.length + position : position;
  }

  bareFlag(name: string): Spelling | undefined {
    const spelling = this.spellings.get(fold(name));
    return spelling?.flag.bare && !spelling.negated ? spelling : undefined;
  }

  /** A short name is a slip from too much else that has an equals sign. */
  nearBareFlags(name: string): Spelling[] {
    const keys = name.length < 4 ? [] : nearMisses(fold(name), this.spellings.keys());
    return keys.flatMap((key) => this.bareFlag(key) ?? []);
  }

  private spell(flag: Flag): void {
    const node = this.node(flag, [], [flag], 0, Number.POSITIVE_INFINITY);
    const switches = isSwitch(flag);
    for (const name of [flag.name, ...flag.aliases]) {
      this.spellings.set(fold(name), { kind: 'flag', flag, node, typed: dashed(name), negated: false, switches });
      const negation = fold(`no-${name}`);
      if (switches && !this.spellings.has(negation)) {
        this.spellings.set(negation, { kind: 'flag', flag, node, typed: `--no-${name}`, negated: true, switches });
      }
    }
  }

  private link(elements: readonly Element[], after: Node): Node {
    return elements.reduceRight((next, element) => {
      if (element.kind === 'optional') return this.fork([this.link(element.elements, next), next]);
      if (element.kind === 'either') return this.fork(element.branches.map((branch) => this.link(branch, next)));
      if (element.kind !== 'word') this.positionals[element.position] = element;
      if (element.type.attached) return next;
      const [first, fewest] = mayBeLeftOut(element) ? [[element, ...next.first], 0] : [[element], element.min];
      return this.node(element, [next], first, next.fewest + fewest, next.most + element.max * element.type.maxWords);
    }, after);
  }

  private fork(branches: Node[]): Node {
    const first = [...new Set(branches.flatMap((branch) => branch.first))];
    const fewest = Math.min(...branches.map((branch) => branch.fewest));
    return this.node(undefined, branches, first, fewest, Math.max(...branches.map((branch) => branch.most)));
  }

  private node(parameter: Parameter | undefined, next: Node[], first: Parameter[], fewest: number, most: number): Node {
    const node = { id: this.nodes.length, parameter, next, first, fewest, most };
    this.nodes.push(node);
    return node;
  }
}

import { fold } from '../../diagnostics/fold.js';
import { nearMisses } from '../../diagnostics/near-miss.js';
import type { Span } from '../../diagnostics/report.js';
import type { IsBare } from '../../lexer/lexer.js';
import type { Context } from '../../types/contract/context.js';
import { type Element, Graph, type Node } from './graph.js';
import { headOf } from './head.js';
import { dashed, type Flag, isSwitch, type Parameter } from './parameter.js';
import type { Piece } from './piece.js';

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
export interface Extras {
  constraints?: readonly Constraint[];
  /** A grammar with a review is a pattern's: its value holds the ids, and no `arguments`. */
  review?: Review;
  /** The value has no key for what was left out. */
  omitsAbsent?: boolean;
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
  /** It was typed as a plain word, so it does not end a text. */
  isPlainWord?: true;
}

function parametersIn(elements: readonly Element[]): Parameter[] {
  return elements.flatMap((each) =>
    each.kind === 'optional'
      ? parametersIn(each.elements)
      : each.kind === 'either'
        ? parametersIn(each.branches.flat())
        : each,
  );
}

/** What every way of declaring arguments compiles to. */
export class Grammar {
  readonly start: Node;
  readonly nodes: readonly Node[];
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
  readonly hasWordSwitch: boolean;
  /** The lists whose type takes any word. */
  readonly listsOfWords: readonly Parameter[];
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
    readonly extras: Extras = {},
  ) {
    this.review = extras.review;
    this.constraints = extras.constraints ?? [];
    const graph = new Graph(elements);
    this.start = graph.start;
    this.nodes = graph.nodes;
    for (const each of parametersIn(elements).reverse())
      if (each.kind !== 'word') this.positionals[each.position] = each;
    for (const flag of flags) if (!flag.type.attached) this.spell(flag, graph);
    this.parameters = [...this.positionals, ...flags];
    this.spellingList = [...this.spellings.values()];
    this.isBare = flags.some(({ bare }) => bare) ? (name, isSpaced) => this.takesBare(name, isSpaced) : undefined;
    this.listsOfWords = this.parameters.filter(({ list, type }) => list && type.catchAll && !type.free);
    this.free = this.positionals.some(({ type }) => type.free);
    this.hasLazyFlag = flags.some(({ lazy }) => lazy);
    this.hasWordSwitch = flags.some(({ isWord }) => isWord);
    this.looksFurther =
      flags.some((flag) => !flag.optional || (isSwitch(flag) && flag.type.authored)) ||
      this.parameters.some(({ type, from }) => type.takesFiles || from.length > 0);
    const isPlain = (each: Element, index: number, all: readonly Element[]) =>
      (each.kind === 'argument' || each.kind === 'flag') &&
      !each.list &&
      !each.lazy &&
      !each.anywhere &&
      !each.isWord &&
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

  /** A name of under four letters has no near misses: too many other words are one slip from it. */
  nearBareFlags(name: string): Spelling[] {
    const keys = name.length < 4 ? [] : nearMisses(fold(name), this.spellings.keys());
    return keys.flatMap((key) => this.bareFlag(key) ?? []);
  }

  /** `note: this` is how prose goes, so with a space only a flag's own name counts, and no near miss. */
  private takesBare(name: string, isSpaced: boolean): boolean {
    const bare = this.bareFlag(name)?.flag.bare;
    return isSpaced ? bare === true : bare !== undefined || this.nearBareFlags(name).length > 0;
  }

  private spell(flag: Flag, graph: Graph): void {
    const node = graph.node(flag, [], [flag], 0, Number.POSITIVE_INFINITY);
    const switches = isSwitch(flag);
    for (const name of [flag.name, ...flag.aliases]) {
      this.spellings.set(fold(name), { kind: 'flag', flag, node, typed: dashed(name), negated: false, switches });
      const negation = fold(`no-${name}`);
      if (switches && !this.spellings.has(negation)) {
        this.spellings.set(negation, { kind: 'flag', flag, node, typed: `--no-${name}`, negated: true, switches });
      }
    }
  }
}

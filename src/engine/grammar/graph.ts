import { mayBeLeftOut, type Parameter } from './parameter.js';

export type Element =
  | Parameter
  | { kind: 'optional'; elements: readonly Element[] }
  | { kind: 'either'; branches: readonly (readonly Element[])[] };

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
  /** For an argument that may stand anywhere: whether this is the place where it was declared, or another. */
  place: 'declared' | 'elsewhere' | undefined;
}

const standsAnywhere = (element: Element): element is Parameter =>
  element.kind === 'argument' && element.anywhere && !element.type.attached;

const mayGoUntyped = (parameter: Parameter) => mayBeLeftOut(parameter) || parameter.type.takesFiles;

/** Makes the nodes that the search walks over. */
export class Graph {
  readonly nodes: Node[] = [];
  readonly start: Node;

  constructor(elements: readonly Element[]) {
    const end = this.node(undefined, [], [], 0, 0);
    this.start = elements.some(standsAnywhere) ? this.withGaps(elements, end) : this.link(elements, end);
  }

  node(parameter: Parameter | undefined, next: Node[], first: Parameter[], fewest: number, most: number): Node {
    const node = { id: this.nodes.length, parameter, next, first, fewest, most, place: undefined };
    this.nodes.push(node);
    return node;
  }

  private link(elements: readonly Element[], after: Node): Node {
    return elements.reduceRight((next, element) => {
      if (element.kind === 'optional') return this.fork([this.link(element.elements, next), next]);
      if (element.kind === 'either') return this.fork(element.branches.map((branch) => this.link(branch, next)));
      return element.type.attached ? next : this.before(next, element);
    }, after);
  }

  private before(next: Node, parameter: Parameter, place?: Node['place']): Node {
    const { min, max, type } = parameter;
    const [first, fewest] = mayGoUntyped(parameter) && !place ? [[parameter, ...next.first], 0] : [[parameter], min];
    const node = this.node(parameter, [next], first, next.fewest + fewest, next.most + max * type.maxWords);
    return Object.assign(node, { place });
  }

  private fork(branches: Node[]): Node {
    if (branches.length === 1) return branches[0] as Node;
    const first = [...new Set(branches.flatMap((branch) => branch.first))];
    const fewest = Math.min(...branches.map((branch) => branch.fewest));
    return this.node(undefined, branches, first, fewest, Math.max(...branches.map((branch) => branch.most)));
  }

  /**
   * Each gap between the fixed elements is a fork: an argument that may stand anywhere and is still `waiting` stands here, or the next
   * fixed element does. Those that are due go first, so that the declared place wins.
   */
  private withGaps(elements: readonly Element[], end: Node): Node {
    const fixed = elements.filter((each) => !standsAnywhere(each));
    const gapOf = (argument: Parameter) =>
      elements.slice(0, elements.indexOf(argument)).filter((each) => !standsAnywhere(each)).length;
    const made = new Map<string, Node>();
    const gap = (at: number, waiting: Parameter[]): Node => {
      const key = `${at} ${waiting.map(({ position }) => position)}`;
      const known = made.get(key);
      if (known) return known;
      const here = (argument: Parameter) =>
        this.before(
          gap(at, waiting.toSpliced(waiting.indexOf(argument), 1)),
          argument,
          gapOf(argument) === at ? 'declared' : 'elsewhere',
        );
      const due = waiting.filter((each) => gapOf(each) <= at).map(here);
      const early = waiting.filter((each) => gapOf(each) > at).map(here);
      const element = fixed[at];
      const onward = element ? [this.link([element], gap(at + 1, waiting))] : waiting.every(mayGoUntyped) ? [end] : [];
      made.set(key, this.fork([...due, ...onward, ...early]));
      return made.get(key) as Node;
    };
    return gap(0, elements.filter(standsAnywhere));
  }
}

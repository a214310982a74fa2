import type { Scope } from '../../types/contract/scope.js';
import type { Role, Senses } from '../../vocabulary/roles.js';
import type { Symbols } from './symbols.js';
import type { Tags, Term } from './tags.js';

type Name = keyof Symbols;

/** Some terms that match a role or a rule. `to` is the index of the term after them. */
export interface Found<T> {
  value: T;
  first: Term;
  last: Term;
  to: number;
  /** Of two readings of the same terms, the one that costs less is meant. */
  cost: number;
}

/** What one step gives. With `?` it may be left out. With `*` it may stand several times. */
type Given<Step> = Step extends `${infer N extends Name}${'?' | '*'}`
  ? Found<Symbols[N]> | undefined
  : Found<Symbols[Step & Name]>;

/** What each of some steps gives. They are roles or rules, with spaces between them. */
type AllGiven<Steps> = Steps extends `${infer First} ${infer Rest}`
  ? [Given<First>, ...AllGiven<Rest>]
  : [Given<Steps>];

/** A role, or all the rules of one name. */
interface Kind {
  name: Name;
  id: number;
  rules: Rule[];
}

interface Rule {
  steps: { kind: Kind; isOptional: boolean }[];
  cost: number;
  build(found: never, chart: Chart): unknown;
}

/** The rules of a kind are tried `from` a term on. `given` is what the steps so far gave, and `all` what was found. */
type Attempt = { from: number; given: unknown[]; all: Found<unknown>[] };

/** A place for each step of the longest rule. An array with holes would be slow to take apart. */
const NOTHING_GIVEN: unknown[] = Array.from({ length: 6 });
/** Only a hostile text has more ways to read the terms from one place on. */
const MOST_FOUND = 48;
const NONE: readonly never[] = [];

/** Several readings of the same terms. */
export class Either<T> {
  constructor(readonly values: readonly T[]) {}
}

export class Grammar {
  /** How many kinds have rules. Their `id`s count up to this. */
  size = 0;
  private readonly kinds = new Map<Name, Kind>();

  constructor(parts: readonly ((rule: Grammar['rule']) => void)[]) {
    for (const define of parts) define(this.rule);
  }

  /** Says that some steps in a row make a `name`. `build` gives its value, or nothing if they do not after all. */
  readonly rule = <N extends Name, Steps extends string>(
    name: N,
    written: Steps,
    build: (found: AllGiven<Steps>, chart: Chart) => Symbols[N] | Either<Symbols[N]> | undefined | false,
    cost = 0,
  ): void => {
    const steps = written.split(' ').map((step) => ({
      kind: step.endsWith('*') ? this.repeated(step.slice(0, -1) as Name) : this.kind(step.replace('?', '') as Name),
      isOptional: /[?*]$/.test(step),
    }));
    const kind = this.kind(name);
    if (kind.rules.push({ steps, cost, build }) === 1) kind.id = this.size++;
  };

  private repeated(name: Name): Kind {
    const several = `${name}+` as Name;
    if (!this.kinds.has(several)) this.rule(several, `${name} ${several}?`, () => true as never);
    return this.kind(several);
  }

  kind(name: Name): Kind {
    if (!this.kinds.has(name)) this.kinds.set(name, { name, id: -1, rules: [] });
    return this.kinds.get(name) as Kind;
  }
}

/** The rules of a kind that may begin with a word. Most cannot, and the word remembers which. */
function rulesFor(kind: Kind, senses: Senses): Rule[] {
  const mayBegin = ({ kind: first }: Rule['steps'][number]) =>
    senses.has(first.name as Role) || (first.id >= 0 && rulesFor(first, senses).length > 0);
  senses.rules[kind.id] ??= kind.rules.filter(({ steps }) =>
    steps.slice(0, steps.findIndex((step) => !step.isOptional) + 1).some(mayBegin),
  );
  return senses.rules[kind.id] as Rule[];
}

/** It stands apart from `Chart.all`, which would otherwise pay for its closure on every call. */
const asRole = (role: Role, term: Term, at: number): readonly Found<unknown>[] =>
  term.senses.get(role)?.map(({ value, cost }) => ({ value, first: term, last: term, to: at + 1, cost })) ?? NONE;

export type Define = Grammar['rule'];

/** Finds all the ways in which a rule matches the terms from some place on, and remembers them. */
export class Chart {
  private readonly known: (readonly Found<unknown>[] | undefined)[][] = [];

  constructor(
    readonly tags: Tags,
    readonly scope: Scope,
    private readonly grammar: Grammar,
  ) {}

  find<N extends Name>(name: N, at: number): readonly Found<Symbols[N]>[] {
    return this.all(this.grammar.kind(name), at) as readonly Found<Symbols[N]>[];
  }

  private all(kind: Kind, at: number): readonly Found<unknown>[] {
    const term = this.tags.at(at);
    if (!term) return NONE;
    if (kind.id < 0) return asRole(kind.name as Role, term, at);
    const rules = (term.senses.rules[kind.id] as Rule[] | undefined) ?? rulesFor(kind, term.senses);
    if (rules.length === 0) return NONE;
    while (this.known.length <= at) this.known.push(new Array(this.grammar.size));
    const known = this.known[at] as Chart['known'][number];
    if (known[kind.id]) return known[kind.id] as Found<unknown>[];
    const attempt: Attempt = { from: at, given: NOTHING_GIVEN.slice(), all: [] };
    for (const rule of rules) this.match(rule, 0, at, rule.cost, attempt);
    known[kind.id] = attempt.all;
    return attempt.all;
  }

  /** Goes on with a rule whose steps before `start` have reached `at`. */
  private match(rule: Rule, start: number, at: number, cost: number, attempt: Attempt): void {
    const { from, given, all } = attempt;
    for (let index = start; index < rule.steps.length; index++) {
      const { kind, isOptional } = rule.steps[index] as Rule['steps'][number];
      const next = this.all(kind, at);
      for (let each = 0; each < next.length; each++) {
        const found = next[each] as Found<unknown>;
        given[index] = found;
        this.match(rule, index + 1, found.to, cost + found.cost, attempt);
      }
      if (!isOptional) return;
      given[index] = undefined;
    }
    const built = all.length < MOST_FOUND && rule.build(given as never, this);
    if (built === undefined || built === false) return;
    const first = this.tags.at(from) as Term;
    const last = this.tags.at(at - 1) as Term;
    if (!(built instanceof Either)) all.push({ value: built, first, last, to: at, cost });
    else for (const value of built.values) all.push({ value, first, last, to: at, cost });
  }
}

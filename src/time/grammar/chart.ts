import type { Scope } from '../../types/contract/scope.js';
import type { Role, Sense, Senses } from '../../vocabulary/roles.js';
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

/** The rules of a kind are tried from the `first` term on. `given` is what the steps so far gave, and `all` what was found. */
interface Attempt {
  kind: Kind;
  first: Term;
  given: unknown[];
  all: readonly Found<unknown>[];
  /** The attempt before it from the same term. */
  other: Attempt | undefined;
}

/** Only a hostile text has more ways to read the terms from one place on. */
const MOST_FOUND = 48;
const NONE: readonly never[] = [];

/** Several readings of the same terms. */
export class Either<T> {
  constructor(readonly values: readonly T[]) {}
}

export class Grammar {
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
    this.kind(name).rules.push({ steps, cost, build });
  };

  private repeated(name: Name): Kind {
    const several = `${name}+` as Name;
    if (!this.kinds.has(several)) this.rule(several, `${name} ${several}?`, () => true as never);
    return this.kind(several);
  }

  kind(name: Name): Kind {
    if (!this.kinds.has(name)) this.kinds.set(name, { name, id: this.kinds.size, rules: [] });
    return this.kinds.get(name) as Kind;
  }
}

/** How a kind may begin with a word: by some of its rules, or for a role by the word's senses. Most cannot, and the word remembers. */
function waysOf(kind: Kind, senses: Senses): readonly (Rule | Sense)[] {
  senses.ways[kind.id] ??= kind.rules.length > 0 ? rulesFor(kind, senses) : (senses.get(kind.name as Role) ?? []);
  return senses.ways[kind.id] as Rule[];
}

const rulesFor = ({ rules }: Kind, senses: Senses) =>
  rules.filter(({ steps }) =>
    steps.slice(0, steps.findIndex((step) => !step.isOptional) + 1).some(({ kind }) => waysOf(kind, senses).length > 0),
  );

/** Adds an item. Most lists here have only one, and a `push` to an empty array would reserve room for seventeen. */
function plus<T>(list: readonly T[], item: T): readonly T[] {
  if (list === NONE) return [item];
  (list as T[]).push(item);
  return list;
}

function asRole(senses: readonly Sense[], term: Term, at: number): readonly Found<unknown>[] {
  let all: readonly Found<unknown>[] = NONE;
  for (const { value, cost } of senses) all = plus(all, { value, first: term, last: term, to: at + 1, cost });
  return all;
}

export type Define = Grammar['rule'];

/** Finds all the ways in which a rule matches the terms from some place on, and remembers them. */
export class Chart {
  /** The last attempt from each term. */
  private readonly attempts: (Attempt | undefined)[] = [];

  constructor(
    readonly tags: Tags,
    readonly scope: Scope,
    private readonly grammar: Grammar,
  ) {}

  find<N extends Name>(name: N, at: number): readonly Found<Symbols[N]>[] {
    const term = this.tags.at(at);
    return (term ? this.all(this.grammar.kind(name), term, at) : NONE) as readonly Found<Symbols[N]>[];
  }

  /** `first` is the term at `at`. */
  private all(kind: Kind, first: Term, at: number): readonly Found<unknown>[] {
    const ways = waysOf(kind, first.senses);
    if (ways.length === 0) return NONE;
    return kind.rules.length > 0 ? this.byRules(kind, ways as Rule[], first, at) : asRole(ways as Sense[], first, at);
  }

  private byRules(kind: Kind, rules: readonly Rule[], first: Term, at: number): readonly Found<unknown>[] {
    const { attempts } = this;
    while (attempts.length <= at) attempts.push(undefined);
    for (let made = attempts[at]; made; made = made.other) if (made.kind === kind) return made.all;
    // It has a place for each step of the longest rule. An array with holes would be slow to take apart.
    const given = [undefined, undefined, undefined, undefined, undefined];
    const attempt: Attempt = { kind, first, given, all: NONE, other: attempts[at] };
    attempts[at] = attempt;
    for (const rule of rules) this.match(rule, 0, at, rule.cost, attempt);
    return attempt.all;
  }

  /** Goes on with a rule whose steps before `start` have reached `at`. */
  private match(rule: Rule, start: number, at: number, cost: number, attempt: Attempt): void {
    const { steps } = rule;
    const { given } = attempt;
    const term = this.tags.at(at);
    for (let index = start; index < steps.length; index++) {
      const { kind, isOptional } = steps[index] as Rule['steps'][number];
      const next = term ? this.all(kind, term, at) : NONE;
      for (let each = 0; each < next.length; each++) {
        const found = next[each] as Found<unknown>;
        given[index] = found;
        if (index + 1 < steps.length) this.match(rule, index + 1, found.to, cost + found.cost, attempt);
        else this.build(rule, found.to, cost + found.cost, attempt);
      }
      if (!isOptional) return;
      given[index] = undefined;
    }
    this.build(rule, at, cost, attempt);
  }

  /** All the steps of a rule have matched, up to the term `to`. */
  private build(rule: Rule, to: number, cost: number, attempt: Attempt): void {
    const { first, given, all } = attempt;
    const built = all.length < MOST_FOUND && rule.build(given as never, this);
    if (built === undefined || built === false) return;
    const last = this.tags.at(to - 1) as Term;
    if (!(built instanceof Either)) attempt.all = plus(all, { value: built, first, last, to, cost });
    else for (const value of built.values) attempt.all = plus(attempt.all, { value, first, last, to, cost });
  }
}

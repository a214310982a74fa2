import type { DayPart, Language } from './languages/language.js';

export type Direction = 1 | -1;

/** So many of a unit. */
export interface Measure {
  count: number;
  /** In milliseconds. */
  size: number;
}

/** A unit, and how many of it the word stands for. In some languages its ending says "in" or "ago". */
export interface UnitWord extends Measure {
  direction?: Direction | undefined;
}

/** The hours that a part of the day may hold, and the one that is meant by default. Past 24 is the next morning. */
export interface Hours {
  from: number;
  to: number;
  usual: number;
  name?: DayPart;
}

export const DAY_PARTS: Record<DayPart, Hours> = {
  dawn: { name: 'dawn', from: 0, to: 8, usual: 5 },
  morning: { name: 'morning', from: 0, to: 13, usual: 9 },
  midday: { name: 'midday', from: 10, to: 16, usual: 12 },
  afternoon: { name: 'afternoon', from: 12, to: 22, usual: 15 },
  evening: { name: 'evening', from: 15, to: 27, usual: 18 },
  night: { name: 'night', from: 17, to: 30, usual: 20 },
};
export const AM: Hours = { ...DAY_PARTS.morning, to: 12 };
export const PM: Hours = { ...DAY_PARTS.afternoon, to: 24 };

/** A zone by its abbreviation, its place, or its milliseconds ahead of UTC. */
export type TypedZone = { name: string } | { place: string } | { offset: number };

/** The roles of a language's file that are of some type. */
export type RolesOf<T> = { [R in keyof Language]: Language[R] extends T ? R : never }[keyof Language];
/** The words of these mean nothing more than the role says. */
export type PlainRole = Exclude<RolesOf<string>, 'am' | 'pm'>;
/** These give a number. */
export type NumberedRole = Exclude<RolesOf<object>, 'unit' | 'multiple' | 'part' | 'zone' | 'short' | 'amount'>;

/** What a word means in each role. `languages/language.ts` explains those that a file has. */
export type Meanings = Record<PlainRole, true> &
  Record<NumberedRole, number> & {
    unit: UnitWord;
    /** A unit that stands before its number: `siku 5`. */
    unitFirst: UnitWord;
    /** A whole length in one word: `ساعتان`. */
    measure: Measure;
    /** A whole length from now in one phrase: `来週`. */
    step: Measure;
    meridiem: Hours;
    part: Hours;
    zone: TypedZone;
    /** Digits, with the marks between them. They are `digital` with a colon, as `17:30`, and else a `numeral`. */
    figure: true;
    digital: true;
    numeral: true;
    /** A moment in Discord's notation. */
    instant: number;
    /** Any word with no role in time. */
    word: true;
    /** A mark between two parts of one word: `Oct/2`, `30-minutes`. */
    dash: true;
    /** A mark that may end the word that it touches. */
    stop: true;
    plus: true;
  };

export type Role = keyof Meanings;

/** One meaning of a word. Of two readings, the one that costs less is meant. A weak word costs one. */
export interface Sense<R extends Role = Role> {
  value: Meanings[R];
  cost: number;
}

/** All that a word may mean. */
export class Senses {
  readonly roles: Role[] = [];
  /** For the grammar: by their kind, the ways in which a phrase may begin with such a word. */
  readonly ways: unknown[] = [];
  private readonly senses: Sense[][] = [];

  get<R extends Role>(role: R): readonly Sense<R>[] | undefined {
    const at = this.roles.indexOf(role);
    return at < 0 ? undefined : (this.senses[at] as Sense<R>[]);
  }

  has(role: Role): boolean {
    return this.roles.includes(role);
  }

  add<R extends Role>(role: R, value: Meanings[R], cost = 0): this {
    if (!this.has(role)) this.senses[this.roles.push(role) - 1] = [];
    this.senses[this.roles.indexOf(role)]?.push({ value, cost });
    return this;
  }

  /** A copy in which each sense has another cost, and some roles are lost. */
  priced(costOf: (role: Role, cost: number) => number, lost: Role[] = []): Senses {
    const copy = new Senses();
    for (const role of this.roles.filter((each) => !lost.includes(each))) {
      for (const { value, cost } of this.get(role) ?? []) copy.add(role, value, costOf(role, cost));
    }
    return copy;
  }
}

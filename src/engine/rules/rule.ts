import type { Code } from '../../diagnostics/report.js';
import { mayBeLeftOut, type Parameter } from '../grammar/parameter.js';
import type { Questions } from '../search/questions.js';

/** An input whose result depends on one rule. A test switches the rule off, and sees the result change. */
interface Example {
  /** As a usage line. The members are Bob, Ann, Sam, Sam Smith and Tom, and Tom types at noon on Wednesday 5 June 2030. */
  parser: string;
  input: string;
  /** The values as they are said, with `-` for an absent one. Or the code of the first mistake. */
  gives: readonly string[] | Code;
  /** What the report offers, where that is what the rule decides. */
  offers?: readonly string[];
  /** Whose message the input is a reply to. */
  repliesTo?: string;
  locale?: string;
}

/** One veto or preference. Its test is the answer to one of the search's questions, or rarely to two. */
export interface Rule extends Partial<Questions> {
  name: string;
  /** The rule in one sentence. */
  says: string;
  example: Example;
  /** A short cut: the rule is not asked in a grammar that has no such parameter. A test sees that this changes no result. */
  concerns?(parameter: Parameter): boolean;
}

export const isList = ({ list }: Parameter): boolean => list;
export const isFlag = ({ kind }: Parameter): boolean => kind === 'flag';
export const isAnywhere = ({ anywhere }: Parameter): boolean => anywhere;
/** Its values may have an identity. */
export const isName = ({ type }: Parameter): boolean => type.searches || type.sources.length > 0;
/** It may take no word at its place, and leave that word to the next parameter. */
export const mayBePassed = (each: Parameter): boolean => mayBeLeftOut(each) || each.list || each.anywhere;

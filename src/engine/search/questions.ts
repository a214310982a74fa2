// The search has no opinion of its own. Wherever it could go two ways, it asks one of these questions, and the first
// rule that answers decides. The rules are in `../rules/`.
import type { Span } from '../../diagnostics/report.js';
import type { Token } from '../../lexer/token.js';
import type { Converted } from '../../types/contract/converted.js';
import type { Conversion } from '../../types/contract/converter.js';
import type { Mistake, Piece, Take } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import type { Refused, Split, Step } from './step.js';

/** One way to read all the words. */
export interface Reading {
  end: Step;
  pieces: readonly Piece[];
  cost: number;
  /** It has so many mistakes that the search stopped before the last word. */
  unfinished?: true;
}

/** A reading that has reached the last word, and the means to try others beside it. */
export interface Finished extends Reading {
  /** Whether the rest of the words match from a step with no mistake. */
  completes(step: Step): boolean;
}

/** A value of the chosen reading, the step that took it, and the pieces on either side. */
export interface Taken {
  take: Take;
  step: Step;
  first: Token;
  before: Piece | undefined;
  after: Piece | undefined;
}

/** A test gives `undefined` where its rule has nothing to say. It changes nothing, and may throw `Pending`. */
type Test<About, Answer, More = void> = (about: About, words: Words, more: More) => Answer | undefined;

/** In the order in which they come up. With no answer, whatever `may` be done is done. */
export interface Questions {
  /** Would the words, if they do not match, be better split in other places? */
  resplit: Test<readonly Token[], readonly Token[]>;
  /** Where should the value end that is tried first, if not after its longest run? */
  firstEnd: Test<Step, number>;
  /** May `me` and `here` stand for the author and the channel? */
  mayReadPronoun: Test<Step, boolean>;
  /** May the parameter have a run that converts? */
  mayTake: Test<Step, boolean, { end: number; converted: Converted }>;
  /** After this run, may a shorter one be tried? */
  mayShorten: Test<Step, boolean, { end: number; result: Conversion }>;
  /** No run converts. Is there a surer refusal for one of them than the type's own? */
  surerRefusal: Test<Step, Refused>;
  /** Were these refused words meant for the parameter? With no answer, they were not. */
  isClaim: Test<Step, boolean, Refused>;
  /** Is this word no value of a list, but only says that its last value follows? */
  joinsList: Test<Step, boolean>;
  /** The separators cut a list into these parts. Should it have others? */
  reshapeParts: Test<Step, readonly Span[], readonly Span[]>;
  /** May a list with separators end at this word? */
  mayEndList: Test<Step, boolean, { end: number; spans: readonly Span[] }>;
  /** May the words be read as these parts of a list? */
  maySplit: Test<Step, boolean, Split>;
  /** After these parts, may the list give another word back? */
  mayGiveBack: Test<Step, boolean, Split>;
  /** How far must a text reach at least? */
  shortestText: Test<Step, number>;
  /** All of the parameter's values have been tried. May the search go on to the next parameter? */
  mayLeave: Test<Step, boolean>;
  /** Does a dead step have a better right to some words than this reading, which is then dropped? */
  overrules: Test<Step, boolean, Finished>;
  /** No reading is free of mistakes. Is there one that the moves cannot make? */
  rescue: Test<readonly Token[], Finished>;
  /** Should the chosen reading have other pieces? */
  amend: Test<Reading, readonly Piece[]>;
  /** Could the chosen reading as a whole be meant in another way? */
  doubtReading: Test<Finished, Mistake>;
  /** Could one of its values be? */
  doubtValue: Test<Taken, Mistake, Finished>;
  /** The reading has these mistakes, or none. Should it have others? */
  restate: Test<readonly Mistake[], Mistake[], Reading>;
}

type Question = keyof Questions;
type Asking<Q extends Question> = (...about: Parameters<Questions[Q]>) => ReturnType<Questions[Q]>;

/** Some rules, as the search sees them: a function for each question. */
export type Rulebook = { readonly [Q in Question]: Asking<Q> };

export function rulebookOf(rules: readonly Partial<Questions>[]): Rulebook {
  const asking = <Q extends Question>(question: Q) => {
    const tests = rules.flatMap((rule) => rule[question] ?? []) as Test<unknown, unknown, unknown>[];
    const ask: Test<unknown, unknown, unknown> = (about, words, more) => {
      for (let at = 0; at < tests.length; at++) {
        const answer = tests[at]?.(about, words, more);
        if (answer !== undefined) return answer;
      }
      return undefined;
    };
    return ask as unknown as Asking<Q>;
  };
  return {
    resplit: asking('resplit'),
    firstEnd: asking('firstEnd'),
    mayReadPronoun: asking('mayReadPronoun'),
    mayTake: asking('mayTake'),
    mayShorten: asking('mayShorten'),
    surerRefusal: asking('surerRefusal'),
    isClaim: asking('isClaim'),
    joinsList: asking('joinsList'),
    reshapeParts: asking('reshapeParts'),
    mayEndList: asking('mayEndList'),
    maySplit: asking('maySplit'),
    mayGiveBack: asking('mayGiveBack'),
    shortestText: asking('shortestText'),
    mayLeave: asking('mayLeave'),
    overrules: asking('overrules'),
    rescue: asking('rescue'),
    amend: asking('amend'),
    doubtReading: asking('doubtReading'),
    doubtValue: asking('doubtValue'),
    restate: asking('restate'),
  };
}

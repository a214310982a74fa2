import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Node, Parameter, Piece } from '../grammar/grammar.js';
import { adjacent } from '../input/conversions.js';
import type { Words } from '../input/words.js';
import type { DeadEnds } from './dead-ends.js';
import type { Moves } from './moves.js';
import type { Step } from './step.js';

/** Among mistakes that got equally far, the better explanation comes first. */
const Rank = { Own: 0, Excusing: 1, Continued: 2, Wrong: 3, Missing: 4, Stray: 5, WrongAfterStray: 6 } as const;
/** How many places are tried for the end of an unclosed quote. Words past them join it in the report. */
const QUOTE_ENDS = 12;

interface Recovery {
  step: Step;
  /** How many words are understood, with a mistake that is clearly some type's own. */
  reach: number;
  rank: number;
}

/** Whether stray words right after a piece are part of its mistake, as `Smith` is of an unknown `Sam Smith`. */
export function absorbs({ move, parameter, value }: Piece): boolean {
  if (move !== 'wrong' || !(value instanceof Refusal)) return false;
  const { kind, type } = parameter as Parameter;
  return value.reason.sprawls === true || (type.maxWords > 1 && (kind === 'word' || !value.own));
}

/** Whether the word after an unknown flag could be its value. */
function hasValue({ list, marks }: Words, { node, to }: Step): boolean {
  const [flag, value] = [list[to] as Token, list[to + 1]];
  if (flag.assigned || !value) return false;
  return adjacent(flag, value) && !marks?.get(value)?.textOnly && list.length - to - 2 >= node.fewest;
}

/** The ways on from dead steps that cost one mistake, worst first. */
export function recoveries(stuck: readonly Step[], dead: DeadEnds, words: Words, moves: Moves): Step[] {
  const found: Recovery[] = [];
  const add = (next: Step, rank: number) => {
    if (!dead.has(next)) found.push({ step: next, rank, reach: rank === Rank.Own ? next.to : next.from });
  };
  for (const step of stuck) {
    const { parameter } = step.node;
    const word = words.list[step.to];
    let previous: Step | undefined = step;
    while (previous?.move === 'pass') previous = previous.parent;
    const continued = previous !== undefined && (previous.move === 'stray' || absorbs(previous));
    // An unknown name excuses a wrong dynamic word before it, so the two are one mistake.
    const excusing = continued && previous?.move === 'wrong' && previous.parameter?.kind === 'word';

    // A stray step's value says whether it is a part of the wrong value before it, and so no mistake of its own.
    const absorbed = continued && (previous?.move !== 'stray' || previous.value === true);
    const rank = excusing ? Rank.Excusing : step.move === 'stray' && !absorbed ? Rank.WrongAfterStray : Rank.Wrong;

    const owned = parameter !== undefined && addWrong(step, words, moves, add, rank);
    const unknownFlag = word !== undefined && words.marks?.get(word)?.textOnly === 'unknown flag';
    if (parameter && !step.satisfied && !owned && !unknownFlag) add(step.onward('missing', step.to), Rank.Missing);
    if (!word) continue;
    // However much follows the line at which a text stopped, it is one mistake.
    if (step.node.next.length === 0 && previous?.parameter?.type.free && words.list[step.to - 1]?.line !== word.line) {
      add(step.over('stray', words.list.length - step.to), Rank.Stray);
    }
    if (unknownFlag && hasValue(words, step)) add(step.over('stray', 2), Rank.Own);
    // Before an optional or a repeated value, a word is that value's mistake. Before a name, it would cost a look-up.
    const mayStray = parameter
      ? !step.satisfied && !parameter.list && !parameter.type.named && !parameter.type.free
      : step.node.next.length === 0;
    if (mayStray || continued || words.marks?.get(word)?.textOnly) {
      add(
        step.over('stray', 1, absorbed),
        continued && !(parameter?.list && step.refused) ? Rank.Continued : Rank.Stray,
      );
    }
  }
  const order = ({ step }: Recovery) => step.parent?.order ?? 0;
  return found.sort((a, b) => a.reach - b.reach || b.rank - a.rank || order(b) - order(a)).map(({ step }) => step);
}

/** Gives whether the words are clearly the parameter's own. */
function addWrong(
  step: Step,
  { list }: Words,
  moves: Moves,
  add: (next: Step, rank: number) => void,
  plainRank: number,
): boolean {
  const refused = step.refused ?? [];
  const { free, goesOn } = (step.node.parameter as Parameter).type;
  const wrong = (end: number, refusal: Refusal, rank: number) => add(step.after('wrong', end, refusal), rank);
  let owned = false;
  for (const { end, refusal } of refused) {
    if (refusal.reason.code === 'unclosed_quote') {
      let last = end;
      while (last < Math.min(list.length, end + QUOTE_ENDS) && adjacent(list[last - 1] as Token, list[last] as Token)) {
        last++;
      }
      for (let to = end; to <= last; to++) wrong(to, refusal, Rank.Own);
      return true;
    }
    if (refusal.own) {
      owned = true;
      wrong(end, refusal, Rank.Own);
      if (!free || !refusal.firm) continue;
      // Text that is too long stays too long, however far it runs.
      const longest = moves.longestText(step);
      for (const to of [longest, list.length - (step.node.next[0] as Node).fewest]) {
        if (to > end && to <= longest) wrong(to, refusal, Rank.Own);
      }
    } else if (end === step.to + 1 || free || goesOn) {
      // A type that knows where its values can go on has tried only runs that are plausible, such as `5 mice`.
      wrong(end, refusal, plainRank);
    }
  }
  return owned;
}

import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import { asGiven } from '../../types/contract/untyped.js';
import type { Spelling } from '../grammar/grammar.js';
import { isSwitch, type Parameter } from '../grammar/parameter.js';
import type { Mistake, Naming, Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';
import type { FlagName } from './flag-name.js';

/** After a switch, only JavaScript's own two words are its value. */
const SWITCH_WORDS = new Map([true, false].map((value) => [String(value), value]));

export const isSwitchWord = (word: Token | undefined): boolean =>
  word?.kind === 'word' && SWITCH_WORDS.has(word.text.toLowerCase());

/** Where a flag was named, where its values ended, whether the last was right, and how many it has had in all. */
interface Use {
  name: Naming;
  to: number;
  hasValue: boolean;
  count: number;
}

/** The last use of a flag on the way to a step. */
export function earlierUse(step: Step, flag: Parameter): Use | undefined {
  let last: Step | undefined;
  for (let at: Step | undefined = step; at; at = at.parent) {
    const { piece } = at;
    if (piece?.parameter !== flag || piece.move === 'repeat flag') continue;
    last ??= at;
    // The step after a flag's last possible value is back among the positionals.
    if (piece.move === 'name')
      return {
        name: piece,
        to: last.to,
        hasValue: last.piece?.move === 'take',
        count: last.outer ? last.count : flag.max,
      };
  }
  return undefined;
}

/** How many values a flag has had, or nothing if it has no room for more. */
export function countSoFar(step: Step, flag: Parameter): number | undefined {
  const count = flag.repeats ? undefined : earlierUse(step, flag)?.count;
  return count === undefined ? 0 : flag.list && count < flag.max ? count : undefined;
}

/** `--name=value` has a value in the same word, and `--name=` has none. */
export const assignedIn = ({ assigned }: Token): Token | undefined =>
  assigned && assigned.end > assigned.start ? assigned : undefined;

/** Whether a list flag is named again, so that its values may be spread over both places. */
export function isNamedAgain(words: Words, from: number, flag: Parameter): boolean {
  for (let at = from; at < words.list.length; at++) {
    const name = words.nameAt(at, false);
    if (name?.kind === 'flag' && name.flag === flag) return true;
  }
  return false;
}

/** The step after a flag's name, given `count` values so far. A switch has its value at once. May throw `Pending`. */
export function named(step: Step, { flag, node, negated, switches }: Spelling, count: number, words: Words): Step {
  const word = words.at(step.to);
  const next = step.to + 1;
  const assigned = negated ? undefined : assignedIn(word);
  if (assigned) return step.into(node, count, step.to, assigned);
  if (negated || (switches && !word.assigned))
    return step.into(node, count, next).take(next, asGiven(flag.type, !negated));

  // `--days = 3`
  const equals = words.list[next]?.text === '=' && next + 1 < words.list.length && !words.nameAt(next + 1, false);
  const isSign = equals && !flag.type.free && words.convert(flag.type, words.at(next), next + 1) instanceof Refusal;
  return step.into(node, count, isSign ? next + 1 : next);
}

/**
 * The ways on from a word that looks like a flag: one, or for a switch before `true` or `false` two. The switch takes
 * that word, unless it can only go to a boolean positional that comes next.
 */
export function nextAtFlag(step: Step, name: FlagName, words: Words): Step | undefined {
  if (name.kind === 'dashes') return step.cursor++ === 0 ? step.pastDashes() : undefined;
  if (name.kind === 'switches') return step.cursor++ === 0 ? allOn(step, name.spellings) : undefined;
  if (name.kind !== 'flag' || step.cursor > 1) return undefined;
  const { flag, node, negated } = name;
  const count = countSoFar(step, flag);
  const word = words.at(step.to);
  if (count === undefined || (negated && assignedIn(word))) return undefined;

  const after = step.to + 1 < words.list.length ? words.at(step.to + 1) : undefined;
  const spelt = name.switches && !negated && !word.assigned && isSwitchWord(after);
  const { first } = step.node;
  const mayBePositional = spelt && first.some(({ type }) => type.native?.kind === 'boolean');
  const leavesFirst = mayBePositional && !first.some(({ type }) => type.catchAll);
  const leaves = !spelt || (step.cursor === 0) === leavesFirst;
  const next = leaves
    ? named(step, name, count, words)
    : step
        .into(node, count, step.to + 1)
        .take(step.to + 2, asGiven(flag.type, SWITCH_WORDS.get(after?.text.toLowerCase() ?? '')));
  step.cursor += mayBePositional ? 1 : 2;
  return next;
}

function allOn(step: Step, spellings: readonly Spelling[]): Step | undefined {
  if (spellings.some(({ flag }) => countSoFar(step, flag) === undefined)) return undefined;
  const end = step.to + 1;
  return spellings.reduce(
    (last, { node, flag }) => last.into(node, 0, end, undefined, step.to).take(end, asGiven(flag.type, true)),
    step,
  );
}

/** A switch gets its value from no words, so its own rules are applied afterwards. May throw `Pending`. */
export function refusedSwitches(pieces: readonly Piece[], words: Words): Mistake[] {
  return pieces.flatMap((piece, index): Mistake | [] => {
    const name = pieces[index - 1];
    if (piece.move !== 'take' || name?.move !== 'name' || !isSwitch(piece.parameter) || !piece.parameter.type.authored)
      return [];
    const { parameter, to } = piece;
    const refusal = words.conversions.exactly(parameter.type, words.at(name.from), String(piece.converted.value), 1);
    return refusal instanceof Refusal ? { move: 'refuse', parameter, refusal, ...words.place(name.from, to) } : [];
  });
}

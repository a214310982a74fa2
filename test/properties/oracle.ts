// The least cost of reading some words, by trying every way. It shares nothing with the search but the table of costs.
import { COST } from '../../src/engine/repairs/costs.js';

export const VOCABULARY = { digit: ['1', '2'], letter: ['a', 'b'], sign: ['%'] };
const FILLER = 'please';
const VALUE_FLAG = { type: 'digit', min: 1, max: 1 };
const MOST_FLAG_VALUES = 3;

const isFlag = (word) => word?.startsWith('--') ?? false;
const fits = (slot, word) => VOCABULARY[slot.type].includes(word);
/** A list may hold a value twice, so there a repeat is no mistake. */
const sayable = ({ min, max }, said) => (min === max ? said : []);
const mayLeave = (slot, count) => count >= slot.min || (count === 0 && slot.optional);

/**
 * A slot is `{ type, min, max, optional }`. There is a switch `--on`, and a flag `--num` that takes one digit.
 * Without `remembers`, nothing is dropped for having been said before.
 */
export function leastCost(slots, words, remembers) {
  const valueAt = (at) => (isFlag(words[at]) ? undefined : words[at]);
  const repeats = (said, at) => remembers && said.length > 0 && said.every((word, index) => words[at + index] === word);
  /** The slots that could take the next word, if those before `index` are done with. */
  const firstFrom = (index, count = 0) =>
    slots[index] ? [index, ...(mayLeave(slots[index], count) ? firstFrom(index + 1) : [])] : [];
  const afterValue = (index, count) =>
    count + 1 < slots[index].max ? { index, count: count + 1 } : { index: index + 1, count: 0 };

  /** A filler, or the value that was `said` just before. */
  function* drops({ at, said }) {
    if (repeats(said, at)) yield [COST.drop, { at: at + said.length }];
    else if (words[at] === FILLER) yield [COST.drop, { at: at + 1, said: [] }];
  }

  /** What a slot can do at a word. `taken` and `left` are where it then stands, and `following` may come next. */
  function* fillings({ at }, slot, count, { taken, left, following, unmended = 0 }) {
    const word = valueAt(at);
    if (fits(slot, word)) yield [0, { ...taken, at: at + 1, said: sayable(slot, [word]) }];
    else if (word) yield [COST.wrong + unmended, { ...taken, at: at + 1, said: [] }];
    if (mayLeave(slot, count)) return yield [0, left];

    const isEvident = !word || following.some((index) => fits(slots[index], word));
    if (isEvident || !fits(slot, word)) yield [(isEvident ? COST.gap : COST.missing) + unmended, { ...left, said: [] }];
    let end = at;
    while (valueAt(end) && !fits(slot, words[end])) end++;
    if (end > at && valueAt(end)) yield [COST.surplus + (end - at - 1) * COST.surplusWord, { at: end, said: [] }];
  }

  /** Two values change places. A filler may stand between them, and one more word before that. */
  function* swaps({ at, index, count }) {
    for (const between of [0, 1, 2]) {
      const end = at + between + 2;
      const [early, late] = [valueAt(at), valueAt(end - 1)];
      const isJoined = between === 0 || (words[end - 2] === FILLER && valueAt(at + 1));
      if (!isJoined || !fits(slots[index], late) || !mayLeave(slots[index], count + 1)) continue;
      const cost = COST.rewording + (between === 2 ? COST.surplusWord : 0);
      for (const other of firstFrom(index + 1).filter((each) => fits(slots[each], early))) {
        yield [cost, { ...afterValue(other, 0), at: end, said: sayable(slots[other], words.slice(at, end)) }];
      }
    }
  }

  /** `used` holds the words with which each flag was last given, or none if its value was wrong. */
  function* flagMoves({ at, used }) {
    const name = words[at];
    if (name !== '--on' && name !== '--num') {
      for (let values = 0; values <= MOST_FLAG_VALUES && (values === 0 || valueAt(at + values)); values++) {
        yield [COST.flag + values * COST.flagValue, { at: at + 1 + values, said: [] }];
      }
    } else if (used[name] && repeats(used[name], at)) yield [COST.flag, { at: at + used[name].length, said: [] }];
    else {
      const next = name === '--on' ? { used: { ...used, [name]: [name] } } : { flagAt: at };
      yield [used[name] ? COST.flag : 0, { ...next, at: at + 1, said: [] }];
    }
  }

  function* moves(state) {
    const { at, index, count, flagAt, used } = state;
    if (flagAt === undefined && isFlag(words[at])) return yield* flagMoves(state);
    yield* drops(state);
    if (flagAt !== undefined) {
      const said = fits(VALUE_FLAG, words[at]) ? words.slice(flagAt, at + 1) : [];
      const done = (given) => ({ flagAt: undefined, used: { ...used, '--num': given } });
      yield* fillings(state, VALUE_FLAG, 0, { taken: done(said), left: done([]), following: firstFrom(index) });
    } else if (slots[index]) {
      const ways = {
        taken: afterValue(index, count),
        left: { index: index + 1, count: 0 },
        following: firstFrom(index + 1),
        unmended: swaps(state).next().done ? 0 : COST.unmended,
      };
      yield* fillings(state, slots[index], count, ways);
      yield* swaps(state);
    } else yield [COST.surplus, { at: at + 1, said: [] }];
  }

  function from(state) {
    if (state.at === words.length && state.index === slots.length && state.flagAt === undefined) return 0;
    return Math.min(...[...moves(state)].map(([cost, change]) => cost + from({ ...state, ...change })));
  }
  return from({ at: 0, index: 0, count: 0, said: [], used: {}, flagAt: undefined });
}

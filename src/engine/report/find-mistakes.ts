import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { FlagReader } from '../flags/flag-reader.js';
import type { Flag, Grammar, Parameter, Piece } from '../grammar/grammar.js';
import { adjacent } from '../input/conversions.js';
import type { Use, Words } from '../input/words.js';
import { absorbs } from '../search/recovery.js';
import type { Mistake, Preceding } from './mistake.js';

const hasEnough = (flag: Flag, use: Use | undefined) => (use ? use.count >= flag.min : flag.optional);

export function flagsAreRight({ flags }: Grammar, { mistakes, uses }: FlagReader): boolean {
  for (let position = 0; position < flags.length; position++) {
    if (!hasEnough(flags[position] as Flag, uses[position])) return false;
  }
  return mistakes.length === 0;
}

/** What is wrong with the flags, now that all of them have been read. */
export function flagMistakes({ flags }: Grammar, { mistakes, uses }: FlagReader): Mistake[] {
  const lacking = flags.flatMap((flag): Mistake | [] => {
    const use = uses[flag.position];
    if (hasEnough(flag, use)) return [];
    if (!use) return { kind: 'missing', parameter: flag, before: undefined };
    return { kind: 'too few', parameter: flag, first: use.name, last: use.last, given: use.count };
  });
  return [...mistakes, ...lacking];
}

/** The mistakes in a reading. Words that went wrong together are one mistake. */
export function readingMistakes(pieces: readonly Piece[], words: Words, uses: readonly (Use | undefined)[]): Mistake[] {
  const mistakes: Mistake[] = [];
  const word = (index: number) => words.list[index] as Token;
  const isFlag = (index: number) => words.marks?.get(word(index))?.textOnly === 'unknown flag';
  let greedy = uses.findLast((use) => use?.surplus);

  for (let index = 0; index < pieces.length; index++) {
    const piece = pieces[index] as Piece;
    const { move, from, value } = piece;
    const parameter = piece.parameter as Parameter;
    const previous = pieces[index - 1];
    let { to } = piece;
    if (move === 'stray' || absorbs(piece)) {
      const overLines = move === 'stray' || (value as Refusal).reason.sprawls;
      const joins = (a: Token, b: Token) => (overLines ? b.index === a.index + 1 : adjacent(a, b));
      for (; pieces[index + 1]?.move === 'stray' && !isFlag(to) && joins(word(to - 1), word(to)); index++) to++;
    }
    const [first, last] = [word(from), word(to - 1)];

    if (move === 'wrong' && value instanceof Refusal) {
      const beforeText = pieces[index + 1]?.parameter?.type.free !== undefined;
      mistakes.push({ kind: 'refused', parameter, refusal: value, first, last, beforeText, extended: to > piece.to });
    } else if (move === 'stray' && isFlag(from)) {
      mistakes.push({ kind: 'unknown flag', word: first, meant: undefined });
    } else if (move === 'stray') {
      mistakes.push({ kind: 'left over', first, last, after: preceding(first, previous, words, uses) });
    } else if (move === 'missing') {
      // A pattern's own word is worth asking for only where the value after it is there.
      if (parameter.kind === 'word' && pieces[index + 1]?.move === 'missing') continue;
      const given = parameter.list ? pieces.filter((p) => p.parameter === parameter && holdsValue(p)) : [];
      if (given[0]) {
        mistakes.push({ kind: 'too few', parameter, first: word(given[0].from), last, given: given.length });
      } else {
        const expected = value instanceof Refusal ? value.suggestion : undefined;
        mistakes.push({ kind: 'missing', parameter, before: words.list[from], expected, greedy });
        greedy = undefined;
      }
    }
  }
  return mistakes;
}

const holdsValue = ({ move }: Piece) => move === 'take' || move === 'wrong';

function preceding(
  next: Token,
  piece: Piece | undefined,
  words: Words,
  uses: readonly (Use | undefined)[],
): Preceding | undefined {
  const use = uses.find((each) => each?.last.index === next.index - 1 && each.last !== each.name);
  if (use) return { parameter: use.flag, word: use.last };
  const word = piece?.move === 'take' ? words.list[piece.to - 1] : undefined;
  return word && piece?.parameter && { parameter: piece.parameter, word };
}

// Where a flag's values end.
import { Refusal } from '../../types/contract/refusal.js';
import { isSwitch } from '../grammar/parameter.js';
import { isText, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { dropping } from '../repairs/drops.js';
import { isFlag, type Rule } from './rule.js';

export const flagKeepsItsWords: Rule = {
  name: 'a flag keeps its words',
  says: 'A flag gives no words back, so that one of its values never becomes a positional.',
  example: { parser: '<member> --notify <member…>', input: '--notify ann bob', gives: 'missing_required_argument' },
  concerns: isFlag,
  mayShorten: ({ outer }, _, { result }) => (outer && !(result instanceof Refusal) ? false : undefined),
  mayLeave: ({ outer, converted }) => (outer && converted ? false : undefined),
};

function isPlainOn({ from }: Piece, words: Words): boolean {
  const name = words.nameAt(from, false);
  return name?.kind === 'flag' && !name.negated && !words.at(from).assigned;
}

export const offAfterSwitch: Rule = {
  name: 'off after a switch',
  says: 'A lone word for no after a switch is not text, since the switch would be on.',
  example: { parser: '<text> --silent <boolean>', input: 'spam --silent off', gives: 'unexpected_argument' },
  concerns: isFlag,
  doubtReading({ pieces }, words) {
    if (!words.grammar.free) return undefined;
    const standsAlone = (at: number) =>
      at < words.list.length &&
      words.flagStop(at, false) === at + 1 &&
      words.at(at).text.length > 1 &&
      words.plays(at, 'no');
    const name = pieces.find(
      (piece) => piece.move === 'name' && isSwitch(piece.parameter) && standsAlone(piece.to) && isPlainOn(piece, words),
    );
    if (!name || !pieces.some((piece) => isText(piece) && piece.from <= name.to && name.to < piece.to))
      return undefined;
    const span = words.spanOf(name.from, name.to + 1);
    const text = `${words.at(name.from).text}=${words.at(name.to).text}`;
    return { ...dropping(name.to, words), fix: { span, text } };
  },
};

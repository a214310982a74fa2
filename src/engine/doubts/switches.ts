import { isSwitch } from '../grammar/parameter.js';
import { isText, type Mistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { dropping } from '../repairs/drops.js';

/** In `spam --silent off`, the switch would be on, and `off` would be text. */
export function offAfterSwitch(pieces: readonly Piece[], words: Words): Mistake | undefined {
  const standsAlone = (at: number) =>
    at < words.list.length &&
    words.flagStop(at, false) === at + 1 &&
    words.at(at).text.length > 1 &&
    words.plays(at, 'no');
  const name = pieces.find(
    (piece) => piece.move === 'name' && isSwitch(piece.parameter) && standsAlone(piece.to) && isPlainOn(piece, words),
  );
  if (!name || !pieces.some((piece) => isText(piece) && piece.from <= name.to && name.to < piece.to)) return undefined;
  const span = words.spanOf(name.from, name.to + 1);
  const text = `${words.at(name.from).text}=${words.at(name.to).text}`;
  return { ...dropping(name.to, words), fix: { span, text } };
}

function isPlainOn({ from }: Piece, words: Words): boolean {
  const name = words.nameAt(from, false);
  return name?.kind === 'flag' && !name.negated && !words.at(from).assigned;
}

import type { Token } from '../../lexer/token.js';
import { ambiguous } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import type { Piece } from '../grammar/grammar.js';

const NEIGHBOURS = 6;

/** Refuses each value whose type cannot tell where it ends and the text beside it begins. */
export function withDoubts(pieces: readonly Piece[], words: readonly Token[], scope: Scope): readonly Piece[] {
  let amended = pieces;
  for (const [index, { move, parameter, from, to }] of pieces.entries()) {
    const first = words[from];
    if (move !== 'take' || !parameter?.type.doubt || first?.kind !== 'word') continue;
    const textOf = (piece: Piece | undefined) =>
      piece?.parameter?.type.free
        ? words
            .slice(piece.from, piece.to)
            .filter(({ line, kind }) => line === first.line && kind === 'word')
            .map(({ text }) => text)
        : [];
    const before = textOf(pieces[index - 1]).slice(-NEIGHBOURS);
    const after = textOf(pieces[index + 1]).slice(0, NEIGHBOURS);
    if (before.length + after.length === 0) continue;
    const own = words.slice(from, to).map(({ text }) => text);
    const doubt = parameter.type.doubt({ words: own, before, after, optional: parameter.optional }, scope);
    if (!doubt) continue;
    const value = ambiguous([], { label: (m, word) => m.whereItEnds(word) });
    const [start, end] = [from - Math.max(0, doubt.before ?? 0), to + Math.max(0, doubt.after ?? 0)];
    amended = amended.with(index, { move: 'wrong', parameter, from: start, to: end, value });
  }
  return amended;
}

import type { MistakeOf, Piece } from '../grammar/piece.js';
import { Words } from '../input/words.js';
import { Descent } from '../search/descent.js';
import { Step } from '../search/step.js';

/** An edit of the words from a step on, and its price. */
export interface Edit {
  mistake: MistakeOf<'edit'>;
  /** The words to match in place of the mistake's. */
  tried: string;
  cost: number;
  /** Whether the edited words were read as the edit meant them. `length` counts them. */
  accepts(pieces: readonly Piece[], length: number): boolean;
}

/** A value that starts in the edited words may go on for this many more. */
const WORDS_AFTER = 12;
const LONGEST_WINDOW = 2000;

/**
 * The steps that an edit leads to. The edited words are matched by the same moves as any others, from the same place in
 * the grammar, until the walk is past them. May throw `Pending`.
 */
export function detour(step: Step, { mistake, tried, cost, accepts }: Edit, words: Words): Step[] {
  const { from, to } = mistake;
  const start = step.assigned?.start ?? words.at(from).start;
  let last = Math.min(words.list.length, to + WORDS_AFTER);
  while (last > to && words.at(last - 1).end - start > LONGEST_WINDOW) last--;
  const span = { start: mistake.span.start - start, end: mistake.span.end - start };
  const input = words.input.slice(start, words.at(last - 1).end).edited([{ span, text: tried }]);
  if (!input || input.text.length > 2 * LONGEST_WINDOW) return [];

  const edited = new Words(words.grammar, input, words.conversions.forEdits(), words.rules).findFlags();
  const length = edited.list.length - (last - to);
  if (length < 1) return [];

  const entry = step.at(step.to, mistake).charged(cost);
  const root = entry.at(0);
  const descent = new Descent(edited, (reached) => reached.to >= length).begin(root);
  const exits: Step[] = [];
  for (let exit = descent.run(); exit; exit = descent.run()) {
    const trail: Step[] = [];
    for (let at = exit; at !== root; at = at.parent as Step) trail.unshift(at);
    const pieces = trail.flatMap(({ piece }) => piece ?? []);
    const end = to + exit.to - length;
    if (pieces.length > 0 && exit.textSoFar === step.textSoFar && accepts(pieces, length))
      exits.push(rejoined(entry, trail, end));
    exit.open = true;
    descent.retreat();
  }
  return exits;
}

/** Copies of a detour's steps that speak of the typed words: each piece covers them all. */
function rejoined(entry: Step, trail: readonly Step[], end: number): Step {
  return trail.reduce((parent, { piece, node, count, outer, textSoFar, ended }) => {
    const copy = new Step(parent, piece && { ...piece, from: entry.to, to: end }, node, end, count);
    return Object.assign(copy, { outer, textSoFar, ended });
  }, entry);
}

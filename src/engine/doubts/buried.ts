import { isText, type Mistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';

const LONGEST_SEARCHED = 40;
/** A phrase says when only if it has a word such as `at` or `in`. In `read the Monday report`, Monday is just text. */
const LEADS = ['at', 'ahead', 'lasting'] as const;

/**
 * In `me tomorrow at 5pm to call mum`, the time is not missing: it is in the middle of the text. To ask for it would
 * lose what was typed, so it is moved to its place. May throw `Pending`.
 */
export function withBuriedValue(mistakes: Mistake[], pieces: readonly Piece[], words: Words): Mistake[] {
  const [miss, other] = mistakes;
  const text = pieces.find(isText);
  if (miss?.move !== 'miss' || other || !text?.parameter || text.to - text.from > LONGEST_SEARCHED) return mistakes;
  const { parameter } = miss;
  const isNeighbour = parameter.kind === 'argument' && Math.abs(parameter.position - text.parameter.position) === 1;
  if (!parameter.type.phrase || !isNeighbour || words.flagStop(text.from, false) < text.to) return mistakes;

  const found: [from: number, to: number][] = [];
  for (let from = text.from; from < text.to; from++) {
    const to = words.at(from).kind === 'word' && words.longestRun(parameter.type, words.at(from), false, 'undecided');
    if (!to) continue;
    found.push([from, to]);
    from = to - 1;
  }
  const [[from, to] = [0, 0], second] = found;
  const saysWhen = words.list.slice(from, to).some(({ index }) => LEADS.some((role) => words.plays(index, role)));
  if (!saysWhen || second || from === text.from || to >= text.to) return mistakes;
  // In `on weekdays at 6pm call`, the phrase is only a part of what says when.
  const [before, own, after] = [words.texts(text.from, from), words.texts(from, to), words.texts(to, text.to)];
  if (parameter.type.doubt?.({ words: own, before, after, optional: false, away: true }, words.conversions.scope))
    return mistakes;

  const goesFirst = parameter.position < text.parameter.position;
  const [start, middle, end] = goesFirst ? [text.from, from, to] : [from, to, text.to];
  const [first, last] = goesFirst ? [parameter, text.parameter] : [text.parameter, parameter];
  const place = words.place(start, end);
  const fix = { span: place.span, text: `${words.typed(middle, end)} ${words.typed(start, middle)}` };
  const swapped = { parameter: last, early: words.spanOf(start, middle), late: words.spanOf(middle, end) };
  return [{ move: 'edit', kind: 'swap', parameter: first, other: swapped, ...place, fix }];
}

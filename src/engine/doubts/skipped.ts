// An optional value that got no words, though the text seems to hold it. All of these may throw `Pending`.

import { Refusal } from '../../types/contract/refusal.js';
import { NEIGHBOURS } from '../grammar/head.js';
import { isText, type Mistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { dropping } from '../repairs/drops.js';
import { missingSpaceInText } from '../repairs/spaces.js';
import { asText } from '../report/alternatives.js';
import type { Reading, Search } from '../search/search.js';
import type { Step } from '../search/step.js';

const OPENING_MARK = /^(?:[-–—:,|=]|[-=]>)$/;
/** These tie a time to the sentence before it. */
const TIES = ['filler', 'link', 'lasting', 'until', 'after', 'before', 'hedge', 'article', 'unread'] as const;

export function valueInText({ end, pieces }: Reading, search: Search, words: Words): Mistake | undefined {
  const text = pieces.find(isText);
  if (!text || words.at(text.from).kind === 'quoted') return undefined;
  const isSkipped = ({ node: { parameter, floats }, outer, count, to }: Step) =>
    parameter?.optional &&
    !floats &&
    !outer &&
    count === 0 &&
    !parameter.type.catchAll &&
    to <= text.from &&
    !pieces.some((piece) => piece.parameter === parameter);
  const trail = end.trail();
  for (const step of trail.filter(isSkipped)) {
    const mistake =
      step.to < text.from
        ? afterLaterValue(step, text, pieces, words)
        : (afterOpener(step, text, search, words) ?? inShortText(step, text, words) ?? gluedToNext(step, words));
    if (mistake) return mistake;
  }
  const listEnd = trail.find((step) => step.to === text.from && step.count > 0 && step.refused && !step.outer);
  return listEnd && gluedToNext(listEnd, words);
}

/** The end of a step's value from a word on. */
function valueEnd({ parameter: { type }, ended }: Step, from: number, words: Words): number | undefined {
  const first = words.at(from);
  const to = first.kind === 'quoted' ? undefined : words.longestRun(type, first, ended);
  return to && !(words.convert(type, first, to, false) instanceof Refusal) ? to : undefined;
}

/** The words from `from` up to `to` are the step's value in the wrong place, or else they are text. */
function misplaced(step: Step, [from, to]: [number, number], other: Piece, text: Piece, words: Words): Mistake {
  const [place, early, late] = [words.place(step.to, to), words.spanOf(step.to, from), words.spanOf(from, to)];
  const moved = { span: place.span, text: `${words.typed(from, to)} ${words.typed(step.to, from)}` };
  const swapped = other.parameter && { parameter: other.parameter, early, late };
  const alternatives = [moved, asText(text.from, text, words)];
  return { move: 'edit', kind: 'swap', parameter: step.parameter, other: swapped, ...place, alternatives };
}

/** For a colour, a length and a text, `2 days red hello` has the two optional values in the wrong order. */
function afterLaterValue(step: Step, text: Piece, pieces: readonly Piece[], words: Words): Mistake | undefined {
  const between = pieces.filter(({ from, to }) => from >= step.to && to <= text.from);
  const areOptional = between.every(
    ({ parameter }) => parameter?.kind === 'argument' && parameter.optional && !parameter.type.catchAll,
  );
  const to = areOptional && !words.plays(text.from, 'everyday') ? valueEnd(step, text.from, words) : undefined;
  return to && between[0] ? misplaced(step, [text.from, to], between[0], text, words) : undefined;
}

/** In `bob - 2d spam`, the dash would make the length a part of the text. */
function afterOpener(step: Step, text: Piece, search: Search, words: Words): Mistake | undefined {
  const saysNothing = words.plays(text.from, 'opener') || OPENING_MARK.test(words.at(text.from).text);
  if (text.to - text.from < 2 || !saysNothing) return undefined;
  const { type } = step.parameter;
  const [opener, first] = [words.at(text.from), words.at(text.from + 1)];
  // In `please no spam`, a `no` is as likely prose.
  const isNumberOrTime = !type.named && (type.phrase || /\d/.test(first.text));
  const to = isNumberOrTime && first.line === opener.line ? valueEnd(step, first.index, words) : undefined;
  if (!to || !search.completes(step.at(first.index).take(to, undefined))) return undefined;
  const maybeSigned = !(words.conversions.exactly(type, opener, opener.text + first.text, 1) instanceof Refusal);
  const mistake = dropping(opener.index, words);
  return maybeSigned ? { ...mistake, fix: undefined } : mistake;
}

/** In `bob spam 1d 12h` and `bob ann 2d spam`, a short text holds the length, and no word ties it to that. */
function inShortText(step: Step, text: Piece, words: Words): Mistake | undefined {
  const isShort = text.to - text.from <= NEIGHBOURS && words.runEnd(text.from, false, text.to) === text.to;
  for (let from = text.from + 1; step.parameter.type.phrase && isShort && from < text.to; from++) {
    const to = /^\d/.test(words.at(from).text) ? valueEnd(step, from, words) : undefined;
    // Only a short form such as `2d` counts. `2 days` is common in ordinary sentences.
    if (!to || !/^\d.*\p{L}$/u.test(words.at(to - 1).text)) continue;
    const isTied = TIES.some((role) => words.plays(from - 1, role)) || (to < text.to && words.plays(to, 'ago'));
    return isTied ? undefined : misplaced(step, [from, to], text, text, words);
  }
  return undefined;
}

/** In `red2 days hello`, a lost space would make text of two values. */
function gluedToNext(step: Step, words: Words): Mistake | undefined {
  const mended: Step[] = [];
  words.conversions.scope.sparingly(() => missingSpaceInText(step, words, (next) => mended.push(next)), true);
  return mended[0]?.debt?.mistake;
}

import { Refusal } from '../../types/contract/refusal.js';
import { NEIGHBOURS } from '../grammar/head.js';
import type { Mistake } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { dropping } from '../repairs/plain.js';
import type { Reading, Search } from '../search/search.js';
import type { Step } from '../search/step.js';
import { isText } from './taken.js';

/** Words that say nothing in front of a number or a time. Other fillers do: `in general`, `at 5`. */
const EMPTY_OPENER = /^(?:[-–—:,|=]|[-=]>|please|pls|plz|him|her|them|only|temp)$/i;
/** Words that tie a time to the sentence before it. */
const LINK =
  /^(?:for|in|at|on|by|to|of|after|before|until|till|since|within|every|than|over|under|about|is|was|a|the|last)$/i;

/** A name is left out, since most texts would cost a look-up. */
function waitsForValue({ node: { parameter }, outer, count }: Step): boolean {
  return parameter?.optional === true && !outer && count === 0 && !parameter.type.catchAll && !parameter.type.named;
}

/** In `bob - 2d spam`, the dash would make the optional length a part of the text. May throw `Pending`. */
export function valueAfterOpener({ end, pieces }: Reading, search: Search, words: Words): Mistake | undefined {
  const text = pieces.find(isText);
  if (!text || text.to - text.from < 2 || !EMPTY_OPENER.test(words.typed(text.from, text.from + 1))) return undefined;
  const [opener, first] = [words.at(text.from), words.at(text.from + 1)];
  if (first.kind !== 'word' || first.line !== opener.line) return undefined;

  for (const step of end.trail().filter((each) => each.to === opener.index && waitsForValue(each))) {
    const { type } = step.parameter;
    // In `please no spam`, a `no` is as likely prose.
    const isNumberOrTime = type.phrase || /\d/.test(first.text);
    const to = isNumberOrTime ? words.longestRun(type, first, step.ended) : undefined;
    if (!to || words.convert(type, first, to, false) instanceof Refusal) continue;
    if (!search.completes(step.at(first.index).take(to, undefined))) continue;
    const maybeSigned = !(words.conversions.exactly(type, opener, opener.text + first.text, 1) instanceof Refusal);
    const mistake = dropping(opener.index, words);
    return maybeSigned ? { ...mistake, fix: undefined } : mistake;
  }
  return undefined;
}

/** In `bob spam 2d`, the optional length stands after a short text, and no word ties it to that. May throw `Pending`. */
export function valueAfterText({ end, pieces }: Reading, words: Words): Mistake | undefined {
  const text = pieces.find(isText);
  const length = text ? text.to - text.from : 0;
  if (!text?.parameter || length < 2 || length > NEIGHBOURS) return undefined;
  const last = words.at(text.to - 1);
  const isOneRun = words.runEnd(text.from, false, text.to) === text.to;
  if (last.kind !== 'word' || !/^\d.*\p{L}$/u.test(last.text) || LINK.test(words.at(text.to - 2).text) || !isOneRun)
    return undefined;

  const takesIt = ({ parameter: { type } }: Step) =>
    type.phrase && !(words.convert(type, last, text.to) instanceof Refusal);
  const step = end.trail().find((each) => each.to === text.from && waitsForValue(each) && takesIt(each));
  if (!step) return undefined;
  const { from, to } = text;
  const span = words.spanOf(from, to);
  const other = { parameter: text.parameter, early: words.spanOf(from, to - 1), late: words.spanOf(to - 1, to) };
  const fix = { span, text: `${last.text} ${words.typed(from, to - 1)}` };
  return { move: 'edit', kind: 'swap', parameter: step.parameter, other, from, to, span, fix };
}

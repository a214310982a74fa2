import { spanOf } from '../../diagnostics/report.js';
import { isDrop, type Mistake } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { removal } from '../repairs/drops.js';

const isSurplus = (mistake: Mistake) => mistake.move === 'surplus' || isDrop(mistake);

/** Two neighbouring mistakes as one, if they went wrong together. */
function joined(first: Mistake, second: Mistake, words: Words): Mistake | undefined {
  // A fixed word is worth asking for only where the value after it is there.
  if (first.move === 'miss' && first.parameter.kind === 'word' && second.move === 'miss') return second;
  const isRepeat = first.move === 'repeat flag';
  if (isRepeat && second.move === 'miss' && second.parameter === first.parameter) return first;
  const isRepeatedAgain = isRepeat && second.move === 'repeat flag' && first.to === second.from;
  if (isRepeatedAgain && first.fix && second.fix)
    return { ...first, to: second.to, fix: removal(first.from, second.to, words) };
  if (first.to !== second.from || !isSurplus(second)) return undefined;
  const place = { from: first.from, to: second.to, span: spanOf(first.span, second.span) };
  if (isDrop(first) && isDrop(second)) return { ...first, ...place, fix: removal(first.from, second.to, words) };
  if (isSurplus(first)) return { move: 'surplus', ...place };
  if (first.move === 'unknown flag') return { ...first, to: second.to };
  if (first.move !== 'refuse' || first.from === first.to || second.move !== 'surplus') return undefined;

  // `Smith` is a part of an unknown `Sam Smith`.
  const { parameter, refusal } = first;
  const sameLine = words.at(first.to - 1).line === words.at(second.from).line;
  const spreads = refusal.reason.coversNextWords || (parameter.type.maxWords > 1 && !refusal.is('alike') && sameLine);
  return spreads ? { ...first, ...place } : undefined;
}

/** One mistake for each thing that went wrong, in the order of the input. */
export function merged(mistakes: readonly Mistake[], words: Words): Mistake[] {
  const all: Mistake[] = [];
  for (const mistake of mistakes.toSorted((a, b) => a.span.start - b.span.start)) {
    const last = all.at(-1);
    const both = last && joined(last, mistake, words);
    if (both) all[all.length - 1] = both;
    else all.push(mistake);
  }
  return all;
}

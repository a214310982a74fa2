import { fold } from '../../diagnostics/fold.js';
import { type Token, token } from '../../lexer/token.js';
import type { Converter } from '../../types/contract/converter.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Parameter } from '../grammar/parameter.js';
import { COST } from './costs.js';
import { editing, typedTo } from './editing.js';
import { isUnderstood, nextParameters } from './plain.js';

const LONGEST_GLUED = 64;
/** Each place in a word costs a conversion, which is too much for input that has had this many mistakes. */
const MOST_MISTAKES_BEFORE = 4;

const isCostly = ({ named, authored }: Converter) => named || authored;

/** The places where a word could be two, those where one kind of character meets another first. */
function seamsOf(text: string): { at: number; clear: boolean }[] {
  const seams = Array.from({ length: text.length - 1 }, (_, index) => {
    const pair = text.slice(index, index + 2);
    return {
      at: index + 1,
      around: text.slice(index, index + 3),
      clear: /^(?:\D\d|\d\D|\p{Ll}\p{Lu}|[^-][@#<-])$/u.test(pair),
    };
  });
  const inNumber = /^(?:\d[\d.,]|[.+-]\d|\d[+-]\d|[\ud800-\udbff])/;
  return seams.filter(({ around }) => !inNumber.test(around)).sort((a, b) => Number(b.clear) - Number(a.clear));
}

/** `bob10m` */
export const missingSpace = editing('space', function* (step, word, words) {
  if (!step.refused || step.parameter.type.free || word.kind !== 'word' || isUnderstood(step)) return;
  if ((step.debt?.count ?? 0) > MOST_MISTAKES_BEFORE) return;
  const { type } = step.parameter;
  const takes = (taker: Converter, first: Token, text: string, count: number) =>
    !(words.conversions.convert(taker, first, text, count) instanceof Refusal);
  words.conversions.share();
  for (const { end, refusal } of step.refused) {
    const typed = typedTo(word, end, words);
    const glued = end === step.to + 1 ? word : words.at(end - 1);
    if (glued.kind !== 'word' || glued.text.length > LONGEST_GLUED) continue;
    const after = words.list.slice(end, words.runEnd(end - 1, step.ended, end + 3)).map(({ text }) => text);
    for (const { at, clear } of seamsOf(glued.text)) {
      const [head, tail] = [typed.slice(0, typed.length - glued.text.length + at), glued.text.slice(at)];
      const first = token('word', tail, 0, tail.length, 0);
      const headFits = () => takes(type, end === step.to + 1 ? { ...word, text: head } : word, head, end - step.to);
      const tailFits = ({ type: next }: Parameter) =>
        !next.catchAll &&
        (clear || !isCostly(next) || next !== type) &&
        [0, 1, 2, 3].some(
          (more) =>
            more < next.maxWords &&
            more <= after.length &&
            takes(next, first, [tail, ...after.slice(0, more)].join(' '), more + 1),
        );
      const restFits = () =>
        (tail.startsWith('--') && words.grammar.spellings.has(fold(tail.slice(2)))) ||
        nextParameters(step).some(tailFits);
      // The side that needs no request is asked first.
      const fits = isCostly(type) ? restFits() && headFits() : headFits() && restFits();
      if (fits) yield { to: end, text: `${head} ${tail}`, cost: COST.slip, refusal };
    }
  }
});

/** `2 d6`, `# general`. A number never gets more digits, a minus or a point that stood apart. */
export const extraSpace = editing('space', function* (step, word, words) {
  const type = step.node.parameter?.type;
  // Where one type of a `oneOf` has taken `2`, another may still take `2d6`.
  const isWrong = step.converted ? type?.members && !type.catchAll : step.refused;
  if (!type || !isWrong || type.free || word.kind !== 'word' || isUnderstood(step)) return;
  const most = words.runEnd(step.to, step.ended, step.to + Math.min(type.maxWords, 3) + 1);
  for (let to = step.to + 2; to <= most; to++) {
    const [head, tail] = [typedTo(word, to - 1, words), words.at(to - 1)];
    if (tail.kind !== 'word' || (/(?:\d|^[-–—−.,])$/.test(head) && /^\d/.test(tail.text))) continue;
    const { refusal = new Refusal({}) } = step.refused?.find(({ end }) => end === to) ?? step.refused?.at(-1) ?? {};
    yield { to, text: head + tail.text, cost: COST.slip, refusal };
  }
});

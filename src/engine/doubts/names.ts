// Where a name may be someone else's, or may be text. All of these may throw `Pending`.
import { excerpt } from '../../diagnostics/excerpt.js';
import { endsInComma } from '../../lexer/wrapping.js';
import { ambiguousName, type Candidate, type Reason, Refusal } from '../../types/contract/refusal.js';
import { isText, type Mistake, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { dropping } from '../repairs/drops.js';
import { asText } from '../report/alternatives.js';
import { isReference, mayBeginText } from '../search/leaving.js';
import type { Search } from '../search/search.js';
import { doubt, type Taken } from './taken.js';

const naming = ({ text, label }: Candidate, from: number, to: number, words: Words) => ({
  span: words.spanOf(from, to),
  text,
  label,
});

/**
 * A name is ambiguous if another run from its first word names someone else, and the rest matches that way too. That
 * run is shorter, as `Sam` in `Sam Smith`, or it is longer and nearly a name, as `Sam Smtih`.
 */
export function rivalName({ take, step, first }: Taken, search: Search, words: Words): Mistake | undefined {
  const { identities } = words.conversions.scope;
  const { parameter, from, to } = take;
  const longest = Math.max(to, step.refused?.[0]?.end ?? 0);
  const chosen = longest > from + 1 ? identities.get(take.value) : undefined;
  for (let end = longest; chosen && end > from; end--) {
    const result = words.convert(parameter.type, first, end);
    const { reason } = result instanceof Refusal ? result : {};
    const found = reason ? (end > to ? reason.nearly?.() : reason.candidates) : [identities.get(result) ?? chosen];
    const others = found?.filter(({ id }) => id !== chosen.id) ?? [];
    if (others.length === 0 || !search.completes(step.take(end, undefined))) continue;
    const [own, rivals] = [naming(chosen, from, to, words), others.map((other) => naming(other, from, end, words))];
    const { reason: why } = ambiguousName([chosen, ...others], true);
    return doubt(parameter, [from, Math.max(to, end)], why, end > to ? [...rivals, own] : [own, ...rivals], words);
  }
  return undefined;
}

/**
 * A bare name may be the first word of the text, if the person is known without it: from a mention before it, as in
 * `@pete toxic behaviour`, or from the message that is replied to, as in `ann was insulted`.
 */
export function nameOrText(
  { take, step, first, before, steps }: Taken,
  search: Search,
  words: Words,
): Mistake | undefined {
  const { parameter, from, to } = take;
  const { identities, context } = words.conversions.scope;
  const named = identities.get(take.value);
  const previous = before?.parameter === parameter && !step.outer ? words.at(before.from) : undefined;
  const followsMention = previous && isReference(previous) && !endsInComma(previous.text);
  const replied = parameter.from.includes('reply') && step.count === 0 ? context.repliedTo?.author : undefined;
  const isKnownWithout = followsMention || (replied && replied.id !== named?.id);
  if (!isKnownWithout || !named || isReference(first)) return undefined;
  const afterList = steps.find(
    ({ piece }) => piece && piece.to > to && piece.parameter?.kind !== 'flag' && piece.parameter !== parameter,
  )?.piece;
  // Text does not begin with a name and a value of the next type, as in `ann 2d spam`.
  const valueFollows = afterList?.move === 'take' && !isText(afterList);
  if (valueFollows || !mayBeginText(step, words) || !search.completes(step.leave())) return undefined;
  const [name, other] = [excerpt(words.typed(from, to)), replied && excerpt(replied.displayName)];
  const reason: Reason = {
    label: (m, word) => (other ? m.nameOrText(word, other) : m.anotherNameOrText(word)),
    notes: (m) => [other ? m.nameOrTextAdvice(name, other) : m.anotherNameAdvice(name)],
  };
  const lastOfText = afterList && isText(afterList) ? afterList : { ...take, to: words.list.length };
  return doubt(parameter, [from, to], reason, [asText(from, lastOfText, words), naming(named, from, to, words)], words);
}

/** In a reply to Sam, `!ban 2d @ann spam` and `!pay 5 to ann` may have the person in the wrong place. */
export function nameAfterValue(pieces: readonly Piece[], words: Words): Mistake | undefined {
  const { scope } = words.conversions;
  const replied = scope.context.repliedTo?.author;
  const parameter = replied && words.grammar.positionals.find(({ from, type }) => type.named && from.includes('reply'));
  const text = pieces.find((piece) => isText(piece) && piece.parameter?.kind === 'argument');
  if (!parameter || !text || pieces.some((piece) => piece.parameter === parameter)) return undefined;
  const isLed = text.to > text.from + 1 && words.plays(text.from, 'filler');
  const from = isLed ? text.from + 1 : text.from;
  const first = words.at(from);
  const to = first.kind === 'quoted' ? undefined : words.longestRun(parameter.type, first, false);
  const named = to && scope.identities.get(words.convert(parameter.type, first, to, false));
  if (!named || named.id === replied.id) return undefined;
  const other = excerpt(replied.displayName);
  const reason: Reason = { label: (m, word) => m.nameOrText(word, other), notes: (m) => [m.nameFirstAdvice(other)] };
  const start =
    pieces.find((piece) => piece.parameter?.kind === 'argument' && piece.parameter.position > parameter.position)
      ?.from ?? 0;
  const nameFirst = {
    span: words.spanOf(start, to),
    text: `${named.text} ${words.typed(start, text.from)}`.trim(),
    label: named.label,
  };
  return doubt(parameter, [from, to], reason, [nameFirst, asText(text.from, text, words)], words);
}

/** A list of names plainly goes on past a word that is none: the `and` in `bob and tom raid`, `chirs` in `bob, chirs, sam`. */
export function listGoesOn({ take, step, after }: Taken, words: Words): Mistake | undefined {
  const { parameter, to } = take;
  if (!after || !isText(after) || step.count + 1 >= parameter.max || to + 1 >= after.to) return undefined;
  const [between, next] = [words.at(to), words.at(to + 1)];
  const isAnd = between.text === '&' || words.plays(to, 'and');
  if (!isAnd && !(endsInComma(words.at(to - 1).text) && endsInComma(between.text))) return undefined;
  const end = words.longestRun(parameter.type, next, step.ended);
  if (!end || words.convert(parameter.type, next, end, false) instanceof Refusal) return undefined;
  if (isAnd) return dropping(to, words);
  const refusal = words.convert(parameter.type, between, to + 1, false);
  if (!(refusal instanceof Refusal)) return undefined;
  return { move: 'refuse', parameter, refusal, ...words.place(to, to + 1) };
}

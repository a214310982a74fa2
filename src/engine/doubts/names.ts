import { excerpt } from '../../diagnostics/excerpt.js';
import type { Token } from '../../lexer/token.js';
import { endsInComma } from '../../lexer/wrapping.js';
import { EVERYDAY } from '../../types/builtin/missed-words.js';
import { ambiguous, ambiguousName, Refusal } from '../../types/contract/refusal.js';
import type { Mistake, Piece } from '../grammar/piece.js';
import { fromOutside } from '../input/outside.js';
import type { Words } from '../input/words.js';
import { dropping } from '../repairs/plain.js';
import { mayBeginText } from '../search/moves.js';
import type { Search } from '../search/search.js';
import { isText, refused, type Taken } from './taken.js';

const isReference = ({ kind, text }: Token) => kind === 'mention' || /^(?:[@#<]|\d{5,}$)/.test(text);

/**
 * A name is ambiguous if another run from its first word names someone else, and the rest matches that way too: a
 * shorter one, as `Sam` is within `Sam Smith`, or a longer one that nearly does, as `Sam Smtih`.
 */
export function rivalName(taken: Taken, search: Search, words: Words): Mistake | undefined {
  const { take, step, first } = taken;
  const { identities } = words.conversions.scope;
  const longest = Math.max(take.to, step.refused?.[0]?.end ?? 0);
  const chosen = longest > take.from + 1 ? identities.get(take.value) : undefined;
  for (let end = longest; chosen && end > take.from; end--) {
    const result = words.convert(take.parameter.type, first, end);
    const { reason } = result instanceof Refusal ? result : {};
    const found = reason ? (end > take.to ? reason.nearly?.() : reason.candidates) : [identities.get(result) ?? chosen];
    const others = found?.filter(({ id }) => id !== chosen.id) ?? [];
    if (others.length > 0 && search.completes(step.take(end, undefined))) {
      return refused(taken, take.from, Math.max(take.to, end), ambiguousName([chosen, ...others], true), words);
    }
  }
  return undefined;
}

/** In a reply to Sam, `!warn ann was insulted` may be about either of them. */
export function nameInReply(taken: Taken, search: Search, words: Words): Mistake | undefined {
  const { take, step, first } = taken;
  const { scope } = words.conversions;
  const replied =
    take.parameter.from.includes('reply') && step.count === 0 ? scope.context.repliedTo?.author : undefined;
  const isBareName = !isReference(first);
  // Text does not begin with a name and a value of its own type, as in `ann 2d spam`.
  const valueFollows = taken.after?.move === 'take' && taken.after.parameter.kind !== 'flag' && !isText(taken.after);
  if (valueFollows || !replied || !isBareName || scope.identities.get(take.value)?.id === replied.id) return undefined;
  if (!mayBeginText(step, words) || !fromOutside(take.parameter, scope) || !search.completes(step.leave()))
    return undefined;
  const name = excerpt(words.typed(take.from, take.to));
  const refusal = ambiguous([], {
    label: (m, word) => m.nameOrText(word, excerpt(replied.displayName)),
    notes: (m) => [m.nameOrTextAdvice(name, excerpt(replied.displayName))],
  });
  return refused(taken, take.from, take.to, refusal, words);
}

/** In a reply to Sam, `!ban 2d @ann spam` and `!pay 5 to ann` may have the person in the wrong place. */
export function nameAfterValue(pieces: readonly Piece[], words: Words): Mistake | undefined {
  const { scope } = words.conversions;
  const replied = scope.context.repliedTo?.author;
  const parameter = replied && words.grammar.positionals.find(({ from, type }) => type.named && from.includes('reply'));
  const text = pieces.find((piece) => isText(piece) && piece.parameter?.kind === 'argument');
  if (!parameter || !text || pieces.some((piece) => piece.parameter === parameter)) return undefined;
  const isLed = text.to > text.from + 1 && /^(?:to|for)$/i.test(words.typed(text.from, text.from + 1));
  const from = isLed ? text.from + 1 : text.from;
  const first = words.at(from);
  const to = first.kind === 'quoted' ? undefined : words.longestRun(parameter.type, first, false);
  const named = to && scope.identities.get(words.convert(parameter.type, first, to, false));
  if (!named || named.id === replied.id) return undefined;
  const other = excerpt(replied.displayName);
  const refusal = ambiguous([], {
    label: (m, word) => m.nameOrText(word, other),
    notes: (m) => [m.nameFirstAdvice(other)],
  });
  return { move: 'refuse', parameter, refusal, from, to, span: words.spanOf(from, to) };
}

/** In `bob and tom raid`, the `and` would end a list of people, and Tom would be text. */
export function nameAfterAnd({ take, step, after }: Taken, words: Words): Mistake | undefined {
  const { type, max } = take.parameter;
  const mayGoOn = after && isText(after) && step.count + 1 < max && take.to + 1 < after.to;
  if (!mayGoOn || !/^(?:and|&)$/i.test(words.typed(take.to, take.to + 1))) return undefined;
  const next = words.at(take.to + 1);
  const end = words.longestRun(type, next, step.ended);
  if (!end || words.convert(type, next, end, false) instanceof Refusal) return undefined;
  return dropping(take.to, words);
}

/** In `@bob will not stop`, a name after a mention is an everyday word that may begin the text. May throw `Pending`. */
export function nameAfterMention(taken: Taken, search: Search, words: Words): Mistake | undefined {
  const { take, step, first, before, after } = taken;
  const previous = before?.parameter === take.parameter ? words.at(before.from) : undefined;
  const changesStyle = previous && isReference(previous) && !endsInComma(previous.text) && !isReference(first);
  const mayBeProse = take.parameter.type.sources.includes('author') && EVERYDAY.has(words.typed(take.from, take.to));
  if (
    !changesStyle ||
    !mayBeProse ||
    step.outer ||
    !isText(after) ||
    !mayBeginText(step, words) ||
    !search.completes(step.leave())
  )
    return undefined;
  const name = excerpt(words.typed(take.from, take.to));
  const refusal = ambiguous([], {
    label: (m, word) => m.anotherNameOrText(word),
    notes: (m) => [m.anotherNameAdvice(name)],
  });
  return refused(taken, take.from, take.to, refusal, words);
}

/** In `bob, chirs, sam`, the list plainly goes on past a word that is no name. */
export function nameBetweenCommas({ take, step, after }: Taken, words: Words): Mistake | undefined {
  const { parameter, to } = take;
  const mayGoOn = after && isText(after) && step.count + 1 < parameter.max && to + 1 < after.to;
  if (!mayGoOn || !endsInComma(words.at(to - 1).text) || !endsInComma(words.at(to).text)) return undefined;
  const refusal = words.convert(parameter.type, words.at(to), to + 1, false);
  if (!(refusal instanceof Refusal) || !words.longestRun(parameter.type, words.at(to + 1), step.ended))
    return undefined;
  return { move: 'refuse', parameter, refusal, from: to, to: to + 1, span: words.spanOf(to, to + 1) };
}

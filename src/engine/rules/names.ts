// Where a name may be someone else's, or may be text. A name is any value that has an identity.
import { excerpt } from '../../diagnostics/excerpt.js';
import { endsInComma } from '../../lexer/wrapping.js';
import type { Conversion } from '../../types/contract/converter.js';
import { ambiguousName, type Identity, type Reason, Refusal } from '../../types/contract/refusal.js';
import { isText, type Piece } from '../grammar/piece.js';
import type { Words } from '../input/words.js';
import { asText, undecided } from '../report/choices.js';
import { mayBeginText } from '../search/ahead.js';
import type { Step } from '../search/step.js';
import { isName, type Rule } from './rule.js';

const naming = ({ text, label }: Identity, from: number, to: number, words: Words) => ({
  span: words.spanOf(from, to),
  text,
  label,
});

const identityIn = (result: Conversion) => (result instanceof Refusal ? undefined : result.facts.identity);

export const rivalName: Rule = {
  name: 'a rival name',
  says: 'A name is asked about if a shorter run names someone else, or a longer one nearly does, and the rest still matches.',
  example: { parser: '<member> <text>', input: 'sam smith was rude', gives: 'ambiguous_value' },
  concerns: isName,
  doubtValue({ take, step, first }, words, reading) {
    const { parameter, from, to, converted } = take;
    const chosen = converted.facts.identity;
    const longest = Math.max(to, step.refused?.[0]?.end ?? 0);
    if (!chosen || longest === from + 1) return undefined;
    for (let end = longest; end > from; end--) {
      const result = words.convert(parameter.type, first, end);
      const { reason } = result instanceof Refusal ? result : {};
      const found = reason ? (end > to ? reason.nearNames?.() : reason.namesakes) : [identityIn(result) ?? chosen];
      const others = found?.filter(({ id }) => id !== chosen.id) ?? [];
      if (others.length === 0 || !reading.completes(step.past(end))) continue;
      const [own, rivals] = [naming(chosen, from, to, words), others.map((other) => naming(other, from, end, words))];
      const { reason: why } = ambiguousName([chosen, ...others], true);
      return undecided(
        parameter,
        [from, Math.max(to, end)],
        why,
        end > to ? [...rivals, own] : [own, ...rivals],
        words,
      );
    }
    return undefined;
  },
};

export const nameOrText: Rule = {
  name: 'a name or text',
  says: 'A bare name may begin the text, if a mention before it or a reply already says who is meant.',
  example: {
    parser: '<member from reply> <text>',
    input: 'ann was insulted',
    repliesTo: 'Bob',
    gives: 'ambiguous_value',
  },
  concerns: isName,
  doubtValue({ take, step, before }, words, reading) {
    const { parameter, from, to, converted } = take;
    const named = converted.facts.identity;
    if (!named || converted.isUnmistakable) return undefined;
    const previous = before?.move === 'take' && before.parameter === parameter && !step.outer ? before : undefined;
    const followsMention = previous?.converted.isUnmistakable && !endsInComma(words.at(previous.from).text);
    const mayComeFromReply = parameter.from.includes('reply') && step.count === 0;
    const replied = mayComeFromReply ? words.scope.context.repliedTo?.author : undefined;
    if (!followsMention && !(replied && replied.id !== named.id)) return undefined;

    const isAfterList = (piece: Piece) =>
      piece.to > to && piece.parameter?.kind !== 'flag' && piece.parameter !== parameter;
    const next = reading.pieces.find(isAfterList);
    // Text does not begin with a name and a value of the next type, as in `ann 2d spam`.
    const valueFollows = next?.move === 'take' && !isText(next);
    if (valueFollows || !mayBeginText(step, words) || !reading.completes(step.leave())) return undefined;

    const [name, other] = [excerpt(words.typed(from, to)), replied && excerpt(replied.displayName)];
    const reason: Reason = {
      label: (m, word) => (other ? m.nameOrText(word, other) : m.anotherNameOrText(word)),
      notes: (m) => [other ? m.nameOrTextAdvice(name, other) : m.anotherNameAdvice(name)],
    };
    const lastOfText = next && isText(next) ? next : { ...take, to: words.list.length };
    const choices = [asText(from, lastOfText, words), naming(named, from, to, words)];
    return undecided(parameter, [from, to], reason, choices, words);
  },
};

const MOST_NAMES = 4;

/** Where the name ends that stands at a word, or after an `and` there. With no name, it is that word. */
function endOfName(from: number, stop: number, { parameter: { type }, ended }: Step, words: Words): number {
  const at = from + 1 < stop && words.plays(from, 'listEnd') ? from + 1 : from;
  const end = at < stop && words.longestRun(type, words.at(at), ended);
  return end && identityIn(words.convert(type, words.at(at), end, false)) ? end : from;
}

export const oneNameTooMany: Rule = {
  name: 'one name too many',
  says: 'A text does not begin with `and` and another name. Nor is it only more names, after a comma or a mention.',
  example: { parser: '<member> <text>', input: 'ann and bob were rude', gives: 'invalid_argument_amount' },
  concerns: isName,
  doubtValue({ take, step, after }, words) {
    const { parameter, from, to, converted } = take;
    if (!converted.facts.identity || after === undefined || !isText(after)) return undefined;
    const isJoined = words.plays(to, 'listEnd');
    const isMention = (at: number) => words.at(at).kind === 'mention' || words.at(at).text.startsWith('@');
    if (!isJoined && !endsInComma(words.at(to - 1).text) && !(isMention(from) && isMention(to))) return undefined;
    let end = isJoined ? endOfName(to, after.to, step, words) : to;
    // Any text may follow a comma, and its words are not worth a request.
    words.scope.sparingly(() => {
      for (let more = 0; more < MOST_NAMES; more++) end = endOfName(end, after.to, step, words);
    }, false);
    if (end === to || (!isJoined && end < after.to)) return undefined;
    const refusal = new Refusal({
      code: 'invalid_argument_amount',
      label: (m, word) => m.onlyOneName(word),
      notes: (m) => [m.oneAtATime, m.quoteToMakeText(excerpt(words.typed(to, end)))],
    });
    return { move: 'refuse', parameter, refusal, ...words.place(from, end), choices: [] };
  },
};

export const nameAfterValue: Rule = {
  name: 'a name after a value',
  says: 'In a reply, a text that begins with the name of someone else is asked about.',
  example: {
    parser: '<member from reply> <duration> <text>',
    input: '2d @ann spam',
    repliesTo: 'Bob',
    gives: 'ambiguous_value',
  },
  concerns: ({ from }) => from.includes('reply'),
  doubtReading({ pieces }, words) {
    const replied = words.scope.context.repliedTo?.author;
    const parameter =
      replied && words.grammar.positionals.find(({ from, type }) => type.searches && from.includes('reply'));
    if (!parameter || pieces.some((piece) => piece.parameter === parameter)) return undefined;
    const text = pieces.find((piece) => isText(piece) && piece.parameter?.kind === 'argument');
    if (!text) return undefined;
    // `!pay 5 to ann`
    const isLed = text.to > text.from + 1 && words.plays(text.from, 'filler');
    const from = isLed ? text.from + 1 : text.from;
    const first = words.at(from);
    const to = first.kind === 'quoted' ? undefined : words.longestRun(parameter.type, first, false);
    const named = to && identityIn(words.convert(parameter.type, first, to, false));
    if (!named || named.id === replied.id) return undefined;

    const other = excerpt(replied.displayName);
    const reason: Reason = { label: (m, word) => m.nameOrText(word, other), notes: (m) => [m.nameFirstAdvice(other)] };
    const isLater = (piece: Piece) =>
      piece.parameter?.kind === 'argument' && piece.parameter.position > parameter.position;
    const start = pieces.find(isLater)?.from ?? 0;
    const nameFirst = {
      span: words.spanOf(start, to),
      text: `${named.text} ${words.typed(start, text.from)}`.trim(),
      label: named.label,
    };
    return undecided(parameter, [from, to], reason, [nameFirst, asText(text.from, text, words)], words);
  },
};

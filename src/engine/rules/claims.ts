// A claim is a run of words that a type refuses, though they were meant for it. It gets a report, even where the
// argument is optional.
import { Refusal } from '../../types/contract/refusal.js';
import type { Words } from '../input/words.js';
import { claimOf, endOfValue, fitsAny, isSatisfied, mayBeginText, wordAt } from '../search/ahead.js';
import type { Step } from '../search/step.js';
import type { Rule } from './rule.js';

const MOST_CHOICES = 3;

export const quotesMakeText: Rule = {
  name: 'quotes make text',
  says: 'A quoted word is no near miss, unless it is a name that needs its quotes.',
  example: { parser: '[duration] <text>', input: '"1wek" spam', gives: ['-', '"1wek" spam'] },
  isClaim: (step, words, { refusal }) =>
    wordAt(step, words)?.kind === 'quoted' && !refusal.reason.holdsInQuotes ? false : undefined,
};

function restNeeds({ following, to, ended, outer }: Step, words: Words): boolean {
  const left = words.dashesStop(to, ended) - to;
  return !outer && left <= following.fewest && following.most < Number.POSITIVE_INFINITY;
}

export const restNeedsTheWords: Rule = {
  name: 'the rest needs the words',
  says: 'An optional value gives up a near miss if the arguments after it need every word that is left.',
  example: { parser: '[duration] <word>', input: '1wek', gives: ['-', '1wek'] },
  mayLeave: (step, words) => (step.refused && restNeeds(step, words) ? true : undefined),
};

export const nextValueFits: Rule = {
  name: 'the next value fits',
  says: 'Words that are right for the next argument are no near miss for this one.',
  example: { parser: '[duration] [int] [text]', input: '10 spam', gives: ['-', '10', 'spam'] },
  isClaim(step, words, { end, refusal }) {
    const word = refusal.is('alike') && !refusal.is('understood') ? wordAt(step, words) : undefined;
    return word && fitsAny(step.takers, word, step, words, end) ? false : undefined;
  },
};

export const nearMissBeforeValue: Rule = {
  name: 'a near miss before a value',
  says: 'A word that is only weakly like an optional value is asked about if the next value follows it.',
  example: { parser: '[member] [duration] <text>', input: 'tomm 2d spam', gives: 'not_found' },
  surerRefusal(step, words) {
    const { to, ended, parameter } = step;
    const last = step.refused?.at(-1);
    if (!last || last.end > to + 1 || step.outer || step.node.place || parameter.lazy) return undefined;
    const later = step.following.first.filter(({ type }) => !type.catchAll);
    const hasNextWord = words.at(to).kind === 'word' && words.runEnd(to, ended, to + 2) > last.end;
    if (later.length === 0 || !hasNextWord || !isSatisfied(step, words)) return undefined;
    if (restNeeds(step, words) || claimOf(step, words)) return undefined;

    const { end, refusal } = last;
    // To look for the near misses of a name costs more than all the rest, so that is asked last.
    if (!parameter.type.searches && refusal.weakSuggestions.length === 0) return undefined;
    // In `that is odd`, nobody means `is` as Icelandic.
    const isProse = !later.some(({ type }) => type.movable) && words.plays(end, 'everyday');
    const beginsValue = (at: number) => later.some(({ type }) => endOfValue(type, words.at(at), ended, words) > 0);
    const meant =
      !isProse && beginsValue(end) && !beginsValue(to) ? refusal.weakSuggestions.slice(0, MOST_CHOICES) : [];
    if (meant.length === 0) return undefined;
    // The person chooses, since `spam 2d` is no try at Sam.
    const surer = new Refusal({
      ...refusal.reason,
      sure: 'alike',
      suggestWeakly: undefined,
      choices: () => meant.map((text) => ({ text })),
      notes: (m) => [m.eitherFix(meant)],
    });
    return { end, refusal: surer };
  },
};

export const nearKeywordIsChoice: Rule = {
  name: 'a near keyword is a choice',
  says: 'A near miss of an optional keyword may as well begin the text, so the person chooses.',
  example: {
    parser: '[=because] <text>',
    input: 'becuase of spam',
    gives: 'expected_word',
    offers: ['because of spam', '"becuase of spam"'],
  },
  surerRefusal(step, words) {
    if (step.parameter.kind !== 'word' || !mayBeginText(step, words)) return undefined;
    const near = step.refused?.find(({ refusal }) => refusal.suggestions.length > 0);
    if (!near) return undefined;
    const { reason, suggestions } = near.refusal;
    const choices = () => suggestions.map((text) => ({ text }));
    return {
      end: near.end,
      refusal: new Refusal({ ...reason, sure: 'alike', suggest: undefined, suggestWeakly: undefined, choices }),
    };
  },
};

export const nearMissIsReported: Rule = {
  name: 'a near miss is reported',
  says: 'An optional value is not skipped for words that look like it.',
  example: { parser: '[duration] <text>', input: '1wek spam', gives: 'incorrect_argument_type' },
  isClaim: (_step, _words, { refusal }) => refusal.is('alike') || undefined,
  mayLeave: (step, words) => (claimOf(step, words) ? false : undefined),
};

// Whether a value has words that its type would take.
import type { Token } from '../../lexer/token.js';
import { pronounIn } from '../input/outside.js';
import { fitsAny, isSatisfied, mayBeginText, wordAt } from '../search/ahead.js';
import { mayBePassed, type Rule } from './rule.js';

export const membersInOrder: Rule = {
  name: 'members in order',
  says: 'In a `oneOf`, an earlier type goes before a later one that would take more words.',
  example: { parser: '<int|duration> <text>', input: '5 minutes left', gives: ['5', 'minutes left'] },
  concerns: ({ type }) => type.members !== undefined,
  firstEnd(step, words) {
    const { type } = step.parameter;
    if (!type.members) return undefined;
    const first = wordAt(step, words) as Token;
    for (const member of type.members) {
      if (member.free) break;
      const end = words.longestRun(member, first, step.ended);
      // The longest run is tried first anyway.
      if (end !== undefined) return !type.free && end === words.longestRun(type, first, step.ended) ? undefined : end;
    }
    return undefined;
  },
};

export const pronounMayBeText: Rule = {
  name: 'a pronoun may be text',
  says: '`me` and `here` are no values where they could begin the text.',
  example: { parser: '[member] <text>', input: 'me too', gives: ['-', 'me too'] },
  mayReadPronoun(step, words) {
    // To learn whether the argument may be left out takes a call of its sources, which only a pronoun is worth.
    const letters = () => wordAt(step, words)?.text.replace(/\P{L}/gu, '') ?? '';
    if (step.parameter.from.length > 0 && !pronounIn(letters(), words.scope)) return false;
    return mayBeginText(step, words) ? false : undefined;
  },
};

export const everydayWordIsText: Rule = {
  name: 'an everyday word is text',
  says: 'A value that may be left out leaves everyday words to the next argument, if that can use them.',
  example: { parser: '[int] <text>', input: 'one more thing', gives: ['-', 'one more thing'] },
  concerns: mayBePassed,
  mayTake(step, words, { converted }) {
    const { optional, from } = step.parameter;
    const isNeeded = !optional && from.length === 0 && step.count === 0;
    if (isNeeded || step.outer || !converted.isEveryday(words.scope) || !isSatisfied(step, words)) return undefined;
    const word = words.at(step.to);
    if (word.kind !== 'word') return undefined;
    const isOfUse =
      step.node.place !== undefined ||
      step.takers.some(({ type }) => type.catchAll) ||
      fitsAny(step.takers, word, step, words);
    return isOfUse ? false : undefined;
  },
};

export const clearValueIsKept: Rule = {
  name: 'a clear value is kept',
  says: 'A keyword, or a value that can hardly be text, is not given to a text that has no other words.',
  example: { parser: '[duration] <text>', input: '2d', gives: 'missing_required_argument' },
  mayLeave(step, words) {
    const { converted, parameter } = step;
    if (!converted) return undefined;
    // In a reply, a name that is taken for text would turn the command on the person replied to.
    const isClear = converted.isUnmistakable || (converted.facts.identity && parameter.from.includes('reply'));
    const isKept = parameter.kind === 'word' || (isClear && mayBeginText(step, words));
    return isKept && !fitsAny(step.takers, words.at(step.to), step, words) ? false : undefined;
  },
};

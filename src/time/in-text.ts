// Whether a time that stands among other words was meant as the value, or is a part of the sentence.
import { hasRole } from '../vocabulary/chat-words.js';
import type { Beside } from './boundary.js';
import type { Slots } from './grammar/symbols.js';
import { has } from './grammar/tags.js';

/** These tie a time to the sentence before it: `spammed for 2d`. */
const TIES = ['filler', 'link', 'lasting', 'until', 'after', 'before', 'hedge', 'article', 'unread'] as const;

/** For a page and a query, `1984` is the query, though it could be a length. */
export const isMoreThanNumber = (typed: string): boolean => !/^\d+$/.test(typed);

/** Where it may be left out, only a short form such as `2d` counts. `2 days` is common in ordinary sentences. */
function isStrayShortForm({ words, before, after, line }: Beside): boolean {
  const { context } = line.scope;
  const isShortForm = /^\d/.test(words[0] ?? '') && /^\d.*\p{L}$/u.test(words.at(-1) ?? '');
  const isTied = TIES.some((role) => hasRole(role, before.at(-1) ?? '', context));
  return isShortForm && !isTied && !hasRole('ago', after[0] ?? '', context);
}

/** `spam for 2 days please` asks for something, and does not tell what happened. */
const isRequest = ({ after, line }: Beside) =>
  after.length > 0 && after.every((word) => hasRole('opener', word, line.scope.context));

/** `buy a 2 day pass`, `say now or never`, `get 1/2 gallon` and `read the Monday report` do not say when. */
function saysWhen(slots: Slots, { words, before, line, text }: Beside): boolean {
  const kinds = Object.keys(slots).join();
  if (slots.instant === 'now' || /^\d\/\d$/.test(text)) return false;
  if (kinds === 'shift') return !has(line.tags.at(0), 'lasting') && slots.shift?.direction !== undefined;
  const describesThing = [before.at(-1) ?? '', ...words].some((word) =>
    hasRole('determiner', word, line.scope.context),
  );
  return !(kinds === 'weekday' && describesThing);
}

/** For a date. */
export function isMomentMeant(beside: Beside): boolean {
  const { optional, line, text } = beside;
  return optional ? isStrayShortForm(beside) : line.slotsUpTo(text.length).some((slots) => saysWhen(slots, beside));
}

/** For a duration. One that is needed has a word such as `for` or `in`, or else the short form. */
export function isLengthMeant(beside: Beside): boolean {
  const { optional, line, text } = beside;
  const isLed = !optional && line.readings('span', text.length).some(({ value }) => value.lead);
  return isLed || isRequest(beside) || isStrayShortForm(beside);
}

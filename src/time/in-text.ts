// Whether a time that stands among other words was meant as the value, or is a part of the sentence.
import type { Surroundings } from '../types/contract/converted.js';
import type { Scope } from '../types/contract/scope.js';
import { hasRole } from '../vocabulary/chat-words.js';

/** These tie a time to the sentence before it: `spammed for 2d`. */
const TIES = ['filler', 'link', 'lasting', 'until', 'after', 'before', 'hedge', 'article', 'unread'] as const;
/** A phrase says when only if it has one of these. In `read the Monday report`, Monday is just text. */
const LEADS = ['at', 'ahead', 'lasting'] as const;

/** For a page and a query, `1984` is the query, though it could be a length. */
export const isMoreThanNumber = (typed: string): boolean => !/^\d+$/.test(typed);

export function isMeantInText({ words, before, after, optional }: Surroundings, { context }: Scope): boolean {
  if (!optional) return words.some((word) => LEADS.some((role) => hasRole(role, word, context)));
  // Only a short form such as `2d` counts. `2 days` is common in ordinary sentences.
  const isShortForm = /^\d/.test(words[0] ?? '') && /^\d.*\p{L}$/u.test(words.at(-1) ?? '');
  const isTied = TIES.some((role) => hasRole(role, before.at(-1) ?? '', context));
  return isShortForm && !isTied && !hasRole('ago', after[0] ?? '', context);
}

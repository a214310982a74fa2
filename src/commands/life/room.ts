import { personOf } from '../incoming.js';
import type { Life } from './life.js';

/** A question is open about it, or an open question rests on it. */
const isAwaited = (life: Life) => life.interview !== undefined || life.answerTo?.life.interview !== undefined;

/**
 * The message to forget when too many wait, of a list that starts with the oldest. A report goes before any question,
 * and the person who has the most loses one. So whoever floods the bot pushes out only their own.
 */
export function firstToForget(waiting: ReadonlySet<Life>): Life | undefined {
  const [oldest] = waiting;
  if (oldest?.isTooOld) return oldest;
  const reported = [...waiting].filter((life) => !isAwaited(life));
  // An answer must stay for as long as its question, so that its deletion is heard.
  const candidates = reported.length > 0 ? reported : [...waiting].filter(({ interview }) => interview);
  const people = candidates.map(({ incoming }) => personOf(incoming));
  const counts = new Map<string, number>();
  for (const person of people) counts.set(person, (counts.get(person) ?? 0) + 1);
  const most = Math.max(...counts.values());
  return candidates[people.findIndex((person) => counts.get(person) === most)];
}

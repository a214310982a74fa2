import { DefinitionError } from '../../diagnostics/errors.js';
import { Recent } from '../../types/contract/recent.js';

const PEOPLE = 5_000;

/** Counts each person's error replies, so that nobody can make the bot flood a chat. */
export class ErrorLimit {
  private readonly sent = new Recent<number[]>(PEOPLE);

  constructor(
    private readonly replies = 5,
    private readonly per = 10_000,
  ) {
    if (!(replies >= 0 && per >= 0)) {
      throw new DefinitionError('errorLimit must be false, a number of replies, or { replies: 5, per: 10_000 }.');
    }
  }

  /** Counts a reply, if there is room for one. */
  allows(person: string, now: number): boolean {
    const times = this.sent.get(person)?.filter((time) => now - time < this.per) ?? [];
    if (times.length >= this.replies) return false;
    this.sent.set(person, [...times, now]);
    return true;
  }
}

import type { Person } from '../types/contract/platform.js';
import { Recent } from '../types/contract/recent.js';

/**
 * The people who were seen last in each chat, for a platform that cannot list them.
 *
 * @example
 * const seen = new SeenPeople({ chats: 500, people: 250 });
 * seen.note(channel.id, [author]);
 */
export class SeenPeople<T extends Person = Person> {
  private readonly chats: Recent<Map<string, T>>;
  private readonly mostPeople: number;

  /** It remembers so many `people` in each of at least so many `chats`. */
  constructor({ chats, people }: { chats: number; people: number }) {
    this.chats = new Recent(chats);
    this.mostPeople = people;
  }

  note(chat: string, people: Iterable<T>): void {
    const seen = this.chats.keep(chat, () => new Map());
    for (const person of people) {
      seen.delete(person.id);
      seen.set(person.id, person);
    }
    for (const oldest of seen.keys()) {
      if (seen.size <= this.mostPeople) break;
      seen.delete(oldest);
    }
  }

  /** Each person as they were last seen. The latest comes last. */
  in(chat: string): T[] {
    return [...(this.chats.get(chat)?.values() ?? [])];
  }
}

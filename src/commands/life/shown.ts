import type { Sent } from '../incoming.js';

const isSent = (given: unknown): given is Sent => typeof (given as Partial<Sent> | undefined)?.id === 'string';

/** What the bot has said about a message that has not run. The answers to a new reading take the place of the old. */
export class Shown {
  /** The answers to the latest reading. */
  private fresh: Sent[] = [];
  /** Those to earlier readings that nothing has replaced yet. */
  private stale: Sent[] = [];

  get isAnswered(): boolean {
    return this.fresh.length > 0;
  }

  get latest(): Sent | undefined {
    return this.fresh.at(-1);
  }

  /** The old answer that the next one should replace. */
  get replaceable(): Sent | undefined {
    return this.stale[0];
  }

  has(id: string): boolean {
    return this.fresh.some((each) => each.id === id);
  }

  /** Notes what a platform's `reply` or `reject` gave. */
  note(given: unknown): void {
    const sent = [given].flat().filter(isSent);
    this.stale = this.stale.filter((old) => !sent.some(({ id }) => id === old.id));
    this.fresh.push(...sent);
  }

  /** Makes ready for another reading. */
  outdate(): void {
    this.stale.push(...this.fresh.splice(0));
  }

  /** Deletes the old answers. After a press, a report that can lose its buttons stays, and tells the others what ran. */
  async clear(wasPressed = false): Promise<void> {
    const remove = async (old: Sent) => await (wasPressed && old.removeButtons ? old.removeButtons() : old.delete?.());
    await Promise.all(this.stale.splice(0).map(remove));
  }
}

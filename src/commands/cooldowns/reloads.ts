// A reload runs a command's file again, and so makes a new cooldown with an empty count. The router remembers the old one.
import { Recent } from '../../types/contract/recent.js';
import type { Check } from '../context.js';
import { type AnyCommand, INSIDE, leafOf, nameOf, type Path, pathsUnder } from '../definition.js';
import type { Settings } from '../routing/settings.js';
import type { MemoryStore } from './memory-store.js';

const PLACES = 5_000;

/** A cooldown's count, and the command that was in the router when it was last used. */
interface Kept {
  store: MemoryStore;
  command: AnyCommand;
}

/** For each router: the counts by a command's name and the limit. A command may have the same limit twice. */
const keptByRouter = new WeakMap<Settings, Recent<Kept[]>>();

/** Lets one cooldown take over the count of the one that it replaces. */
export class Reloads {
  private readonly seen = new WeakMap<Settings, WeakSet<AnyCommand>>();

  /** `limit` describes the cooldown's options. One whose options have changed starts with an empty count. */
  constructor(
    private readonly check: Check,
    private readonly store: MemoryStore,
    private readonly limit: string,
  ) {}

  /** Called before each look at the count. It does its work once for each command. */
  notice(settings: Settings, called: Path): void {
    const seen = this.seen.get(settings) ?? new WeakSet();
    if (seen.has(leafOf(called))) return;
    const holders = pathsUnder(settings.table.commands).filter((path) =>
      leafOf(path)[INSIDE].checks.includes(this.check),
    );
    // A cooldown inside another check cannot be found in the definitions, so it goes by the command that was called.
    for (const path of holders.length > 0 ? holders : [called]) {
      this.keepUnder(settings, path);
      seen.add(leafOf(path));
    }
    this.seen.set(settings, seen.add(leafOf(called)));
  }

  private keepUnder(settings: Settings, path: Path): void {
    const { store } = this;
    const places = keptByRouter.get(settings) ?? new Recent<Kept[]>(PLACES);
    keptByRouter.set(settings, places);
    const all = places.keep(`${nameOf(path)}\n${this.limit}`, () => []);
    const wasRemoved = ({ command }: Kept) => !settings.table.commands.has(command) && command !== settings.help;
    const earlier = all.find((kept) => kept.store === store) ?? all.find(wasRemoved);
    const kept = { store, command: path[0] as AnyCommand };
    if (!earlier) return void all.push(kept);
    store.continueFrom(earlier.store);
    Object.assign(earlier, kept);
  }
}

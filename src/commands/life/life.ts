// One message, from its arrival until it has run or never will:
//
//     reading ──► waiting (a report, a question or a confirmation)   ──► ran | withdrawn | expired
//        ▲           │
//        └───────────┘ an edit, a press or an answer
//
// Readings take turns. An edit or a deletion cannot wait for its turn, since a handler might start meanwhile: it makes
// the reading under way out of date at once, and that reading looks again just before the handler starts.
import type { Awaitable } from '../../types/contract/awaitable.js';
import type { AnyCommand } from '../definition.js';
import type { Correction, Incoming } from '../incoming.js';
import type { Asking } from './asking.js';
import { Shown } from './shown.js';

/** How long a rejected message can be edited, and its buttons pressed. */
const RETRY_WINDOW = 5 * 60_000;

/** A file's ID can differ between two events about the same file. */
const filesOf = ({ attachments = [] }: Incoming) => attachments.map(({ name, size }) => [name, size]);

/** What a message says. A link preview, a pin or a reaction can be an edit too, and changes none of it. */
const gistOf = (incoming: Incoming) =>
  JSON.stringify([
    incoming.text,
    incoming.mentions ?? [],
    incoming.marks ?? [],
    incoming.quoted ?? false,
    filesOf(incoming),
  ]);

export const messageIdIn = (buttonId: string): string => buttonId.slice(buttonId.indexOf(':') + 1);

export class Life {
  end: 'ran' | 'withdrawn' | 'expired' | undefined = undefined;
  /** It goes up when an edit, say, overtakes what was read so far. A reading of an older version runs and says nothing. */
  version = 0;
  /** The command that it was last read as. */
  command: AnyCommand | undefined = undefined;
  /** The questions about it, or its confirmation, until their answers have been used. */
  interview: Asking | undefined = undefined;
  /** What its latest buttons mean, by their IDs: a command to run under a report, and yes or no under a confirmation. */
  offers: ReadonlyMap<string, Correction | boolean> | undefined = undefined;
  /** If this message answered a question: the command that asked, which an edit or a deletion of this one cancels. */
  answerTo: { life: Life; interview: Asking } | undefined = undefined;
  readonly shown = new Shown();
  private readonly since = Date.now();
  private gist: string;
  private lastTurn: Promise<void> | undefined = undefined;

  /** `incoming` is the message as it was last edited. */
  constructor(public incoming: Incoming) {
    this.gist = gistOf(incoming);
  }

  /** A message does not grow too old while it is being read, or while a question depends on it. */
  get isTooOld(): boolean {
    const isInUse = this.lastTurn !== undefined || this.interview !== undefined || this.answerTo !== undefined;
    return !isInUse && Date.now() - this.since > RETRY_WINDOW;
  }

  /** Gives the message new buttons in place of its old ones. Each has a label and a meaning. */
  offer(buttons: readonly (readonly [string, Correction | boolean])[]): { id: string; label: string }[] {
    // The ID is no secret, since the presser is checked. It only has to differ from those of earlier buttons.
    const token = Math.random().toString(36).slice(2, 9).padEnd(7, '0');
    const idOf = (index: number) => `${token}${index}:${this.incoming.messageId}`;
    this.offers = new Map(buttons.map(([, meaning], index) => [idOf(index), meaning]));
    return buttons.map(([label], index) => ({ id: idOf(index), label }));
  }

  isAt(version: number): boolean {
    return this.end === undefined && this.version === version;
  }

  isChangedBy(edited: Incoming): boolean {
    return gistOf(edited) !== this.gist;
  }

  reword(edited: Incoming): void {
    this.gist = gistOf(edited);
    this.incoming = edited;
  }

  /** Handles an event after those before it. With none before it, it starts at once. */
  async inTurn<T>(event: () => Awaitable<T>): Promise<T> {
    const before = this.lastTurn;
    let pass = () => {};
    const turn = new Promise<void>((resolve) => {
      pass = resolve;
    });
    this.lastTurn = turn;
    if (before) await before;
    try {
      return await event();
    } finally {
      if (this.lastTurn === turn) this.lastTurn = undefined;
      pass();
    }
  }
}

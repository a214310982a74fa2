import { clockOf } from '../../types/contract/context.js';
import { Recent } from '../../types/contract/recent.js';
import type { Incoming, Sent } from '../incoming.js';
import type { Call } from '../running/call.js';
import type { Invocation } from '../running/invocation.js';

/** A question that has arrived in the chat. `sentAt` is by the platform's clock. */
export interface Question {
  readonly sentAt: number | undefined;
}

/** How things stood when a message of the person who was asked reached the router. It may be read much later. */
export interface Arrival {
  readonly at: number;
  readonly openQuestion: Question | undefined;
  /** An earlier message had the same album. */
  readonly isOfKnownAlbum: boolean;
}

const ALBUMS_KEPT = 10;

/** A command that waits for its caller's next message: for a missing value, or for a yes. */
export abstract class Asking {
  /** The open question. There is none while the next is on its way. */
  question: Question | undefined = undefined;
  /** The bot's message with the latest question, where the platform tells of it. */
  sent: Sent | undefined = undefined;
  private readonly albums: Recent<true>;
  private waitingSince = 0;
  private timer: ReturnType<typeof setTimeout> | undefined = undefined;

  /**
   * `first` is the call that the command came with. The person has `timeout` milliseconds for each answer.
   * `earlier` is the interview that asked for some of the values, if there was one.
   */
  constructor(
    readonly first: Call,
    readonly invocation: Invocation,
    private readonly timeout: number,
    private readonly earlier?: Asking,
  ) {
    // The rest of an album that answered the last question is no answer to this one either.
    this.albums = earlier?.albums ?? new Recent(ALBUMS_KEPT);
  }

  /** Whether all has been answered, so that the command can run. */
  abstract get isComplete(): boolean;
  /** Whether another answer is awaited. */
  abstract get isAsking(): boolean;
  /** The command with its answers, as something to run. */
  abstract get completed(): Invocation;
  abstract nextQuestion(call: Call): string;

  /** Whether the command still rests on the answers that were given to `earlier`. */
  restsOn(earlier: Asking): boolean {
    return earlier === this || (this.earlier?.restsOn(earlier) ?? false);
  }

  noteArrival({ album }: Incoming): Arrival {
    const isOfKnownAlbum = album !== undefined && this.albums.get(album) === true;
    if (album !== undefined) this.albums.set(album, true);
    return { at: Date.now(), openQuestion: this.question, isOfKnownAlbum };
  }

  /** `onTimeout` gets the means to see, when its turn has come, whether an answer was there first. */
  startTimer({ context }: Call, onTimeout: (isStillDue: () => boolean) => void): void {
    this.stopTimer();
    this.waitingSince = clockOf(context);
    const timer = setTimeout(() => onTimeout(() => this.timer === timer), this.timeout);
    // An open question does not keep the process alive. A browser's timer is a number.
    timer.unref?.();
    this.timer = timer;
  }

  stopTimer(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  /** Whether an answer came too late by the context's clock, which a test may move without any timer. */
  isOverdue({ context }: Call, at: number): boolean {
    return (context.now?.getTime() ?? at) - this.waitingSince > this.timeout;
  }
}

import type { AnyCommand } from '../definition.js';
import type { Incoming } from '../incoming.js';
import { Confirmation } from './confirmation.js';
import type { Life } from './life.js';
import { firstToForget } from './room.js';

/** One of them expires to make room for one more. */
const MOST_WAITING = 1000;
/** Only checks or middleware that never end can make this many. */
const MOST_FOLLOWED = 10_000;

/** One person in one channel. */
export type Place = Pick<Incoming, 'author' | 'identity' | 'channel'>;

const placeOf = ({ author, identity, channel }: Place) => `${author.id}\n${identity ?? ''}\n${channel?.id ?? ''}`;

/** The messages of one router that may still run, and who has been asked a question about one. */
export class Lives {
  private readonly byId = new Map<string, Life>();
  private readonly byPlace = new Map<string, Life>();
  private readonly waiting = new Set<Life>();

  /** From now on, an edit or a deletion of the message is heard. */
  follow(life: Life): void {
    const { messageId } = life.incoming;
    if (messageId === undefined) return;
    const [oldest] = this.byId.size >= MOST_FOLLOWED ? this.byId.values() : [];
    for (const other of [this.byId.get(messageId), oldest]) if (other) this.finish(other, 'expired');
    this.byId.set(messageId, life);
  }

  find(messageId: string | undefined): Life | undefined {
    const life = messageId === undefined ? undefined : this.byId.get(messageId);
    if (life?.isTooOld) this.finish(life, 'expired');
    return life?.end ? undefined : life;
  }

  /** The messages with an ID that may still run. */
  followed(): Incoming[] {
    return [...this.byId.values()].map(({ incoming }) => incoming);
  }

  inChannels(ids: readonly string[]): Life[] {
    return [...this.byId.values()].filter(({ incoming: { channel } }) => channel && ids.includes(channel.id));
  }

  wait(life: Life): void {
    if (life.end) return;
    this.waiting.add(life);
    const surplus = this.waiting.size > MOST_WAITING ? firstToForget(this.waiting) : undefined;
    if (surplus) this.finish(surplus, 'expired');
  }

  /** The message whose question awaits this person here. */
  askerOf(place: Place): Life | undefined {
    return this.byPlace.size > 0 ? this.byPlace.get(placeOf(place)) : undefined;
  }

  /** A person has one question at a time in a channel, so this ends any other. */
  awaitAnswer(life: Life): void {
    this.interrupt(life.incoming);
    this.byPlace.set(placeOf(life.incoming), life);
    this.wait(life);
  }

  /** No later message is an answer. One that came before is still read. */
  stopAsking(life: Life): void {
    if (this.askerOf(life.incoming) === life) this.byPlace.delete(placeOf(life.incoming));
  }

  /** The person has gone on to another command. */
  interrupt(place: Place): void {
    const life = this.askerOf(place);
    if (!life) return;
    const { interview } = life;
    this.stopAsking(life);
    void life.inTurn(() => life.interview === interview && this.endInterview(life));
  }

  endInterview(life: Life): void {
    this.stopAsking(life);
    const { interview } = life;
    interview?.stopTimer();
    if (interview instanceof Confirmation) {
      life.offers = undefined;
      // By its turn, a confirmation that was still on its way has arrived.
      void life.inTurn(() => interview.removeButtons());
    }
    life.interview = undefined;
    // With no ID, nothing but an answer could have made it run.
    if (life.incoming.messageId === undefined) this.waiting.delete(life);
  }

  /** Nothing that was read, asked or offered so far may run. */
  overtake(life: Life): void {
    life.version++;
    life.offers = undefined;
    this.endInterview(life);
  }

  finish(life: Life, end: NonNullable<Life['end']>): void {
    const { messageId } = life.incoming;
    life.end ??= end;
    life.offers = undefined;
    this.endInterview(life);
    this.waiting.delete(life);
    if (messageId !== undefined && this.byId.get(messageId) === life) this.byId.delete(messageId);
  }

  /** Ends the questions and buttons of a command. An edit is still read, since another may have taken its name. */
  removed(command: AnyCommand): void {
    // One whose report is still on its way is not yet among the waiting.
    for (const life of new Set([...this.waiting, ...this.byId.values()]))
      if (life.command === command && (life.interview || life.offers)) this.overtake(life);
  }
}

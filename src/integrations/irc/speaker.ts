import type { Sent } from '../../index.js';
import { Recent } from '../../platform/index.js';
import type { Events, FullClient, Mode } from './client.js';
import { queueLine } from './outbox.js';
import type { Requests } from './requests.js';

const TARGETS = 500;
/** A server confirms nothing, so a line that it has not refused in this time has arrived. */
const REFUSAL_TIME = 5_000;
const REFUSALS = ['cannot_send_to_channel', 'cannot_send_to_user', 'no_such_nick'];

/** Where an answer goes: a nick or a channel, and the `@` if only its operators are to see it. */
export interface Target {
  name: string;
  group?: string | undefined;
}

/** What is known about sending to one target. */
interface Audience {
  /** Unknown until the server has been asked. */
  blocksNotices?: boolean;
  /** The latest lines, which the server may still refuse. */
  latest: { target: Target; text: string; notice: boolean; at: number; repeated?: boolean }[];
}

/** A question that has left the queue, and that the server may still refuse. */
interface Question {
  lane: string;
  refusal?: Error;
}

const unconfirmed = ({ latest }: Audience) => latest.filter(({ at }) => performance.now() - at < REFUSAL_TIME);

/** Sends answers. Where a channel blocks notices (mode +T), they go as ordinary messages. */
export class Speaker {
  private audiences = new Recent<Audience>(TARGETS);
  private readonly questions = new Set<Question>();

  constructor(
    private readonly client: FullClient,
    private readonly requests: Requests,
    private readonly lineDelay: number,
    private readonly onError: (error: unknown) => void,
  ) {}

  /** Ends when all lines are sent. */
  async send(target: Target, lines: readonly string[], notice: boolean, onWrite = () => {}): Promise<void> {
    const { client } = this;
    const lane = client.caseLower(target.name);
    const queued = (text: string) =>
      queueLine(client, lane, this.lineDelay, () => {
        onWrite();
        this.write(target, text, notice);
      });
    const results = await Promise.allSettled(lines.map(queued));
    const failure = results.find((result) => result.status === 'rejected');
    if (failure) throw failure.reason;
  }

  /** Sends a question. It ends when the server has taken it, and rejects if the server refuses it. */
  async ask(target: Target, lines: readonly string[]): Promise<Sent> {
    const question: Question = { lane: this.client.caseLower(target.name) };
    try {
      await this.send(target, lines, false, () => this.questions.add(question));
      const sentAt = await this.requests.catchUp();
      if (question.refusal) throw question.refusal;
      return { id: String(sentAt), sentAt };
    } finally {
      this.questions.delete(question);
    }
  }

  /** The server has refused a line. It does not say which. */
  refused({ error, channel, nick, reason }: Events['irc error']): void {
    const name = channel ?? nick;
    const audience = name && REFUSALS.includes(error) && this.audiences.get(this.client.caseLower(name));
    if (!audience) return;
    audience.latest = unconfirmed(audience);
    if (channel) this.repeatNotices(audience);
    const [line] = audience.latest.splice(
      Math.max(
        0,
        audience.latest.findIndex(({ repeated }) => repeated),
      ),
      1,
    );
    const refusal = new Error(`The IRC server refused a line to ${name}: ${reason}`);
    // It may have been a question, and one that nobody saw must not take the next message for its answer.
    const questions = [...this.questions].filter(({ lane }) => lane === this.client.caseLower(name));
    for (const question of questions) question.refusal = refusal;
    if (line && !line.repeated && questions.length === 0) this.onError(refusal);
  }

  /** The server has listed a channel's modes. Some drop a blocked notice without a word, so this is the only sign. */
  listed({ channel, modes }: Events['channel info']): void {
    const audience = this.audiences.get(this.client.caseLower(channel));
    if (audience && modes?.some(({ mode }) => mode === '+T')) this.repeatNotices(audience);
  }

  changed(channel: string, modes: readonly Mode[]): void {
    const change = modes.findLast(({ mode }) => mode.slice(1) === 'T');
    if (change) this.audiences.set(this.client.caseLower(channel), { blocksNotices: change.mode === '+T', latest: [] });
  }

  /** Modes may change while the bot is away. */
  forget(): void {
    this.audiences = new Recent(TARGETS);
  }

  private write(target: Target, text: string, wantsNotice: boolean): void {
    const { client } = this;
    const key = client.caseLower(target.name);
    const audience = this.audiences.get(key) ?? { latest: [] };
    this.audiences.set(key, audience);
    const notice = wantsNotice && !audience.blocksNotices;
    audience.latest = [...unconfirmed(audience), { target, text, notice, at: performance.now() }];
    client[notice ? 'notice' : 'say'](`${target.group ?? ''}${target.name}`, text);

    if (notice && audience.blocksNotices === undefined && client.network.isChannelName(target.name)) {
      audience.blocksNotices = false;
      // After the rest of this answer has joined the queue.
      queueMicrotask(() => this.requests.modes(target.name).catch(this.onError));
    }
  }

  private repeatNotices(audience: Audience): void {
    for (const line of unconfirmed(audience).filter(({ notice, repeated }) => notice && !repeated)) {
      audience.blocksNotices = true;
      line.repeated = true;
      this.send(line.target, [line.text], false).catch(this.onError);
    }
  }
}

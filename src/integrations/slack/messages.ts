import type { types } from '@slack/bolt';
import type { Incoming, Outcome } from '../../index.js';
import { type Bridge, PacedQueue, Recent } from '../../platform/index.js';
import { reactionName, withEmoji } from './emoji.js';
import { unless } from './errors.js';
import { incomingOf, learnNames, type Said, type Send } from './incoming.js';
import type { Authorized, Installations } from './installations.js';
import type { SharedFile, Slack, Typed } from './platform.js';
import { ChannelAnswers } from './replying/answers.js';

/** The other subtypes are joins, topics, bots and the like. */
const TYPED = [undefined, 'file_share', 'thread_broadcast'];
const MESSAGES_KEPT = 2000;
/** The channel itself counts as a thread, so that talk there does not answer a question that was asked in a thread. */
export const NO_THREAD = '';

const isTyped = (message: types.MessageEvent): message is Typed =>
  TYPED.includes(message.subtype) && 'user' in message && !('bot_id' in message && message.bot_id);

function filesOf(message: Typed): SharedFile[] {
  return (message.files ?? []).map(({ id, name, size, mimetype, url_private }) => ({
    id,
    name: name ?? id,
    size,
    contentType: mimetype,
    url: url_private,
  }));
}

/** What an edit can change for a command. A link's preview and a thread's count of replies are edits too. */
const gistOf = (message: Typed) => JSON.stringify([message.text, message.files?.map(({ id }) => id)]);

/** Tells a message from all others, to any app. */
const keyOf = ({ context }: Authorized, channel: string, ts: string) => `${context.botUserId}/${channel}/${ts}`;

/** A message that waits for its names. The router has not heard of it yet, so an edit or a deletion must act here. */
interface Arriving {
  /** There is none after a deletion. */
  latest: Typed | undefined;
}

/** Tells a router of messages, edits and deletions. */
export class Messages {
  /** Each person's messages in a channel reach the router in order, however long their names take. */
  private readonly inbox = new PacedQueue();
  private readonly arriving = new Map<string, Arriving>();
  /** Messages whose first words must not run now. A mention comes as two events, and a repeat can come after an edit. */
  private readonly taken = new Recent<true>(MESSAGES_KEPT);
  /** Questions that were asked in a channel, and their commands. A reply in the thread of either may answer. */
  private readonly asked = new Recent<true>(MESSAGES_KEPT);

  constructor(
    private readonly bridge: Bridge<Slack>,
    private readonly installations: Installations,
    private readonly options: { runButton: boolean; editToRetry: boolean },
  ) {}

  /** It ends when all answers are sent. */
  async take(event: types.MessageEvent, authorized: Authorized): Promise<unknown> {
    const { channel } = event;
    if (event.subtype === 'message_deleted') return await this.deleted(keyOf(authorized, channel, event.deleted_ts));
    if (event.subtype === 'message_changed') return await this.changed(event, authorized);
    const key = keyOf(authorized, channel, event.ts);
    if (!isTyped(event) || this.taken.get(key) || this.arriving.has(key)) return undefined;
    return await this.deliver(event, authorized, async (incoming) => {
      this.taken.set(key, true);
      return await this.bridge.router.handle(incoming);
    });
  }

  private async deleted(key: string): Promise<void> {
    this.taken.set(key, true);
    const arriving = this.arriving.get(key);
    if (arriving) arriving.latest = undefined;
    await this.bridge.router.deleted(key);
  }

  private async changed(event: types.MessageChangedEvent, authorized: Authorized): Promise<unknown> {
    const { bridge, options } = this;
    const { channel, channel_type, message: inner, previous_message: previous } = event;
    const key = keyOf(authorized, channel, inner.ts);
    // A deleted message that has replies is changed into a placeholder.
    if ((inner.subtype as string | undefined) === 'tombstone') return await this.deleted(key);
    if (!isTyped(inner) || (previous && isTyped(previous) && gistOf(previous) === gistOf(inner))) return undefined;

    this.taken.set(key, true);
    const message = { ...inner, channel, channel_type };
    const arriving = this.arriving.get(key);
    if (arriving?.latest) arriving.latest = options.editToRetry ? message : undefined;
    if (arriving || !bridge.follows(key)) return undefined;
    return await this.deliver(message, authorized, (edited) =>
      bridge.router.edited(edited, { retry: options.editToRetry }),
    );
  }

  /** Gives a message to the router when its names are known, as it reads by then. */
  private async deliver(
    first: Typed,
    authorized: Authorized,
    tell: (incoming: Incoming<Slack>) => Promise<Outcome>,
  ): Promise<Outcome | undefined> {
    const key = keyOf(authorized, first.channel, first.ts);
    const arriving: Arriving = { latest: first };
    let outcome: Promise<Outcome> | undefined;
    // The lane is free once the router has the message, since an answer may have to pass a command that still runs.
    const inTurn = async () => {
      let prepared: Typed | undefined;
      let isOurs = false;
      while (arriving.latest && arriving.latest !== prepared) {
        prepared = arriving.latest;
        isOurs = await this.prepare(prepared, authorized);
      }
      this.arriving.delete(key);
      if (arriving.latest && isOurs) outcome = tell(this.incomingOf(arriving.latest, authorized));
    };
    this.arriving.set(key, arriving);
    await this.inbox.add(`${first.channel} ${first.user}`, inTurn).catch((error) => {
      this.arriving.delete(key);
      throw error;
    });
    return await outcome;
  }

  /** Says whether the router needs a message, and looks its names up if so. Ordinary talk costs no request. */
  private async prepare(message: Typed, authorized: Authorized): Promise<boolean> {
    const { bridge } = this;
    const unnamed = this.incomingOf(message, authorized);
    const isEdit = bridge.follows(keyOf(authorized, message.channel, message.ts));
    const isOurs = isEdit || bridge.awaits(unnamed) || (await bridge.find(unnamed)) !== undefined;
    if (isOurs) await learnNames(this.saidIn(message, authorized));
    return isOurs;
  }

  private saidIn(message: Typed, authorized: Authorized): Said {
    const { user, channel, channel_type, text = '', blocks } = message;
    return {
      workspace: this.installations.workspaceOf(authorized),
      bot: authorized.context.botUserId,
      message,
      markup: withEmoji(text, blocks),
      user,
      channel,
      isDirect: channel_type === 'im' || channel_type === 'app_home',
      runButton: this.options.runButton,
    };
  }

  private incomingOf(message: Typed, authorized: Authorized): Incoming<Slack> {
    const said = this.saidIn(message, authorized);
    const { workspace, channel, user, isDirect } = said;
    const { ts } = message;
    // A message that has got replies since has its own `ts` there.
    const thread = message.thread_ts === ts ? undefined : message.thread_ts;
    const answers = new ChannelAnswers(workspace, channel, this.installations.turnsIn(channel));
    const askedKey = (root: string) => `${channel} ${root} ${user}`;

    const send: Send = async (post, { kind, asks, replacing }) => {
      const rewritten = replacing && (await answers.rewrite(replacing, post));
      if (rewritten) return rewritten;
      // A report is for one person, so it goes under their command and keeps the channel clear.
      const startsThread = kind === 'report' && !asks && !isDirect;
      const sent = await answers.post(post, thread ?? (startsThread ? ts : undefined));
      if (asks && !thread) for (const root of [ts, sent.id]) this.asked.set(askedKey(root), true);
      return sent;
    };
    const react = async (emoji: string) => {
      const adding = workspace.client.reactions.add({ channel, timestamp: ts, name: reactionName(emoji) });
      await unless(['already_reacted', 'message_not_found'], adding);
    };
    return incomingOf(said, send, {
      messageId: keyOf(authorized, channel, ts),
      sentAt: Number(ts),
      thread: thread === undefined || this.asked.get(askedKey(thread)) ? NO_THREAD : thread,
      attachments: filesOf(message),
      react,
    });
  }
}

import type { Context } from 'grammy';
import type { Message } from 'grammy/types';
import type { Incoming, Rejection } from '../../commands/incoming.js';
import type { Content } from './content.js';
import { directoryOf } from './directory/directory.js';
import type { Seen } from './directory/seen.js';
import { updates } from './grammy-context.js';
import { attachmentsOf, channelOf, repliedToOf } from './message.js';
import type { Account, ReplyOptions, Telegram } from './platform.js';
import { Answers, type Sent } from './replying/answers.js';
import { muted } from './replying/mute.js';
import { LIMIT, partsOf } from './replying/parts.js';
import type { Patience } from './replying/patience.js';
import type { Offer, RunButton } from './run-button.js';

const PHONE_COLUMNS = 40;
/** In a group, a bot in privacy mode hears an answer only if it is a reply. This makes the next message one. */
const FORCE_REPLY = { reply_markup: { force_reply: true, selective: true } } as const;

/** What is kept about a message, for as long as an edit or a button may make it run. */
export interface Attempt {
  readonly key: string;
  readonly author: Account;
  readonly patience: Patience;
  /** As it was last edited. */
  message: Message;
  /** What the bot has said about its mistakes. */
  complaints: Sent[];
  /** What the one button that still works would run. */
  offer?: Offer | undefined;
}

/** What the readings of one middleware share. */
export interface Surroundings {
  readonly seen: Seen;
  readonly button: RunButton | undefined;
  /** Whether the author has been asked something, and not yet answered. */
  awaits(reading: Incoming): boolean;
  close(attempt: Attempt): void;
  /** Lets a button run a command whose handler has started, and then found a mistake. */
  reopen(attempt: Attempt): Attempt;
}

/** One reading of a message, during one update. */
export interface Reading extends Incoming<Telegram> {
  readonly answers: Answers;
  /** Deletes the earlier answers that nothing has replaced. */
  clear(): Promise<void>;
}

type Manner = Parameters<Incoming['reply']>[1];

/** Its answers take the place of the `stale` ones, which it takes out of that list. */
export function readingOf(
  ctx: Context,
  attempt: Attempt,
  { inert, ...content }: Content,
  around: Surroundings,
  stale: Sent[] = [],
): Reading {
  const { message, author, patience } = attempt;
  const answers = new Answers(ctx, message, patience);
  const botName = `@${ctx.me.username}`;
  let accepted = false;
  updates.set(message, ctx);

  const isAsking = () => !accepted && around.awaits(reading);

  function keep({ message_id }: Sent) {
    if (!accepted) attempt.complaints.push({ message_id });
  }

  async function reply(text: string | object, { ping, notice: _, ...options }: Manner & ReplyOptions) {
    if (typeof text !== 'string') {
      throw new TypeError("On Telegram, ctx.reply takes text and then options, as in ctx.reply('Hi', { parse_mode }).");
    }
    for (const part of partsOf(text, isAsking() ? { ...FORCE_REPLY, ...options } : options)) {
      keep(await answers.send(...(ping ? part : muted(...part))));
    }
  }

  async function reject(rejection: Rejection) {
    const { correction } = rejection;
    const report = rejection.render({ width: PHONE_COLUMNS, maxLength: LIMIT });
    const entities = [{ type: 'pre' as const, offset: 0, length: report.length }];
    if (isAsking()) return keep(await answers.send(report, { entities, ...FORCE_REPLY }));

    const keyboard =
      correction && (await around.button?.offer(accepted ? around.reopen(attempt) : attempt, correction));
    const options = { entities, ...(keyboard && { reply_markup: keyboard }) };
    const [old] = stale;
    const rewritten = old && (await answers.rewrite(old, report, options));
    keep(rewritten ? (stale.shift() as Sent) : await answers.send(report, options));
  }

  async function clear() {
    await Promise.all(stale.splice(0).map((old) => answers.delete(old)));
  }

  const reading: Reading = {
    ...content,
    message,
    author,
    botName,
    prefixes: inert ? [] : ['/'],
    botMentions: inert ? [] : [`${botName} `],
    maxLength: LIMIT,
    channel: channelOf(message),
    get directory() {
      return directoryOf(ctx, message, content.text, around.seen);
    },
    get repliedTo() {
      return repliedToOf(message);
    },
    get attachments() {
      return attachmentsOf(message);
    },
    reply,
    replyRich: reply,
    reject,
    accept() {
      accepted = true;
      around.close(attempt);
      return clear();
    },
    answers,
    clear,
  };
  return reading;
}

import type { ChatWording } from '../diagnostics/messages.js';
import type { Report } from '../diagnostics/report.js';
import { Input } from '../engine/input/input.js';
import type { Mark, Mention } from '../lexer/token.js';
import type { RenderOptions } from '../render/render.js';
import type { Attachment, Named, Platform, RepliedTo } from '../types/contract/platform.js';
import type { Directory } from '../types/directory/directory.js';
import type { INSIDE } from './definition.js';

/** A whole message that would run. `router.handle({ ...incoming, ...correction })` runs it. */
export type Correction = Pick<Incoming, 'text' | 'mentions' | 'marks'>;

/** The default answer to a mistake, ready for a platform to draw. */
export interface Rejection {
  report: Report;
  /** The usage line, then the corrected command or the choices, in the caller's language. */
  advice: readonly string[];
  /** The corrected command as a whole message. `router.handle({ ...incoming, ...correction })` runs it. */
  correction?: Correction | undefined;
  /** Where the person must decide: two to four such messages, the likeliest first, each with a short label for a button. */
  choices?: readonly (Correction & { label: string })[] | undefined;
  /**
   * What to draw under the report, where the message has `buttons`: one for the correction, or one for each choice.
   * Give a pressed one's `id` to `router.pressed`. It is nine characters longer than the `messageId`.
   */
  buttons?: readonly { id: string; label: string }[] | undefined;
  /** The report and the advice as one text, in the router's `reportStyle`. `maxLength` bounds the whole of it. */
  render(options?: RenderOptions): string;
  /** For an integration that words the report by itself. */
  readonly [INSIDE]?: { messages: ChatWording; isCompact: boolean };
}

/** A message of the bot's. Where an `Incoming` has a `messageId`, its `reply` and `reject` may give one, or a list. */
export interface Sent {
  /** As `repliedTo.id` would have it, so that a reply to a question counts as its answer. */
  readonly id: string;
  /** By the same clock as `Incoming.sentAt`. */
  readonly sentAt?: number | undefined;
  /** The platform's own object, which `ctx.post` gives. */
  readonly message?: unknown;
  /** Deletes it, once it is out of date. */
  delete?(): unknown;
  /** With this, a report whose button ran stays in the chat, and only loses its buttons. */
  removeButtons?(): unknown;
}

/** What a platform hears with each answer, where the message has a `messageId`. */
export interface Placing {
  /** An answer from before an edit or a press. Edit that one if you can, and give it back. Otherwise it is deleted. */
  replacing?: Sent;
  /** The person's next message is awaited as an answer. Settle only when this has arrived, and reject if it cannot. */
  asks?: boolean;
}

/** How to send an answer. A `notice` tells the caller why their command did not work, so it may be sent privately. */
export interface Manner extends Placing {
  /** Without it, the answer must ping nobody. */
  ping: boolean;
  notice: boolean;
  /** What to draw under a confirmation, where the message has `buttons`. They work as `rejection.buttons` do. */
  buttons?: Rejection['buttons'];
}

/**
 * One chat message, and the means to answer it. To add a platform, build one of these for each message and give it to
 * `router.handle`. Only `text`, `author`, `message` and `reply` are needed.
 */
export interface Incoming<P extends Platform = Platform> {
  readonly text: string;
  readonly author: P['user'];
  /** The platform's own object, for handlers. */
  readonly message: P['message'];
  /** Such messages are ignored. */
  readonly fromBot?: boolean;
  /** Prefixes that the platform itself defines, besides the router's. */
  readonly prefixes?: readonly string[];
  /** The ways to mention the bot, which are prefixes under `mention: true`. */
  readonly botMentions?: readonly string[];
  /** How usage lines write a mention of the bot, if not as it was typed. */
  readonly botName?: string;
  /** Stretches of `text` that stand for a person, or with `of` for a role or a channel, whose ID the text does not show. */
  readonly mentions?: readonly Mention[];
  /** Stretches of `text` that the platform marked as code or a link, and formatting that it took out. */
  readonly marks?: readonly Mark[];
  /** Where it was said. The answer to a question must come from the same channel. */
  readonly channel?: Named;
  /** The server or group that the channel belongs to. */
  readonly server?: Named | undefined;
  /** Where IDs are unique only within one network, as IRC's nicks are: its name. Cooldowns keep networks apart by it. */
  readonly network?: string | undefined;
  /** The language that the platform reports for the author. It picks one of the router's `translations`. */
  readonly locale?: string | undefined;
  /** The zone that the platform reports for the author, as an IANA name. The router's `context` can set another. */
  readonly timeZone?: string | undefined;
  /** These three are read only when the message is a command. */
  readonly directory?: Directory;
  readonly repliedTo?: RepliedTo;
  readonly attachments?: readonly Attachment[];
  /** The longest text that `reply` can send. The router splits a longer one. */
  readonly maxLength?: number;
  /** The most lines that a page of help should have, where each line is a message. */
  readonly maxLines?: number | undefined;

  /** Tells this message from all others, in any chat. With it, the router can be told of edits, deletions and presses. */
  readonly messageId?: string | undefined;
  /** Asks for buttons under reports and confirmations. With `'reports'`, a confirmation asks for a typed yes or no. */
  readonly buttons?: boolean | 'reports' | undefined;
  /** When it was sent, by the platform's clock. Without it, an answer counts from when it reaches the router. */
  readonly sentAt?: number | undefined;
  /** What must be the same, besides the author's ID, for someone to answer or press: the host behind a nick, say. */
  readonly identity?: string | undefined;
  /** Who can read it, if not everyone in the channel. A command that is answered before others still speaks to its own. */
  readonly audience?: string | undefined;
  /** A thread within the channel, such as the comments under one post. A message in another thread is no answer. */
  readonly thread?: string | undefined;
  /** The same for messages that were sent as one, such as the photos of an album. Only the first can be an answer. */
  readonly album?: string | undefined;
  /** It is forwarded, or written as code, so it may answer a question but is no command. */
  readonly quoted?: boolean | undefined;

  /** Sends text. */
  reply(text: string, options: Manner): unknown;
  /** Sends an answer that is more than text: `content` is no string, or `options` has the platform's own among it. */
  replyRich?(content: string | object, options: Manner): unknown;
  /** Puts an emoji on this message. Without it, `ctx.react` does nothing. */
  react?(emoji: string): unknown;
  /** Sends a report. The default is to reply with `rejection.render()`. */
  reject?(rejection: Rejection, options?: Placing): unknown;
  /** This answer or press lets an earlier message run. Gives that message as it is now, if something in it is out of date. */
  resume?(command: Incoming<P>): Incoming<P>;
  /** Called when the arguments are accepted, just before the handler starts. */
  accept?(): unknown;
  /** For `testChat`, which sets the clock and hears of every report. */
  readonly [INSIDE]?: { now: Date | undefined; onReport(report: Report): void };
}

/**
 * Someone who pressed a button. `reply` tells them why nothing ran, privately if it can, and `accept` hears that it will.
 * `message` is only for the router's `context` function.
 */
export type Press<P extends Platform = Platform> = Pick<
  Incoming<P>,
  'author' | 'message' | 'identity' | 'locale' | 'reply' | 'replyRich' | 'accept' | 'resume'
>;

/** Tells a message's author from all other people, on any network. */
export const personOf = ({ author, network = '' }: Incoming): string => `${network}\n${author.id}`;

/** A message's text, with all that its platform marked in it. */
export function inputIn({ text, mentions, marks }: Incoming): Input {
  return new Input(text, mentions?.length || marks?.length ? [...(mentions ?? []), ...(marks ?? [])] : undefined);
}

/**
 * What became of a message.
 * - `ignored`: it is no command. `refused`: a check said no. `rejected`: it has a mistake.
 * - `ran`: the handler started, whether or not it then threw. `failed`: the bot's own code threw before that.
 */
export type Outcome = 'ignored' | 'refused' | 'rejected' | 'ran' | 'failed';

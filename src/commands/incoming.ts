import type { Report, Span } from '../diagnostics/report.js';
import { Input } from '../engine/input/input.js';
import type { Mark } from '../lexer/token.js';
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
  /** The report and the advice as one text. `maxLength` bounds the whole of it. */
  render(options?: RenderOptions): string;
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
  /** Stretches of `text` that stand for a person whose ID the text does not show. */
  readonly mentions?: readonly { span: Span; id: string }[];
  /** Stretches of `text` that the platform marked as code or a link, and formatting that it took out. */
  readonly marks?: readonly Mark[];
  /** Where it was said. The answer to a question must come from the same channel. */
  readonly channel?: Named;
  /** These three are read only when the message is a command. */
  readonly directory?: Directory;
  readonly repliedTo?: RepliedTo;
  readonly attachments?: readonly Attachment[];
  /** The longest text that `reply` can send. The router splits a longer one. */
  readonly maxLength?: number;
  /**
   * Sends text, which must ping nobody unless `ping` is set. A `notice` tells the caller why their command did not
   * work, so it may be sent privately.
   */
  reply(text: string, options: { ping: boolean; notice: boolean }): unknown;
  /** Sends an answer that is more than text: `content` is no string, or `options` has the platform's own among it. */
  replyRich?(content: string | object, options: { ping: boolean; notice: boolean }): unknown;
  /** Sends a report. The default is to reply with `rejection.render()`. */
  reject?(rejection: Rejection): unknown;
  /** Called when the arguments are accepted, just before the handler starts. */
  accept?(): unknown;
  /** For `testChat`, which sets the clock and hears of every report. */
  readonly [INSIDE]?: { now: Date | undefined; onReport(report: Report): void };
}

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

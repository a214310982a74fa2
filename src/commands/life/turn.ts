import { chatMessagesWith } from '../../diagnostics/chat-messages.js';
import { visible } from '../../render/cells.js';
import { INSIDE } from '../definition.js';
import type { Correction, Incoming, Manner, Placing, Press, Rejection } from '../incoming.js';
import type { Call } from '../running/call.js';
import type { Life } from './life.js';
import type { Lives } from './lives.js';

/** A platform that names no `maxLength` may still have one. This is the smallest that is known. */
const SMALLEST_MESSAGE = 2000;
/** A report keeps commands that take up to half of it. The rest is room for a platform's own wrapping. */
const SHOWN_SHARE = 0.45;

/** The means to answer, apart from the message that is read. */
type Outlet = Pick<Incoming, 'reply' | 'replyRich' | 'reject' | 'accept' | 'maxLength' | typeof INSIDE>;

/** A copy of a message with some parts changed. Spreading would lose what a class keeps in getters and methods. */
export function copyOf(incoming: Incoming, changes: Partial<Incoming>): Incoming {
  // The parts are written out, since spreading several large objects takes longer than all the rest of a command.
  const copy: Incoming = {
    text: incoming.text,
    mentions: incoming.mentions,
    marks: incoming.marks,
    author: incoming.author,
    message: incoming.message,
    channel: incoming.channel,
    server: incoming.server,
    network: incoming.network,
    locale: incoming.locale,
    timeZone: incoming.timeZone,
    prefixes: incoming.prefixes,
    botMentions: incoming.botMentions,
    botName: incoming.botName,
    directory: incoming.directory,
    repliedTo: incoming.repliedTo,
    quoted: incoming.quoted,
    attachments: incoming.attachments,
    maxLines: incoming.maxLines,
    messageId: incoming.messageId,
    identity: incoming.identity,
    audience: incoming.audience,
    buttons: incoming.buttons,
    react: incoming.react?.bind(incoming),
    ...outletOf(incoming),
  };
  return Object.assign(copy, changes);
}

export function outletOf(incoming: Incoming): Outlet {
  return {
    maxLength: incoming.maxLength,
    [INSIDE]: incoming[INSIDE],
    reply: incoming.reply.bind(incoming),
    replyRich: incoming.replyRich?.bind(incoming),
    reject: incoming.reject?.bind(incoming),
    accept: incoming.accept?.bind(incoming),
  };
}

/** One turn at a message's words. All that the bot says in it passes here, and is held back once they are out of date. */
export class Turn {
  /** Whether the person who pressed has heard why nothing ran. */
  hasTold = false;
  private hasStarted = false;

  constructor(
    private readonly lives: Lives,
    readonly life: Life,
    private readonly press?: Press,
    private readonly version = life.version,
  ) {}

  isCurrent(): boolean {
    return this.life.isAt(this.version);
  }

  starts(call: Call): void {
    this.hasStarted = true;
    this.lives.finish(this.life, 'ran');
    if (this.life.shown.replaceable) void call.send(() => this.life.shown.clear(this.press !== undefined));
  }

  /** The message as the router is to see it. */
  through(incoming: Incoming): Incoming {
    const { press } = this;
    const { reply, replyRich, reject, accept } = outletOf(incoming);
    // A refusal is for the person who pressed. The report keeps its buttons, since a cooldown will pass.
    const tellsPresser = ({ notice }: Manner) => {
      const isForThem = press !== undefined && notice && !this.hasStarted;
      this.hasTold ||= isForThem;
      return isForThem;
    };
    const sendReport = (rejection: Rejection, placing: Placing) =>
      reject
        ? reject(this.withButtons(rejection, incoming), placing)
        : reply(rejection.render({ maxLength: incoming.maxLength }), { ping: false, notice: true, ...placing });
    return copyOf(incoming, {
      reply: (text, manner) =>
        tellsPresser(manner)
          ? press?.reply(text, manner)
          : this.show((placing) => reply(text, { ...manner, ...placing })),
      replyRich:
        replyRich &&
        ((content, manner) =>
          press?.replyRich && tellsPresser(manner)
            ? press.replyRich(content, manner)
            : this.show((placing) => replyRich(content, { ...manner, ...placing }))),
      reject: (rejection) => {
        this.hasTold = true;
        return this.show((placing) => sendReport(rejection, placing));
      },
      accept: press?.accept ? () => Promise.all([accept?.(), press.accept?.()]) : accept,
    });
  }

  private async show(send: (placing: Placing) => unknown): Promise<unknown> {
    const { shown, interview, incoming, end, version } = this.life;
    if (end === 'withdrawn' || version !== this.version) return undefined;
    if (end || incoming.messageId === undefined) return await send({});
    // A question is a new message, so that its time tells which messages came after it.
    const replacing = shown.replaceable;
    const sent = await send(interview?.isAsking ? { asks: true } : replacing ? { replacing } : {});
    shown.note(sent);
    return sent;
  }

  /** A button runs only what was shown, so a command that is too long for the report gets none. */
  private withButtons(rejection: Rejection, { buttons, messageId, maxLength = SMALLEST_MESSAGE }: Incoming): Rejection {
    const { life } = this;
    life.offers = undefined;
    const isAboutAnswer = life.interview !== undefined && !life.interview.isComplete;
    const mayRun = buttons && messageId !== undefined && this.isCurrent() && !isAboutAnswer;
    if (!mayRun) return rejection;
    const { correction, choices } = rejection;
    const offered: readonly (Correction & { label: string })[] =
      choices ??
      (correction ? [{ ...correction, label: chatMessagesWith(rejection[INSIDE]?.messages).runButton }] : []);
    const shown = visible(rejection.advice.slice(-offered.length).join('\n'));
    if (offered.length === 0 || shown.length > maxLength * SHOWN_SHARE) return rejection;

    const drawn = life.offer(offered.map(({ label, ...command }) => [label, command]));
    return { ...rejection, buttons: drawn };
  }
}

import { INSIDE } from '../commands/definition.js';
import type { Incoming, Outcome, Rejection, Sent } from '../commands/incoming.js';
import type { Report } from '../diagnostics/report.js';
import type { WithButtons } from './drawn-buttons.js';

/** What one message or one press caused. */
export interface Answered {
  outcome: Outcome;
  /** All that the bot said. An answer that is more than text is here as its `content`, or else as JSON. */
  replies: string[];
  /** The mistakes, even where `.quiet()`, `onReject` or a question took the place of their report. */
  report: Report | undefined;
}

type Buttons = NonNullable<Rejection['buttons']>;

function textOf(content: string | object): string {
  const text = typeof content === 'string' ? content : (content as { content?: unknown }).content;
  return typeof text === 'string' ? text : JSON.stringify(content);
}

/** Writes down what the bot says because of one message or one press. */
export class Transcript {
  private readonly replies: string[] = [];
  private readonly labels: string[] = [];
  private report: Report | undefined = undefined;

  /** `post` puts a message of the bot's into the chat. */
  constructor(
    private readonly now: Date | undefined,
    private readonly post: (text: string, buttons: Buttons) => Sent,
  ) {}

  /** The parts of an `Incoming` that answer into this transcript. */
  get outlet(): Required<Pick<Incoming, 'reply' | 'replyRich' | 'reject' | typeof INSIDE>> {
    return {
      reply: (text, { buttons }) => this.say(text, buttons),
      replyRich: (content, { buttons }) => this.say(textOf(content), buttons),
      reject: (rejection) => this.say(rejection.render(), rejection.buttons),
      [INSIDE]: {
        now: this.now,
        onReport: (report) => {
          this.report = report;
        },
      },
    };
  }

  endedWith(outcome: Outcome, hasButtons: boolean): Answered & Partial<WithButtons> {
    const { replies, report, labels } = this;
    return { outcome, replies, report, ...(hasButtons && { buttons: labels }) };
  }

  private say(text: string, buttons: Buttons = []): Sent {
    this.replies.push(text);
    this.labels.push(...buttons.map(({ label }) => label));
    return this.post(text, buttons);
  }
}

// The messages so far. A report is drawn here as a chat gets it: by `rejection.render`.
import type { Rejection, RenderOptions } from 'argspan';
import { element, sentence, visible } from './elements.js';

const MOST_MESSAGES = 200;
const NARROWEST = 24;

/** By the ANSI codes that a report is coloured with. */
const TONES = new Map([
  ['31', 'red'],
  ['32', 'green'],
  ['34', 'blue'],
]);

function coloured(line: string): HTMLElement {
  let [bold, tone] = ['', ''];
  const [plain = '', ...rest] = line.split('\x1b[');
  const parts = rest.map((part) => {
    const code = part.slice(0, part.indexOf('m'));
    if (code === '1' || code === '22') bold = code === '1' ? 'bold' : '';
    else tone = TONES.get(code) ?? '';
    return element('span', `${bold} ${tone}`.trim(), part.slice(code.length + 1));
  });
  return element('span', 'line', plain, ...parts, '\n');
}

/** A message in the log, with all that the router may do to one of the bot's. */
export interface Posted {
  readonly id: string;
  delete(): void;
  removeButtons(): void;
}

interface Heading {
  who: 'you' | 'bot';
  name: string;
  /** A word beside the name. */
  remark?: string;
  /** The message that this one takes the place of. */
  replacing?: { id: string } | undefined;
}

export class Chat {
  private readonly reports = new WeakMap<Element, Rejection>();
  private posted = 0;

  /** `ruler` is as wide as a report may be, and its child as one character. */
  constructor(
    private readonly log: HTMLElement,
    private readonly ruler: HTMLElement,
    private readonly style: () => RenderOptions['style'],
  ) {
    new ResizeObserver(() => this.redraw()).observe(ruler);
  }

  say(heading: Heading, text: string, buttons: HTMLElement[] = []): Posted {
    const parts = heading.who === 'bot' ? sentence(text) : [visible(text)];
    return this.post(heading, element('p', 'text', ...parts), buttons);
  }

  report(heading: Heading, rejection: Rejection, buttons: HTMLElement[]): Posted {
    const block = element('pre', '');
    this.reports.set(block, rejection);
    this.draw(block);
    return this.post(heading, block, buttons);
  }

  redraw(): void {
    for (const block of this.log.querySelectorAll('pre')) this.draw(block);
    this.scrollDown();
  }

  /** A word from the page, not from the bot. */
  note(text: string): void {
    this.add(element('p', 'note', ...sentence(text)));
  }

  private draw(block: Element): void {
    const widthOf = (box: Element | null) => box?.getBoundingClientRect().width ?? 1;
    const width = Math.max(NARROWEST, Math.floor(widthOf(this.ruler) / widthOf(this.ruler.firstElementChild)));
    const text = this.reports.get(block)?.render({ color: true, width, style: this.style() }) ?? '';
    block.replaceChildren(...text.split('\n').map(coloured));
  }

  private post({ who, name, remark, replacing }: Heading, content: HTMLElement, buttons: HTMLElement[]): Posted {
    const old = replacing && document.getElementById(replacing.id);
    const message = old ?? element('div', `message ${who}`);
    message.id ||= `message-${++this.posted}`;
    const row = element('div', 'buttons', ...buttons);
    const heading = element('b', 'name', name, remark ? element('small', 'quiet', ` (${remark})`) : '');
    message.replaceChildren(heading, content, row);
    if (old) this.scrollDown();
    else this.add(message);
    return { id: message.id, delete: () => message.remove(), removeButtons: () => row.replaceChildren() };
  }

  private add(entry: HTMLElement): void {
    this.log.append(entry);
    if (this.log.childElementCount > MOST_MESSAGES) this.log.firstElementChild?.remove();
    this.scrollDown();
  }

  private scrollDown(): void {
    this.log.scrollTop = this.log.scrollHeight;
  }
}

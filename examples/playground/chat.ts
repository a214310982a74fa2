// The messages so far. A report is drawn here as a chat gets it: by `rejection.render`.
import type { Rejection } from 'argspan';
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

export class Chat {
  private readonly reports = new WeakMap<Element, Rejection>();

  /** `ruler` is as wide as a report may be, and its child as one character. */
  constructor(
    private readonly log: HTMLElement,
    private readonly ruler: HTMLElement,
  ) {
    new ResizeObserver(() => {
      for (const block of log.querySelectorAll('pre')) this.draw(block);
      this.scrollDown();
    }).observe(ruler);
  }

  say(who: 'you' | 'bot', name: string, text: string): void {
    this.post(who, name, element('p', 'text', visible(text)));
  }

  report(name: string, rejection: Rejection, ...buttons: HTMLElement[]): void {
    const block = element('pre', '');
    this.reports.set(block, rejection);
    this.draw(block);
    this.post('bot', name, block, ...buttons);
  }

  /** A word from the page, not from the bot. */
  note(text: string): void {
    this.add(element('p', 'note', ...sentence(text)));
  }

  private draw(block: Element): void {
    const widthOf = (box: Element | null) => box?.getBoundingClientRect().width ?? 1;
    const width = Math.max(NARROWEST, Math.floor(widthOf(this.ruler) / widthOf(this.ruler.firstElementChild)));
    const text = this.reports.get(block)?.render({ color: true, width }) ?? '';
    block.replaceChildren(...text.split('\n').map(coloured));
  }

  private post(who: string, name: string, ...content: HTMLElement[]): void {
    this.add(element('div', `message ${who}`, element('b', 'name', name), ...content));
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

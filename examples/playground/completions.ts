// The candidates under the input. The focus stays in the input while the keys choose among them.
import { element } from './elements.js';

const NONE = -1;

export class Completions {
  private candidates: readonly string[] = [];
  private chosen = NONE;

  constructor(
    private readonly input: HTMLTextAreaElement,
    private readonly list: HTMLElement,
    private readonly onTaken: () => void,
  ) {
    // A click must not take the focus, or a phone would put its keyboard away.
    list.addEventListener('mousedown', (event) => event.preventDefault());
  }

  offer(candidates: readonly string[]): void {
    this.candidates = candidates.filter((candidate) => candidate !== this.lastWord);
    const options = this.candidates.map((candidate, index) => {
      const option = element('span', '', candidate);
      option.id = `completion-${index}`;
      option.role = 'option';
      option.addEventListener('click', () => this.take(index));
      return option;
    });
    this.list.replaceChildren(...options);
    this.list.hidden = options.length === 0;
    this.choose(NONE);
  }

  /** Whether the key was for the list. With no word begun and none chosen, Tab moves on as it does everywhere. */
  press({ key, shiftKey }: KeyboardEvent): boolean {
    const { length } = this.candidates;
    const { selectionStart, value } = this.input;
    if (length === 0 || shiftKey || selectionStart < value.length) return false;
    if (key === 'ArrowDown') this.choose((this.chosen + 1) % length);
    else if (key === 'ArrowUp') this.choose((this.chosen > 0 ? this.chosen : length) - 1);
    else if (key === 'Escape') this.offer([]);
    else if ((key === 'Tab' || key === 'Enter') && this.chosen !== NONE) this.take(this.chosen);
    else if (key === 'Tab' && this.lastWord !== '') this.take(0);
    else return false;
    return true;
  }

  private get lastWord(): string {
    return this.input.value.split(/\s/).at(-1) ?? '';
  }

  private choose(index: number): void {
    this.chosen = index;
    const options = [...this.list.children];
    for (const option of options) option.ariaSelected = String(option === options[index]);
    const option = options[index];
    if (option) this.input.setAttribute('aria-activedescendant', option.id);
    else this.input.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  private take(index: number): void {
    const { input } = this;
    const { length } = input.value;
    input.setRangeText(`${this.candidates[index]} `, length - this.lastWord.length, length, 'end');
    input.focus();
    this.onTaken();
  }
}

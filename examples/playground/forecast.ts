// What shows while one types. A report is plain data, so the page draws it in its own way.
import { type Diagnostic, type Messages, type Rejection, render } from 'argspan';
import type { Forecast } from './bot.js';
import { button, element, sentence, visible } from './elements.js';
import type { Words } from './languages/en.js';

/** What the page is set to, and how it sends a message in the draft's place. */
interface Page {
  words: Words;
  /** The bot's catalogue, which has the mark that ends a sentence. */
  messages: Messages | undefined;
  isCompact: boolean;
  send(text: string): void;
}

/** The text again, with a mark on each stretch that a label points at. It lies behind the input. */
export function underlined(text: string, forecast: Forecast): (Node | string)[] {
  if (forecast.kind !== 'mistake') return [text];
  const { input, diagnostics } = forecast.rejection.report;
  // A report is about the end of a message: what follows the prefix and the command's name.
  const offset = text.lastIndexOf(input);
  const labels = diagnostics.flatMap((each) => each.labels).sort((a, b) => a.span.start - b.span.start);
  const parts: (Node | string)[] = [];
  let copied = 0;
  for (const { span, primary } of labels) {
    const [start, end] = [Math.max(copied, offset + span.start), offset + span.end];
    const isGap = span.start === span.end;
    if (end < start || (end === start && !isGap)) continue;
    const kind = isGap ? 'gap' : primary ? 'primary' : 'secondary';
    parts.push(text.slice(copied, start), element('mark', kind, text.slice(start, end)));
    copied = end;
  }
  return [...parts, text.slice(copied)];
}

/** With no input to draw and no advice to give, the compact style is only what the labels say, in plain words. */
const plainly = (diagnostic: Diagnostic, messages: Messages = {}) =>
  render({ input: '', diagnostics: [{ ...diagnostic, notes: [], fix: undefined }] }, { style: 'compact', messages });

function mistake(diagnostic: Diagnostic, { words, messages, isCompact }: Page, hasButtons: boolean): HTMLElement {
  const { message, labels, notes, fix } = diagnostic;
  const lines = (isCompact ? [{ primary: true, message: plainly(diagnostic, messages) }] : labels).map((label) =>
    element('p', label.primary ? 'primary' : 'secondary', ...sentence(label.message)),
  );
  const instead = fix?.text.trim();
  if (fix) lines[0]?.append(' ', element('span', 'fix', '→ ', ...sentence(instead ? `\`${instead}\`` : words.remove)));
  const headline = isCompact ? [] : [element('b', '', visible(message))];
  const advice = isCompact && hasButtons ? [] : notes.map((note) => element('p', 'quiet', ...sentence(note)));
  return element('div', 'mistake', ...headline, ...lines, ...advice);
}

/** A draft is no message yet, so the router has no buttons for it. These only send other words. */
function report({ report, advice, correction, choices }: Rejection, page: Page): HTMLElement[] {
  const offers = choices ?? (correction ? [{ ...correction, label: correction.text }] : []);
  const buttons = offers.map(({ text, label }) =>
    button('run', () => page.send(text), element('b', '', page.words.run), ' ', element('code', '', visible(label))),
  );
  const mistakes = report.diagnostics.map((each) => mistake(each, page, buttons.length > 0));
  if (buttons.length > 0) return [...mistakes, element('div', 'buttons', ...buttons)];
  return [...mistakes, ...advice.map((usage) => element('p', 'usage', usage))];
}

export function explained(forecast: Forecast, page: Page): HTMLElement[] {
  const { words } = page;
  switch (forecast.kind) {
    case 'mistake':
      return report(forecast.rejection, page);
    case 'asks':
    case 'confirms':
      return [
        element(
          'div',
          'asks',
          element('b', '', words[forecast.kind]),
          element('p', '', ...sentence(forecast.question)),
        ),
      ];
    case 'runs':
      return [element('p', 'runs', words.runs)];
    case 'nothing':
      return [element('p', 'quiet', ...sentence(words.idle))];
  }
}

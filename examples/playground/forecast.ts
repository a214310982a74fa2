// What shows while one types. A report is plain data, so the page draws it in its own way.
import type { Diagnostic, Rejection } from 'argspan';
import type { Forecast, Said } from './bot.js';
import { element, runButton, sentence, visible } from './elements.js';
import type { Words } from './languages.js';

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

function mistake({ message, labels, notes, fix }: Diagnostic, words: Words): HTMLElement {
  const lines = labels.map((label) =>
    element('p', label.primary ? 'primary' : 'secondary', ...sentence(label.message)),
  );
  const instead = fix?.text.trim();
  if (fix) lines[0]?.append(' ', element('span', 'fix', '→ ', ...sentence(instead ? `\`${instead}\`` : words.remove)));
  return element(
    'div',
    'mistake',
    element('b', '', visible(message)),
    ...lines,
    ...notes.map((note) => element('p', 'quiet', ...sentence(note))),
  );
}

function report({ report, advice, correction }: Rejection, words: Words, run: (said: Said) => void): HTMLElement[] {
  const mistakes = report.diagnostics.map((each) => mistake(each, words));
  if (correction) return [...mistakes, runButton(words.run, correction.text, () => run(correction))];
  return [...mistakes, ...advice.map((usage) => element('p', 'usage', usage))];
}

export function explained(forecast: Forecast, words: Words, run: (said: Said) => void): HTMLElement[] {
  switch (forecast.kind) {
    case 'mistake':
      return report(forecast.rejection, words, run);
    case 'asks':
      return [element('div', 'asks', element('b', '', words.asks), element('p', '', ...sentence(forecast.question)))];
    case 'runs':
      return [element('p', 'runs', words.runs)];
    case 'nothing':
      return [element('p', 'quiet', ...sentence(words.idle))];
  }
}

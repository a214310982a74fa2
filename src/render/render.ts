import { startOf } from '../diagnostics/excerpt.js';
import { type Messages, messagesWith } from '../diagnostics/messages.js';
import type { Report, Span } from '../diagnostics/report.js';
import { visibleLines } from './cells.js';
import { Layout, type Size } from './layout.js';
import { paint } from './paint.js';

/** How `render` draws a report. */
export interface RenderOptions {
  /** `'rich'` (the default) draws carets. `'short'` gives `error[code]:first:last: message`, a line each. */
  style?: 'rich' | 'short';
  /** Colours the report with ANSI codes. Off by default. */
  color?: boolean;
  /** Draws the frame with ASCII characters only. */
  ascii?: boolean;
  /** The name above the input. */
  filename?: string;
  /** Crops the source row to this many columns, gutter included. */
  width?: number;
  /** The most UTF-16 units in the result, colour codes included. */
  maxLength?: number;
  /** Stretches of the input to draw as other text, such as a mention as its name. */
  substitutions?: readonly { span: Span; text: string }[];
  /** Overrides for the words of the frame, such as `error` and `help`. */
  messages?: Partial<Messages>;
}

const UNLIMITED = Number.POSITIVE_INFINITY;

/**
 * Draws a report, with no trailing newline.
 *
 * @example
 * const result = parser.parse(text);
 * if (!result.ok) console.log(render(result.report, { color: true }));
 */
export function render(report: Report, options: RenderOptions = {}): string {
  const { style, ascii, maxLength = UNLIMITED } = options;
  const m = messagesWith(options.messages);
  const lines = (report.choices ?? []).map((text, index) => (index === 0 ? m.corrected(text) : m.otherChoice(text)));
  const choices = `\n\n${lines.flatMap((line) => visibleLines(line, ascii)).join('\n')}`;
  // Half a command is no use to copy, so choices that are too long are left out.
  if (lines.length === 0 || style === 'short' || choices.length > maxLength / 2) return renderMistakes(report, options);
  return renderMistakes(report, { ...options, maxLength: maxLength - choices.length }) + choices;
}

function renderMistakes({ input, diagnostics }: Report, options: RenderOptions): string {
  const { color = false, ascii = false, width = UNLIMITED, maxLength = UNLIMITED } = options;
  const messages = messagesWith(options.messages);
  const substitutions = (options.substitutions ?? [])
    .filter(({ span }) => span.start < span.end)
    .sort((a, b) => a.span.start - b.span.start);
  const layout = new Layout(input, { messages, ascii, substitutions, filename: options.filename ?? messages.input });

  /** As many diagnostics as fit at this size, and a line that counts the rest. */
  const drawn = (size: Size, colored: boolean, fewest: number) => {
    const separator = size.short ? '\n' : '\n\n';
    let text = '';
    let best: string | undefined;
    for (const [index, diagnostic] of diagnostics.entries()) {
      text += (index > 0 ? separator : '') + paint(layout.draw(diagnostic, size), colored);
      if (text.length > maxLength) break;
      const left = diagnostics.length - index - 1;
      if (index + 1 < fewest) continue;
      const whole = left > 0 ? text + separator + layout.sentence(messages.moreMistakes(left), size) : text;
      if (whole.length <= maxLength) best = whole;
    }
    return best;
  };

  const [first] = diagnostics;
  if (!first) return '';
  // A row wider than the whole budget can never fit, so it need not be measured.
  const full = { short: options.style === 'short', width: Math.min(width, maxLength), quoted: UNLIMITED, notes: true };
  const small = { ...full, width: Math.min(width, 40), quoted: 20 };
  const tiny = { ...full, width: Math.min(width, 20), quoted: 8, notes: false };
  const line = { ...tiny, short: true };
  return (
    drawn(full, color, diagnostics.length) ??
    drawn(small, color, 1) ??
    drawn(tiny, color, 1) ??
    drawn(line, color, 1) ??
    drawn(line, false, 1) ??
    startOf(paint(layout.draw(first, line), false), maxLength)
  );
}

import { startOf } from '../diagnostics/excerpt.js';
import { type Messages, messagesWith } from '../diagnostics/messages.js';
import type { Diagnostic, Report, Span } from '../diagnostics/report.js';
import { type Advice, drawAdvice } from './advice.js';
import { compact } from './compact.js';
import { Layout, type Settings, type Size } from './layout.js';
import { paint } from './paint.js';

/** How `render` draws a report. */
export interface RenderOptions {
  /**
   * `'rich'` (the default) draws each mistake as a compiler does. `'compact'` draws the input once, with plain sentences
   * that fit a phone. `'short'` gives `error[code]:first:last: message`, a line each.
   */
  style?: 'rich' | 'compact' | 'short';
  /** Colours the report with ANSI codes. Off by default. */
  color?: boolean;
  /** Draws the frame with ASCII characters only. */
  ascii?: boolean;
  /** The name above the input. */
  filename?: string;
  /** The most columns in a line: the input is cropped, and sentences wrap. A command to copy stays whole. */
  width?: number;
  /** The most UTF-16 units in the result, colour codes included. */
  maxLength?: number;
  /** Stretches of the input to draw as other text, such as a mention as its name. */
  substitutions?: readonly { span: Span; text: string }[];
  /** Overrides for the words of the frame, such as `error` and `help`. */
  messages?: Messages;
}

/** What an integration may ask for besides. */
export interface Drawing extends RenderOptions {
  /** `width` crops the input, and wraps nothing. */
  cropOnly?: boolean;
}

const UNLIMITED = Number.POSITIVE_INFINITY;
/** The frame takes five columns, and a cropped word needs a few. */
const NARROWEST = 9;

/**
 * Draws a report, with no trailing newline.
 *
 * @example
 * const result = parser.parse(text);
 * if (!result.ok) console.log(render(result.report, { color: true }));
 */
export function render(report: Report, options: RenderOptions = {}): string {
  const { style } = options;
  // The rich style shows each fix in its place, and the short one has a line for each mistake and no more.
  const corrected = style === 'compact' && report.fixed !== undefined ? [report.fixed] : [];
  return draw(report, options, { usage: [], commands: style === 'short' ? [] : (report.choices ?? corrected) });
}

/** A report with some advice under it, which may take up to half of `maxLength`. */
export function draw(report: Report, options: Drawing, advice: Advice): string {
  const { style, ascii = false, width = UNLIMITED, maxLength = UNLIMITED } = options;
  const messages = messagesWith(options.messages);
  const substitutions = (options.substitutions ?? [])
    .filter(({ span }) => span.start < span.end)
    .sort((a, b) => a.span.start - b.span.start);
  const settings = { messages, ascii, substitutions, filename: options.filename ?? messages.input };
  const isCompact = style === 'compact';
  const cropsAt = style === 'short' ? UNLIMITED : Math.max(NARROWEST, Math.floor(width) || 0);
  const wrapsAt = options.cropOnly ? UNLIMITED : cropsAt;
  const { text, hasCommands } = drawAdvice(advice, messages, {
    isCompact,
    ascii,
    width: wrapsAt,
    maxLength: maxLength / 2,
  });
  if (report.diagnostics.length === 0) return text.trimStart();

  const room = { color: options.color ?? false, maxLength: maxLength - text.length };
  const notes = !(isCompact && hasCommands);
  // A row wider than the whole budget can never fit, so it need not be measured.
  const full = {
    short: style === 'short',
    width: wrapsAt,
    row: Math.min(cropsAt, room.maxLength),
    quoted: UNLIMITED,
    notes,
  };
  const small = { ...full, row: Math.min(cropsAt, 40), quoted: 20 };
  const tiny = { ...full, row: Math.min(cropsAt, 20), quoted: 8, notes: false };
  return (isCompact ? together : oneByOne)(report, settings, [full, small, tiny], room) + text;
}

interface Room {
  color: boolean;
  maxLength: number;
}

/** Ever smaller. The first is used only if every diagnostic fits. */
type Sizes = [full: Size, small: Size, tiny: Size];

function oneByOne(
  { input, diagnostics }: Report,
  settings: Settings,
  [full, small, tiny]: Sizes,
  { color, maxLength }: Room,
): string {
  const layout = new Layout(input, settings);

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
      const whole = left > 0 ? text + separator + paint(layout.more(left, size), false) : text;
      if (whole.length <= maxLength) best = whole;
    }
    return best;
  };

  const line = { ...tiny, short: true };
  return (
    drawn(full, color, diagnostics.length) ??
    drawn(small, color, 1) ??
    drawn(tiny, color, 1) ??
    drawn(line, color, 1) ??
    drawn(line, false, 1) ??
    startOf(paint(layout.draw(diagnostics[0] as Diagnostic, line), false), maxLength).trimEnd()
  );
}

function together(
  { input, diagnostics }: Report,
  settings: Settings,
  [full, small, tiny]: Sizes,
  { color, maxLength }: Room,
): string {
  const drawn = (size: Size, count: number, colored = color) =>
    paint(compact(input, diagnostics.slice(0, count), diagnostics.length - count, settings, size), colored);
  const whole = drawn(full, diagnostics.length);
  if (whole.length <= maxLength) return whole;
  for (const size of [small, tiny]) {
    for (let count = diagnostics.length; count > 0; count--) {
      const text = drawn(size, count);
      if (text.length <= maxLength) return text;
    }
  }
  // With no room for the input, the first sentence says the most.
  return startOf(paint(compact('', diagnostics.slice(0, 1), 0, settings, tiny), false), maxLength).trimEnd();
}

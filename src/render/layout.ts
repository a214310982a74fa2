import { shorten } from '../diagnostics/excerpt.js';
import type { Wording } from '../diagnostics/messages.js';
import type { Diagnostic, Span } from '../diagnostics/report.js';
import { type Cell, type Substitution, visible } from './cells.js';
import { ASCII, type Glyphs, type Line, UNICODE } from './paint.js';
import { Snippet } from './snippet.js';
import { Source } from './source.js';

/** How much of a diagnostic is drawn. `maxLength` is met by trying ever smaller sizes. */
export interface Size {
  short: boolean;
  width: number;
  /** The longest stretch of quoted input in a message. */
  quoted: number;
  notes: boolean;
}

interface Settings {
  messages: Wording;
  ascii: boolean;
  filename: string;
  substitutions: readonly Substitution[];
}

const LONGEST_HELP = 60;

/** Lays out the diagnostics of one input. */
export class Layout {
  readonly glyphs: Glyphs;
  private readonly source: Source;
  private cells: Cell[] | undefined;

  constructor(
    input: string,
    private readonly settings: Settings,
  ) {
    this.glyphs = settings.ascii ? ASCII : UNICODE;
    this.source = new Source(input, settings.substitutions, settings.ascii, this.glyphs.ellipsis);
  }

  draw(diagnostic: Diagnostic, size: Size): Line[] {
    return size.short ? [this.short(diagnostic, size)] : this.rich(diagnostic, size);
  }

  /** `error[code]:first:last: message` */
  private short(diagnostic: Diagnostic, size: Size): Line {
    const label = diagnostic.labels.find(({ primary }) => primary) ?? diagnostic.labels[0];
    if (!label) return this.headline(diagnostic, '', size);
    this.cells ??= this.source.cells();
    const { start, end } = this.clamp(label.span);
    const first = this.cells.findLastIndex((cell) => cell.end <= start) + 2;
    const last = this.cells.findLastIndex((cell) => cell.start < end) + 1;
    return this.headline(diagnostic, `:${first}:${Math.max(first, last)}`, size);
  }

  /**
   *     error[code]: message
   *        ┌─ input
   *        │
   *        │ the snippet
   *        │
   *        = a note
   */
  private rich(diagnostic: Diagnostic, size: Size): Line[] {
    const { corner, across, down } = this.glyphs;
    const labels = diagnostic.labels.map(({ span, message, primary }) => ({
      span: this.clamp(span),
      message: this.sentence(message, size),
      primary,
    }));
    const snippet = new Snippet(this.source, labels, this.glyphs, size.width);
    const indent = ' '.repeat(snippet.gutter + 1);
    const bar: Line = [['frame', indent + down]];
    const notes = size.notes ? this.notes(diagnostic, indent, size) : [];

    const lines = [this.headline(diagnostic, '', size)];
    if (labels.length > 0) {
      const origin: Line = [
        ['frame', `${indent}${corner}${across} `],
        ['plain', this.sentence(this.settings.filename, size)],
      ];
      lines.push(origin, bar, ...snippet.draw());
      if (notes.length > 0) lines.push(bar);
    }
    return lines.concat(notes);
  }

  private headline({ code, message }: Diagnostic, place: string, size: Size): Line {
    return [
      ['error', `${this.settings.messages.error}[${visible(code)}]`],
      ['headline', `${place}: ${this.sentence(message, size)}`],
    ];
  }

  private notes({ notes, fix }: Diagnostic, indent: string, size: Size): Line[] {
    const note = (text: string, tone: 'plain' | 'help') =>
      text
        .trimEnd()
        .split('\n')
        .map(
          (part, index): Line => [
            ['frame', `${indent}${index === 0 ? '=' : ' '} `],
            [tone, this.sentence(part, size)],
          ],
        );
    const lines = notes.flatMap((text) => note(text, 'plain'));
    return fix ? lines.concat(note(this.help(fix), 'help')) : lines;
  }

  private help({ span, text }: NonNullable<Diagnostic['fix']>): string {
    const { messages } = this.settings;
    const brief = (typed: string) => visible(shorten(typed.trim(), LONGEST_HELP), this.settings.ascii);
    if (span.start >= span.end) return messages.helpInsert(brief(text));
    if (text === '') return messages.helpRemove(brief(this.source.input.slice(span.start, span.end)));
    return messages.helpReplace(brief(text));
  }

  /** A message may quote the input, so it gets the same care as the input does. */
  sentence(message: string, { quoted }: Size): string {
    const { substitutions, ascii } = this.settings;
    let text = message;
    for (const { span, text: shown } of substitutions) {
      text = text.replaceAll(this.source.input.slice(span.start, span.end), () => shown);
    }
    if (text.length > quoted) text = text.replace(/`([^`]+)`/g, (_, word: string) => `\`${shorten(word, quoted)}\``);
    return visible(ascii ? text.replaceAll('…', ASCII.ellipsis) : text, ascii);
  }

  /** Reports that users build may hold any numbers. */
  private clamp({ start, end }: Span): Span {
    const from = Math.min(Math.max(start, 0) || 0, this.source.input.length);
    return { start: from, end: Math.min(Math.max(end, from) || from, this.source.input.length) };
  }
}

import type { Wording } from '../diagnostics/messages.js';
import type { Diagnostic } from '../diagnostics/report.js';
import { type Cell, type Substitution, visible } from './cells.js';
import { ASCII, type Glyphs, type Line, UNICODE } from './paint.js';
import { Sentences } from './sentences.js';
import { Snippet } from './snippet.js';
import { Source } from './source.js';
import { wrap, wrapAfter } from './wrap.js';

/** How much of a diagnostic is drawn. `maxLength` is met by trying ever smaller sizes. */
export interface Size {
  short: boolean;
  /** Every line is wrapped to this many columns. */
  width: number;
  /** The input is cropped to this many, which is never more. */
  row: number;
  /** The longest stretch of quoted input in a message. */
  quoted: number;
  notes: boolean;
}

export interface Settings {
  messages: Wording;
  ascii: boolean;
  filename: string;
  substitutions: readonly Substitution[];
}

/** `error[code]`, and what follows it. */
type Headline = [Line[number], Line[number]];

/** Lays out the diagnostics of one input, in the rich style or the short one. */
export class Layout {
  readonly glyphs: Glyphs;
  private readonly source: Source;
  private readonly sentences: Sentences;
  private cells: Cell[] | undefined;

  constructor(
    input: string,
    private readonly settings: Settings,
  ) {
    this.glyphs = settings.ascii ? ASCII : UNICODE;
    this.sentences = new Sentences(input, settings.messages, settings.substitutions, settings.ascii);
    this.source = new Source(input, settings.substitutions, settings.ascii, this.glyphs.ellipsis);
  }

  draw(diagnostic: Diagnostic, size: Size): Line[] {
    return size.short ? this.wrapped(this.short(diagnostic, size), size) : this.rich(diagnostic, size);
  }

  /** `error[code]:first:last: message` */
  private short(diagnostic: Diagnostic, size: Size): Headline {
    const label = diagnostic.labels.find(({ primary }) => primary) ?? diagnostic.labels[0];
    if (!label) return this.headline(diagnostic, '', size);
    this.cells ??= this.source.cells();
    const { start, end } = this.sentences.clamp(label.span);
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
      span: this.sentences.clamp(span),
      message: this.sentence(message, size),
      primary,
    }));
    const snippet = new Snippet(this.source, labels, this.glyphs, size);
    const indent = ' '.repeat(snippet.gutter + 1);
    const bar: Line = [['frame', indent + down]];
    const notes = size.notes ? this.notes(diagnostic, indent, size) : [];

    const lines = this.wrapped(this.headline(diagnostic, '', size), size);
    if (labels.length > 0) {
      const name = this.sentence(this.settings.filename, size);
      const origin = wrapAfter(
        [['frame', `${indent}${corner}${across} `]],
        [...bar, ['plain', '  ']],
        'plain',
        name,
        size.width,
      );
      lines.push(...origin, bar, ...snippet.draw());
      if (notes.length > 0) lines.push(bar);
    }
    return lines.concat(notes);
  }

  private headline({ code, message }: Diagnostic, place: string, size: Size): Headline {
    return [
      ['error', `${this.settings.messages.error}[${visible(code)}]`],
      ['headline', `${place}: ${this.sentence(message, size)}`],
    ];
  }

  private wrapped(headline: Headline, { width }: Size): Line[] {
    if (width === Number.POSITIVE_INFINITY) return [headline];
    const [[, tag], [, rest]] = headline;
    let tagLeft = tag.length;
    return wrap(tag + rest, width).map((part): Line => {
      const end = Math.max(0, tagLeft);
      tagLeft -= part.length;
      return [
        ['error', part.slice(0, end)],
        ['headline', part.slice(end)],
      ];
    });
  }

  private notes({ notes, fix }: Diagnostic, indent: string, size: Size): Line[] {
    const [bullet, blank]: [Line, Line] = [[['frame', `${indent}= `]], [['frame', `${indent}  `]]];
    const note = (text: string, tone: 'plain' | 'help') =>
      text
        .trimEnd()
        .split('\n')
        .flatMap((part, index) =>
          wrapAfter(index === 0 ? bullet : blank, blank, tone, this.sentence(part, size), size.width),
        );
    const lines = notes.flatMap((text) => note(text, 'plain'));
    return fix ? lines.concat(note(this.sentences.help(fix), 'help')) : lines;
  }

  /** The line that counts the diagnostics that are left out. */
  more(count: number, size: Size): Line[] {
    const text = this.sentence(this.settings.messages.moreMistakes(count), size);
    return wrapAfter([], [], 'plain', text, size.width);
  }

  private sentence(message: string, { quoted }: Size): string {
    return this.sentences.safe(message, quoted);
  }
}

import { DefinitionError } from '../../diagnostics/errors.js';
import type { Label, Span } from '../../diagnostics/report.js';
import { render } from '../../render/render.js';

/** A stretch of a pattern's text. */
export interface Written extends Span {
  text: string;
}

export interface Tag {
  kind: 'token' | 'dynamic';
  span: Span;
  attributes: Map<string, Written>;
  /** Text that attaches to a token's last word. */
  suffix: string;
}

export type Part = Tag | { kind: 'literal'; word: string } | { kind: 'optional'; parts: Part[] };

const ATTRIBUTES = new Map([
  ['pattern', []],
  ['optional', []],
  ['token', ['type', 'attribute', 'id']],
  ['dynamic', ['related', 'attribute', 'default']],
]);
const DEEPEST = 32;

/** The error for a malformed pattern, with carets under the bad place. */
export function malformed(
  input: string,
  message: string,
  span: Span,
  remedy: string,
  ...others: Label[]
): DefinitionError {
  const labels = [{ span, message: remedy, primary: true }, ...others];
  const report = { input, diagnostics: [{ code: 'malformed_pattern', message, labels, notes: [] }] };
  return new DefinitionError(`${message}\n\n${render(report, { filename: 'pattern', width: 120 })}`);
}

/** Reads the text of one pattern into its parts. */
export class PatternReader {
  private at = 0;

  constructor(private readonly source: string) {}

  read(): Part[] {
    this.skip();
    const opening = this.match(/<pattern\s*>/y);
    if (!opening) {
      this.fail('A pattern must start with <pattern>', this.here(), 'Put <pattern> and </pattern> around it');
    }
    const parts = this.parts('pattern', opening, 0);
    this.skip();
    if (this.at < this.source.length) {
      this.fail('There is text after </pattern>', this.here(), 'Remove it, or give several patterns as a list');
    }
    return parts;
  }

  private parts(parent: string, opening: Span, depth: number): Part[] {
    if (depth > DEEPEST) this.fail('The pattern is nested too deeply', opening, 'Split it into a list of patterns');
    const parts: Part[] = [];
    for (;;) {
      const spaced = this.skip();
      const closing = this.match(/<\/([^<>]*)>/y);
      const closes = closing?.text.slice(2, -1).trim();
      if (closes === parent) return parts;
      if (closing && closes !== 'pattern') {
        this.fail(`${closing.text} closes nothing`, closing, 'Remove it; a token or a dynamic needs no closing tag');
      }
      if (closing || this.at >= this.source.length) {
        this.fail(`<${parent}> is never closed`, opening, `Add </${parent}>`);
      }

      const word = this.match(/[^\s<]+/y)?.text;
      const last = parts.at(-1);
      const attaches = word !== undefined && (spaced ? /^['’]s$/ : /^[^\p{L}\p{N}]/u).test(word);
      if (word === undefined) parts.push(this.tag(depth));
      else if (attaches && last?.kind === 'token' && last.suffix === '') last.suffix = word;
      else parts.push({ kind: 'literal', word });
    }
  }

  private tag(depth: number): Part {
    const start = this.at++;
    const name = this.match(/[^\s<>/]*/y) as Written;
    const allowed = ATTRIBUTES.get(name.text);
    if (!allowed || name.text === 'pattern') {
      const span = name.text ? name : { start, end: start + 1 };
      this.fail(`Unknown tag <${name.text}>`, span, 'Inside a pattern, use <token>, <dynamic> or <optional>');
    }
    const attributes = this.attributes(name.text, allowed);
    const end = this.match(/\/?>/y);
    if (!end) {
      this.fail(`The tag <${name.text}> is malformed`, this.here(), 'Expected name="value", or > to end the tag');
    }
    const span = { start, end: this.at };
    if (name.text !== 'optional') return { kind: name.text as Tag['kind'], span, attributes, suffix: '' };

    const parts = end.text === '>' ? this.parts('optional', span, depth + 1) : [];
    if (parts.length === 0) {
      this.fail('<optional> is empty', { start, end: this.at }, 'Put something in it, or remove it');
    }
    return { kind: 'optional', parts };
  }

  private attributes(tag: string, allowed: readonly string[]): Map<string, Written> {
    const attributes = new Map<string, Written>();
    for (;;) {
      this.match(/\s+/y);
      const name = this.match(/[\w-]+(?=\s*=\s*(?:"[^"<]*"|'[^'<]*'))/y);
      if (!name) return attributes;
      if (!allowed.includes(name.text)) {
        this.fail(
          `<${tag}> has no attribute '${name.text}'`,
          name,
          allowed.length ? `It takes ${allowed.join(', ')}` : 'Remove it',
        );
      }
      if (attributes.has(name.text)) this.fail(`The attribute '${name.text}' is given twice`, name, 'Remove one');
      this.match(/\s*=\s*/y);
      const { start, end, text } = this.match(/"[^"]*"|'[^']*'/y) as Written;
      attributes.set(name.text, { start: start + 1, end: end - 1, text: text.slice(1, -1) });
    }
  }

  /** Skips white space and comments, and gives whether there were any. */
  private skip(): boolean {
    const start = this.at;
    while (this.match(/\s+|<!--[\s\S]*?-->/y));
    const comment = this.match(/<!--/y);
    if (comment) this.fail('A comment is never closed', comment, 'Add -->');
    return this.at > start;
  }

  private match(pattern: RegExp): Written | undefined {
    const start = this.at;
    pattern.lastIndex = start;
    const text = pattern.exec(this.source)?.[0];
    if (text === undefined) return undefined;
    this.at += text.length;
    return { start, end: this.at, text };
  }

  private here(): Span {
    return { start: this.at, end: this.at + (/^\S*/.exec(this.source.slice(this.at))?.[0].length ?? 0) };
  }

  private fail(message: string, span: Span, remedy: string): never {
    throw malformed(this.source, message, span, remedy);
  }
}

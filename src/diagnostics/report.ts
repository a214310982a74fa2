/** A stretch of the input, in UTF-16 offsets. `end` is exclusive; an empty span marks something that is missing. */
export interface Span {
  start: number;
  end: number;
}

/** A message attached to a stretch of the input. */
export interface Label {
  span: Span;
  message: string;
  /** The primary label marks the mistake itself; the others give it context. */
  primary: boolean;
}

/** One mistake. */
export interface Diagnostic {
  /** A stable name for the kind of mistake, such as `out_of_range`. */
  code: string;
  message: string;
  /** The primary label comes first. */
  labels: Label[];
  notes: string[];
  /** What to type in place of `span`. A fix is shown, never run. */
  fix?: { span: Span; text: string };
  /** For some labels and notes, by their text: what the compact style says in their place. */
  plain?: Record<string, string>;
}

/** Everything that is wrong with one input. It is plain data: draw it with `render`, or in your own way. */
export interface Report {
  input: string;
  /** In input order. */
  diagnostics: Diagnostic[];
  /** The input with every fix applied. Present only when that text parses. */
  fixed?: string;
  /** Where the person must decide: two to four whole inputs, the likeliest first. Each parses. There is then no `fixed`. */
  choices?: string[];
}

/** The codes that argspan itself reports. */
export const CODES = [
  'incorrect_argument_type',
  'incorrect_flag_type',
  'missing_required_argument',
  'missing_required_flag',
  'invalid_argument_amount',
  'invalid_flag_name',
  'duplicate_flag',
  'unexpected_argument',
  'swapped_arguments',
  'conflicting_arguments',
  'unclosed_quote',
  'out_of_range',
  'ambiguous_value',
  'not_found',
  'not_allowed',
  'expected_word',
  'unknown_command',
  'lookup_failed',
  'input_too_long',
  'too_complex',
] as const;

export type Code = (typeof CODES)[number];

/** What to type in place of a stretch of the input. */
export type Fix = NonNullable<Diagnostic['fix']>;

interface Extras {
  /** Secondary labels. */
  also?: readonly { span: Span; message: string }[] | undefined;
  notes?: readonly (string | undefined)[];
  fix?: Diagnostic['fix'];
}

/** A span of its own: a token is a span too, but its other fields do not belong in a report. */
export const spanOf = (first: Span, last: Span = first): Span => ({ start: first.start, end: last.end });

export const pointAt = (offset: number): Span => ({ start: offset, end: offset });

export function diagnostic(code: Code, message: string, span: Span, label: string, extras: Extras = {}): Diagnostic {
  const labels = [{ span: spanOf(span), message: label, primary: true }];
  for (const other of extras.also ?? []) {
    labels.push({ span: spanOf(other.span), message: other.message, primary: false });
  }
  const result: Diagnostic = { code, message, labels, notes: extras.notes?.filter((note) => note !== undefined) ?? [] };
  if (extras.fix) result.fix = { span: spanOf(extras.fix.span), text: extras.fix.text };
  return result;
}

/** The text with some fixes applied, or nothing where two of them overlap. They must be in order. */
export function applyFixes(input: string, fixes: readonly Fix[]): string | undefined {
  let text = '';
  let copied = 0;
  for (const fix of fixes) {
    if (fix.span.start < copied) return undefined;
    text += input.slice(copied, fix.span.start) + fix.text;
    copied = fix.span.end;
  }
  return text + input.slice(copied);
}

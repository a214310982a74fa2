// Values that were asked for one by one. They pass the same doubts as they would in one line.
import type { Fix } from '../diagnostics/report.js';
import { quoted } from '../lexer/quotes.js';
import type { Converted } from '../types/contract/converted.js';
import type { Scope } from '../types/contract/scope.js';
import { dashed, type Parameter } from './grammar/parameter.js';
import type { Input } from './input/input.js';
import type { Answers, Rejected } from './match.js';

const wordsOf = ({ typed }: Converted) => typed.split(/\s+/);

/** Whether some value would be asked about, if it had been typed beside the text that it now has. */
function hasDoubt({ pieces = [] }: Rejected, answers: Answers, scope: Scope): boolean {
  const typed = pieces.flatMap((piece) => (piece.move === 'take' ? [[piece.parameter, piece.converted] as const] : []));
  const answered = [...answers].flatMap(([parameter, given]) =>
    [given].flat().map((each) => [parameter, each] as const),
  );
  const all = [...typed, ...answered].filter(([{ kind }]) => kind === 'argument');
  return all.some(([text, words]) =>
    all.some(([parameter, value]) => {
      const isNew = answers.has(text) || answers.has(parameter);
      if (!isNew || !text.type.free || Math.abs(text.position - parameter.position) !== 1) return false;
      const [before, after] = text.position < parameter.position ? [wordsOf(words), []] : [[], wordsOf(words)];
      const around = { words: wordsOf(value), before, after, optional: false, isElsewhere: false };
      return value.facts.doubt?.(around, scope) ?? parameter.type.objectionIn?.(words.typed, scope);
    }),
  );
}

/** An answer as it would be typed among other values. */
function inLine({ kind, name = '', type, separators: [separator] }: Parameter, values: readonly Converted[]): string {
  const words = values.map(({ typed, facts }) => {
    const needsQuotes = /\s/.test(typed) && !type.free && (type.catchAll || type.maxWords === 1);
    return facts.identity?.text ?? (needsQuotes ? quoted(typed) : typed);
  });
  const all = words.join(separator ? `${separator} ` : ' ');
  return kind === 'flag' ? `${dashed(name)} ${all}` : all;
}

/**
 * The input with the answers put in, if that must be read anew. After `tomorrow`, the text `at 11am renew the pass` has
 * the hour that the date lacks.
 */
export function asOneLine(input: Input, rejected: Rejected, answers: Answers, scope: Scope): Input | undefined {
  const missing = rejected.missing ?? [];
  // A file cannot be put into a line.
  if (missing.some(({ parameter }) => parameter.type.attached) || !hasDoubt(rejected, answers, scope)) return undefined;
  const inOrder = missing.toSorted(
    (a, b) => a.span.start - b.span.start || a.parameter.position - b.parameter.position,
  );
  const fixes = inOrder.map(({ parameter, span }, index): Fix => {
    const words = inLine(parameter, [answers.get(parameter) ?? []].flat());
    const isBeforeWord = span.start < input.text.length;
    return { span, text: isBeforeWord ? `${words} ` : span.start + index > 0 ? ` ${words}` : words };
  });
  return input.edited(fixes);
}

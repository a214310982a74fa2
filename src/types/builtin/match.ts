import { checkOptions, DefinitionError } from '../../diagnostics/errors.js';
import type { Context } from '../contract/context.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { type Accepted, attempt } from '../contract/derived.js';
import { Refusal } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { type OwnWords, ownWords } from '../own-words.js';

interface MatchOptions extends OwnWords {
  /** Names the type in reports and usage lines. */
  name?: string;
  /** Shown with a refusal. The pattern never is, since it means nothing to most people. */
  example?: string;
}

/**
 * Words that match the whole pattern.
 *
 * @example
 * types.match(/[<>] ?\d+/, { words: '1-2', name: 'limit', example: '> 80' });
 */
export function match(pattern: RegExp, options: MatchOptions): ValueType<string>;
/**
 * The same, where `parse` turns the match into the value. It may refuse it with `fail`.
 *
 * @example
 * types.match(/(\d+)x(\d+)/, ([, width, height]) => ({ width: Number(width), height: Number(height) }));
 */
export function match<R = string>(
  pattern: RegExp,
  parse?: (match: RegExpExecArray, context: Context) => R,
  options?: MatchOptions,
): ValueType<Accepted<R>>;
export function match(
  pattern: RegExp,
  second?: MatchOptions | ((match: RegExpExecArray, context: Context) => unknown),
  third?: MatchOptions,
): ValueType {
  if (!(pattern instanceof RegExp)) {
    throw new DefinitionError('types.match needs a RegExp: types.match(/\\d+/, parse).');
  }
  const parse = typeof second === 'function' ? second : undefined;
  const ownOptions = typeof second === 'object' && second !== null ? second : undefined;
  checkOptions(ownOptions, ['name', 'example', 'words', 'resembles'], 'types.match');
  const options = ownOptions ?? third ?? {};
  const { name = 'value', example } = options;
  // Without `g` and `y` a RegExp keeps no state. The look-arounds anchor it even under the `m` flag.
  const whole = new RegExp(`^(?<![^])(?:${pattern.source})(?![^])`, pattern.flags.replace(/[gy]/g, ''));
  const refusal = new Refusal({
    label: (m, word) => m.wrongFormat(word),
    notes: (m) => (example === undefined ? [] : [m.tryLike([example])]),
  });
  const read = (text: string, { context }: Scope) => {
    const found = whole.exec(text);
    if (!found) return refusal;
    return parse ? attempt(() => parse(found, context)) : text;
  };
  return new Converter({
    ...ownWords<unknown>(name, read, options),
    authored: parse !== undefined,
    slow: parse !== undefined,
    examples: example === undefined ? [] : [example],
    hint: example === undefined ? undefined : (m) => m.tryLike([example]),
  });
}

import { DefinitionError } from '../../diagnostics/errors.js';
import type { Context } from '../contract/context.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { type Accepted, attempt } from '../contract/derived.js';
import { Refusal } from '../contract/refusal.js';

/**
 * A word that matches the whole pattern. `parse` turns the match into the value, and may refuse it with `fail`.
 *
 * @example
 * types.match(/(\d+)d(\d+)/, ([, count, sides]) => ({ count: Number(count), sides: Number(sides) }));
 */
export function match<R = string>(
  pattern: RegExp,
  parse?: (match: RegExpExecArray, context: Context) => R,
  options: {
    /** Names the type in reports and usage lines. */
    name?: string;
    /** Shown with a refusal. The pattern never is, since it means nothing to most people. */
    example?: string;
  } = {},
): ValueType<Accepted<R>> {
  if (!(pattern instanceof RegExp)) {
    throw new DefinitionError('types.match needs a RegExp: types.match(/\\d+/, parse).');
  }
  const { name = 'value', example } = options;
  // Without `g` and `y` a RegExp keeps no state. The look-arounds anchor it even under the `m` flag.
  const whole = new RegExp(`^(?<![^])(?:${pattern.source})(?![^])`, pattern.flags.replace(/[gy]/g, ''));
  const refusal = new Refusal({
    label: (m, word) => m.wrongFormat(word),
    notes: (m) => (example === undefined ? [] : [m.tryLike([example])]),
  });
  return new Converter({
    name,
    authored: parse !== undefined,
    slow: parse !== undefined,
    examples: example === undefined ? [] : [example],
    hint: example === undefined ? undefined : (m) => m.tryLike([example]),
    read(text, { context }) {
      const found = whole.exec(text);
      if (!found) return refusal;
      return parse ? attempt(() => parse(found, context)) : (text as Accepted<R>);
    },
  });
}

import { Parser } from '../../commands/parser.js';
import type { Resolved } from '../../commands/resolved.js';
import { checkOptions } from '../../diagnostics/errors.js';
import type { Context } from '../../types/contract/context.js';
import type { Platform } from '../../types/contract/platform.js';
import type { TypeSpec } from '../../types/registry.js';
import type { Source } from './catalogue.js';
import { compile } from './compile.js';
import type { PatternValue } from './infer.js';
import type { Rules } from './review.js';

export { MISSING } from './missing.js';

/**
 * A parser for commands that read as sentences about the bot's own objects. Give one pattern or a list; the first
 * that matches wins. Each key of `sources` is a `type` for tokens: a list of objects, a function that gives one, or a
 * value type.
 *
 * @example
 * const take = pattern('<pattern><token type="Item" attribute="name" id="item"/></pattern>', { Item: () => items });
 * take.parse('first aid kit'); // value: { item }
 */
export function pattern<const S extends string, Sources extends Record<string, Source<object> | TypeSpec>>(
  patterns: S | readonly S[],
  sources: Sources,
  options: {
    /** Refuses a reading, so that the search goes on to another. */
    where?: (values: NoInfer<Resolved<Platform, PatternValue<S, Sources>>>, context: Context) => boolean;
    /** With `'first'`, the first of several objects that fit the same words is taken. Otherwise that is a mistake. */
    ties?: 'first' | 'report';
  } = {},
): Parser<Platform, PatternValue<S, Sources>> {
  checkOptions(options, ['where', 'ties'], 'pattern()');
  const { where, ties = 'report' } = options;
  return new Parser(compile(patterns, sources ?? {}, { where: where as Rules['where'], ties }));
}

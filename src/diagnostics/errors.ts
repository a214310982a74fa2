import type { Report } from './report.js';

/** The bot's own code is wrong: a parser, type, pattern or command cannot work as it is defined. */
export class DefinitionError extends Error {
  override name = 'DefinitionError';
}

/**
 * A mistake to show to the person in chat. Throw it from a custom type or from a handler.
 *
 * @example
 * if (amount > balance) throw new ArgumentError('You do not have that much');
 */
export class ArgumentError extends Error {
  override name = 'ArgumentError';
  /** The full report, where there is one: `parseArgs` sets it, and the router draws it. */
  readonly report: Report | undefined;

  constructor(message: string, options?: { report?: Report }) {
    super(message);
    this.report = options?.report;
  }
}

/** Throws a `DefinitionError` for an option that `owner` does not take, so that a misspelt one is not ignored. */
export function checkOptions(options: unknown, allowed: readonly string[], owner: string): void {
  const remedy = allowed.length > 0 ? `It takes { ${allowed.join(', ')} }.` : 'It takes none.';
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null) {
    throw new DefinitionError(`The options of ${owner} must be an object. ${remedy}`);
  }
  const stray = Object.keys(options).find((key) => !allowed.includes(key));
  if (stray !== undefined) throw new DefinitionError(`'${stray}' is not an option of ${owner}. ${remedy}`);
}

/** Gives a class methods that only say what was forgotten. They are not in its type, so they are for JavaScript. */
export function explainMisuse(
  owner: { prototype: object },
  methods: string[],
  advice: (method: string) => string,
): void {
  for (const method of methods) {
    Object.defineProperty(owner.prototype, method, {
      value() {
        throw new DefinitionError(advice(method));
      },
    });
  }
}

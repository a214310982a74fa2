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

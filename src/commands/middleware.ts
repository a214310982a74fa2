import { DefinitionError } from '../diagnostics/errors.js';
import type { Report } from '../diagnostics/report.js';
import type { Platform } from '../types/contract/platform.js';
import type { CommandContext } from './context.js';
import type { Outcome } from './incoming.js';

/** What became of one call of a command. */
export interface Ending {
  /** It is `'ignored'` if the message was edited or deleted before the handler could start. */
  outcome: Outcome;
  /** The mistakes, if there were any. */
  report?: Report | undefined;
  /** What the handler threw, or the check or middleware that made it fail. */
  error?: unknown;
}

/**
 * Wraps the checks, the parse and the handler. `next` never rejects. Without a call of it, the command is refused.
 *
 * @example
 * router.use(async (ctx, next) => console.log(ctx.path, (await next()).outcome));
 */
export type Middleware<P extends Platform = Platform> = (
  ctx: CommandContext<P>,
  next: () => Promise<Ending>,
) => unknown;

/** What middleware is wrapped around. Nothing of it rejects. */
export interface Core {
  run(): Promise<Ending>;
  /** A middleware threw before the command had its chance. */
  fail(error: unknown): Promise<Ending>;
  /** Something went wrong that changes nothing for the caller. */
  report(error: unknown): Promise<void>;
}

const CALLED_TWICE =
  'A middleware called next() twice, and the command ran only once. Call it once, and keep its result.';
const CALLED_LATE =
  'A middleware called next() after it had ended, so the command did not run. Await what you wait for, or return it.';

/** Runs the first middleware around the others. */
export async function through(
  [first, ...inner]: readonly Middleware[],
  ctx: CommandContext,
  core: Core,
): Promise<Ending> {
  if (!first) return await core.run();
  let ending: Promise<Ending> | undefined;
  let wasCalled = false;
  let hasEnded = false;
  // A misuse is reported and not thrown: nobody may be waiting for this call, and the process would end.
  const next = async (): Promise<Ending> => {
    if (wasCalled || hasEnded) void core.report(new DefinitionError(wasCalled ? CALLED_TWICE : CALLED_LATE));
    else {
      // The handler may start, and call `next` again, before `ending` is set.
      wasCalled = true;
      ending = through(inner, ctx, core);
    }
    // A copy, so that one middleware cannot change what another hears.
    return { outcome: 'refused', ...(await ending) };
  };
  try {
    await first(ctx, next);
    hasEnded = true;
  } catch (error) {
    hasEnded = true;
    if (!ending) return await core.fail(error);
    await core.report(error);
  }
  return (await ending) ?? { outcome: 'refused' };
}

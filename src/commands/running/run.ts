import { ArgumentError, DefinitionError } from '../../diagnostics/errors.js';
import type { Accepted, Rejected } from '../../engine/match.js';
import { visibleLines } from '../../render/cells.js';
import { adopt } from '../../types/contract/awaitable.js';
import { foreseenRefusal, type Passed, spendAll, type Use } from '../cooldowns/spending.js';
import { confirmsOf, INSIDE, leafOf, nameOf } from '../definition.js';
import { answersWithHelp } from '../help/asking.js';
import type { Outcome } from '../incoming.js';
import { type Ending, through } from '../middleware.js';
import { reject } from '../replying/reject.js';
import { reportError } from '../routing/settings.js';
import { refusal } from './access.js';
import type { Call } from './call.js';
import { CallContext } from './call-context.js';
import { type Invocation, type Parsed, promptingFor, type Unparsed } from './invocation.js';
import { loadContext } from './load-context.js';

/** What a run needs to know of its message, which may be edited or deleted meanwhile. */
export interface Watch {
  /** Whether the words that are being read still stand. */
  isCurrent(): boolean;
  /** Asks for missing values in place of a report, if it can. */
  asks(call: Call, invocation: Invocation, rejected: Parsed & Rejected): Promise<void> | undefined;
  /** Shows the values, and asks for a yes. `opening` is the author's first line. */
  confirms(call: Call, invocation: Invocation, accepted: Parsed & Accepted<unknown>, opening?: string): Promise<void>;
  /** The handler starts now. */
  starts(call: Call): void;
}

const outcomeOf = ({ outcome }: Ending) => outcome;
const whole = (ending: Ending) => ending;

/** Middleware around the checks, the arguments and the handler. It ends when every answer is sent, and never rejects. */
export function run(call: Call, invocation: Invocation, watch: Watch): Promise<Outcome> {
  const isWrapped = call.settings.middleware.length > 0;
  return isWrapped ? runWrapped(call, invocation, watch) : attempt(call, invocation, watch, undefined, outcomeOf);
}

async function runWrapped(call: Call, invocation: Invocation, watch: Watch): Promise<Outcome> {
  try {
    await loadContext(call, invocation.path);
  } catch (error) {
    return outcomeOf(await failure(call, invocation, error));
  }
  return await inMiddleware(call, invocation, (ctx) => attempt(call, invocation, watch, ctx, whole));
}

/** Answers a near miss of a command's name. Middleware hears of it as of a mistake in that command, and may refuse. */
export function runSuggestion(call: Call, invocation: Unparsed, rejected: Rejected): Promise<Outcome> {
  return inMiddleware(call, invocation, async (ctx) => {
    try {
      await reject(call, invocation, rejected);
      await call.sent;
      return { outcome: 'rejected', report: rejected.report };
    } catch (error) {
      return await failure(call, invocation, error, ctx);
    }
  });
}

async function inMiddleware(
  call: Call,
  invocation: Unparsed,
  core: (ctx: CallContext) => Promise<Ending>,
): Promise<Outcome> {
  const { settings } = call;
  const ctx = new CallContext(call, invocation);
  const { outcome } = await through(settings.middleware, ctx, {
    run: () => core(ctx),
    fail: (error) => failure(call, invocation, error, ctx),
    report: (error) => reportError(settings, error, ctx),
  });
  await call.sent;
  return outcome;
}

/** Each `await` costs as much as a parse, so only a promise gets one, and `give` saves the caller another. */
async function attempt<T>(
  call: Call,
  invocation: Invocation,
  watch: Watch,
  given: CallContext | undefined,
  give: (ending: Ending) => T,
): Promise<T> {
  const { path } = invocation;
  let ctx = given;
  let hasStarted = false;
  let spent: readonly Use[] = [];
  try {
    const loading = ctx ? undefined : loadContext(call, path);
    if (loading) await loading;
    ctx ??= new CallContext(call, invocation);
    const checking = refusal(call, path, ctx);
    const reason = checking && (await checking);
    if (reason !== undefined) return give(await refuse(call, reason, ctx));

    const parsing = invocation.parse(call.context);
    const parsed = parsing instanceof Promise ? await parsing : parsing;
    if (!watch.isCurrent()) return give({ outcome: 'ignored' });
    if (!parsed.ok) return give(await answerMistake(call, invocation, parsed, watch, ctx));
    const { handler } = parsed.signature ?? leafOf(path)[INSIDE];
    if (!handler)
      throw new DefinitionError(`The command '${nameOf(path)}' has no handler. Give it one with .execute().`);

    ctx[INSIDE].accepted = parsed;
    const confirms = confirmsOf(path);
    const asks = confirms && !invocation.isConfirmed && (await confirms(ctx, parsed.value));
    if (asks) return give(await askForYes(call, invocation, parsed, asks, watch, ctx));

    const passed = ctx[INSIDE].cooldowns as Passed[];
    const spending = passed.length > 0 ? await spendAll(passed) : spent;
    if (typeof spending === 'string') return give(await refuse(call, spending, ctx));
    spent = spending;
    if (call.incoming.accept && watch.isCurrent()) await call.send(() => call.incoming.accept?.(), ctx);
    // Nothing waits between this last look and the start.
    if (!watch.isCurrent()) {
      await giveBack(spent);
      return give({ outcome: 'ignored' });
    }
    hasStarted = true;
    watch.starts(call);
    const running = adopt(handler(ctx, parsed.value));
    if (running instanceof Promise) await running;
    if (call.hasSent) await call.sent;
    return give({ outcome: 'ran' });
  } catch (error) {
    await giveBack(spent.filter(({ isRefundable }) => isRefundable));
    return give({ ...(await failure(call, invocation, error, ctx)), outcome: hasStarted ? 'ran' : 'failed' });
  }
}

const giveBack = (uses: readonly Use[]) => Promise.all(uses.map((use) => use.giveBack()));

async function refuse(call: Call, reason: string, ctx: CallContext): Promise<Ending> {
  await call.notice(reason, ctx);
  return { outcome: 'refused' };
}

async function askForYes(
  call: Call,
  invocation: Invocation,
  accepted: Parsed & Accepted<unknown>,
  asks: unknown,
  watch: Watch,
  ctx: CallContext,
): Promise<Ending> {
  const reason = await foreseenRefusal(ctx[INSIDE].cooldowns as Passed[]);
  if (!watch.isCurrent()) return { outcome: 'ignored' };
  if (reason) return await refuse(call, reason, ctx);
  await watch.confirms(call, invocation, accepted, typeof asks === 'string' ? asks : undefined);
  return { outcome: 'rejected' };
}

/** With help if that was asked for, else with a question if one will do, else with the report. */
async function answerMistake(
  call: Call,
  invocation: Invocation,
  rejected: Parsed & Rejected,
  watch: Watch,
  ctx: CallContext,
): Promise<Ending> {
  const reason = promptingFor(invocation, rejected) && (await foreseenRefusal(ctx[INSIDE].cooldowns as Passed[]));
  if (!watch.isCurrent()) return { outcome: 'ignored' };
  if (reason) return await refuse(call, reason, ctx);
  await (answersWithHelp(call, invocation) ??
    watch.asks(call, invocation, rejected) ??
    reject(call, invocation, rejected));
  await call.sent;
  return { outcome: 'rejected', report: rejected.report };
}

/** Answers what the bot's own code threw. An `ArgumentError` is the caller's mistake, and all else the author's. */
export async function failure(call: Call, invocation: Unparsed, error: unknown, ctx?: CallContext): Promise<Ending> {
  const report = error instanceof ArgumentError ? error.report : undefined;
  if (report) {
    await reject(call, invocation, { ok: false, report }).catch((second) => reportError(call.settings, second, ctx));
  } else if (error instanceof ArgumentError) {
    await call.notice(visibleLines(error.message).join('\n'), ctx);
  } else {
    await reportError(call.settings, error, ctx);
    await call.notice(call.messages.handlerFailed, ctx);
  }
  await call.sent;
  return { outcome: 'failed', report, error };
}

import { ArgumentError, DefinitionError } from '../../diagnostics/errors.js';
import { visibleLines } from '../../render/cells.js';
import { adopt } from '../../types/contract/awaitable.js';
import type { CommandContext } from '../context.js';
import type { Passed } from '../cooldown.js';
import { INSIDE, leafOf, nameOf } from '../definition.js';
import type { Outcome } from '../incoming.js';
import { reject } from '../replying/reject.js';
import { reportError } from '../routing/settings.js';
import type { Call } from './call.js';
import { CallContext } from './call-context.js';
import type { Invocation } from './invocation.js';

/** Checks, then arguments, then the handler. It never rejects, and ends when every answer is sent. */
export async function run(call: Call, invocation: Invocation): Promise<Outcome> {
  const { path, input } = invocation;
  let ctx: CallContext | undefined;
  let outcome: Outcome = 'failed';
  // Each `await` costs as much as a parse, so only a promise gets one.
  try {
    const loading = call.loadContext();
    if (loading) await loading;
    ctx = new CallContext(call, leafOf(path), input);
    const checking = call.refusal(path, ctx);
    const reason = checking && (await checking);
    if (reason !== undefined) return await refuse(call, reason, ctx);

    const parsing = invocation.parse(call.context);
    const parsed = parsing instanceof Promise ? await parsing : parsing;
    if (!parsed.ok) {
      if (!call.settings.questions.ask(call, invocation, parsed)) await reject(call, invocation, parsed);
      await call.sent;
      return 'rejected';
    }
    const { handler } = parsed.signature ?? leafOf(path)[INSIDE];
    if (!handler)
      throw new DefinitionError(`The command '${nameOf(path)}' has no handler. Give it one with .execute().`);
    const late = spendCooldowns(ctx[INSIDE].cooldowns as Passed[]);
    if (late !== undefined) return await refuse(call, late, ctx);

    outcome = 'ran';
    if (call.incoming.accept) await call.accept(ctx);
    const running = adopt(handler(ctx, parsed.value));
    if (running instanceof Promise) await running;
  } catch (error) {
    await answerError(call, invocation, error, ctx);
  }
  if (call.hasSent) await call.sent;
  return outcome;
}

async function refuse(call: Call, reason: string, ctx: CommandContext): Promise<Outcome> {
  await call.notice(reason, ctx);
  return 'refused';
}

/** Another call may have started while this one was parsed. Nothing waits between the second look and the spending. */
function spendCooldowns(passed: readonly Passed[]): string | undefined {
  for (const { check } of passed) {
    const verdict = check();
    if (verdict !== true) return verdict;
  }
  for (const { spend } of passed) spend();
  return undefined;
}

export async function answerError(
  call: Call,
  invocation: Invocation,
  error: unknown,
  ctx?: CommandContext,
): Promise<void> {
  if (!(error instanceof ArgumentError)) {
    await reportError(call.settings, error, ctx);
    await call.notice(call.messages.handlerFailed, ctx);
  } else if (error.report) {
    await reject(call, invocation, { ok: false, report: error.report }).catch((second) =>
      reportError(call.settings, second, ctx),
    );
  } else await call.notice(visibleLines(error.message).join('\n'), ctx);
}

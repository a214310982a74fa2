import { Input } from '../../engine/input/input.js';
import type { Rejected } from '../../engine/match.js';
import { INSIDE, leafOf } from '../definition.js';
import { usageLines } from '../help.js';
import type { Call } from '../running/call.js';
import { CallContext } from '../running/call-context.js';
import type { Invocation } from '../running/invocation.js';
import { rejection } from './rejection.js';

/** The whole message that a corrected text makes. A handler's own `parseArgs` may have read some other text. */
function correctionOf(
  { input, head }: Pick<Invocation, 'input' | 'head'>,
  { report, corrected }: Rejected,
): Input | undefined {
  if (head === undefined || report.fixed === undefined || report.input !== input.text) return undefined;
  const fixed = corrected ?? input.edited(report.diagnostics.flatMap(({ fix }) => fix ?? []));
  const text = fixed?.text === report.fixed ? fixed : new Input(report.fixed);
  return text.edited([{ span: { start: 0, end: 0 }, text: report.fixed === '' ? head.trimEnd() : head }]);
}

/** Answers a mistake in the way that the nearest command, or else the router, asks for. */
export async function reject(
  call: Call,
  invocation: Omit<Invocation, 'parse'>,
  rejected: Rejected,
  isAnswer = false,
): Promise<void> {
  const { path, input, head } = invocation;
  call.incoming[INSIDE]?.onReport(rejected.report);
  const handler =
    path.findLast((command) => command[INSIDE].onReject)?.[INSIDE].onReject ?? call.settings.options.onReject;
  if (handler === 'quiet' || !call.mayComplain()) return;
  const ctx = new CallContext(call, leafOf(path), input, true);
  if (handler) {
    await handler(ctx, rejected.report);
    return;
  }
  const { commands } = leafOf(path)[INSIDE].subcommands;
  const usage =
    head !== undefined && !isAnswer
      ? usageLines(call, path, await call.known([...commands].map((each) => [...path, each])))
      : [];
  await call.reject(rejection(rejected.report, call.messages, usage, correctionOf(invocation, rejected)), ctx);
}

import { pointAt } from '../../diagnostics/report.js';
import { Input } from '../../engine/input/input.js';
import type { Rejected } from '../../engine/match.js';
import { INSIDE, leafOf } from '../definition.js';
import { usageLines } from '../help.js';
import type { Call } from '../running/call.js';
import { CallContext } from '../running/call-context.js';
import type { Invocation } from '../running/invocation.js';
import { type Offer, rejection } from './rejection.js';

/** The whole messages that a report's correction or choices make. A handler's own `parseArgs` may have read other text. */
function offersOf({ input, head }: Pick<Invocation, 'input' | 'head'>, { report, offered }: Rejected): Offer[] {
  if (head === undefined || report.input !== input.text) return [];
  // A report that a handler threw has only the texts. Applying its fixes again keeps the platform's marks.
  const fixed = input.edited(report.diagnostics.flatMap(({ fix }) => fix ?? []));
  const asOffer = (text: string): Offer => ({ input: fixed?.text === text ? fixed : new Input(text) });
  const offers: readonly Offer[] = offered ?? [report.fixed ?? report.choices ?? []].flat().map(asOffer);
  return offers.map(({ input: rest, label }) => ({
    input: rest.edited([{ span: pointAt(0), text: rest.text === '' ? head.trimEnd() : head }]) as Input,
    label,
  }));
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
  await call.reject(rejection(rejected.report, call.messages, usage, offersOf(invocation, rejected)), ctx);
}

import type { ChatWording } from '../../diagnostics/messages.js';
import { pointAt } from '../../diagnostics/report.js';
import { Input } from '../../engine/input/input.js';
import type { Rejected } from '../../engine/match.js';
import type { RejectHandler } from '../context.js';
import { INSIDE, type Path, pathsBelow } from '../definition.js';
import { usageLines } from '../help/usage.js';
import { known } from '../running/access.js';
import type { Call } from '../running/call.js';
import { CallContext } from '../running/call-context.js';
import type { Invocation, Unparsed } from '../running/invocation.js';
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

/** What the nearest command, or else the router, has in place of the default answer to a mistake. */
export const rejectHandlerOf = ({ settings }: Call, path: Path): RejectHandler | 'quiet' | undefined =>
  path.findLast((command) => command[INSIDE].onReject)?.[INSIDE].onReject ?? settings.options.onReject;

/** Answers a mistake. One in the answer to a question needs no usage line. */
export async function reject(call: Call, invocation: Unparsed, rejected: Rejected, isAnswer = false): Promise<void> {
  const { path, head } = invocation;
  call.incoming[INSIDE]?.onReport(rejected.report);
  const handler = rejectHandlerOf(call, path);
  if (handler === 'quiet' || !call.mayComplain()) return;
  const ctx = new CallContext(call, invocation, true);
  if (handler) {
    await handler(ctx, rejected.report);
    return;
  }
  const { prefix, messages, settings } = call;
  const hasUsage = head !== undefined && !isAnswer;
  const below = hasUsage ? await known(call, pathsBelow(path)) : [];
  const usageIn = (m: ChatWording) => (hasUsage ? usageLines(prefix, m, path, below) : []);
  const offers = offersOf(invocation, rejected);
  await call.reject(
    rejection(rejected.report, { messages, usageIn, offers, style: settings.options.reportStyle }),
    ctx,
  );
}

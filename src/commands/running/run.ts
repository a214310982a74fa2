import { ArgumentError, DefinitionError } from '../../diagnostics/errors.js';
import type { Report } from '../../diagnostics/report.js';
import type { Result } from '../../engine/match.js';
import { parseAsync, tooLong } from '../../engine/parse.js';
import { lex } from '../../lexer/lexer.js';
import type { Mention } from '../../lexer/token.js';
import { visibleLines } from '../../render/cells.js';
import type { Context } from '../../types/contract/context.js';
import { Scope } from '../../types/contract/scope.js';
import type { CommandContext } from '../context.js';
import { isSpendable, SPEND } from '../cooldown.js';
import { type AnyCommand, INSIDE, leafOf, nameOf, type Path } from '../definition.js';
import { usageLines } from '../help.js';
import type { Outcome } from '../incoming.js';
import { rejection } from '../replying/rejection.js';
import { reportError } from '../routing/settings.js';
import type { Call } from './call.js';

/** A command that was called, and the means to get its arguments. */
export interface Invocation {
  path: Path;
  /** The argument text. */
  text: string;
  /** What was typed before that text. Without it there is no command to correct, and no usage line to follow. */
  head: string | undefined;
  parse(context: Context): Promise<Result<unknown>>;
}

/** The arguments of a command, from text. With no parser they are its words. */
export async function parseText(command: AnyCommand, text: string, context: Context, mentions?: readonly Mention[]) {
  const { grammar } = command[INSIDE];
  if (grammar) return await parseAsync(grammar, text, context, { mentions });
  return (
    tooLong(text, new Scope(context)) ?? ({ ok: true, value: lex(text, mentions).map((word) => word.text) } as const)
  );
}

/** Checks, then arguments, then the handler. It never rejects, and ends when every answer is sent. */
export async function run(call: Call, invocation: Invocation): Promise<Outcome> {
  const { path, text } = invocation;
  let ctx: CommandContext | undefined;
  let outcome: Outcome = 'failed';
  try {
    await call.loadContext();
    ctx = call.ctxFor(leafOf(path), text);
    const prepared = await prepare(call, invocation, ctx);
    if (typeof prepared === 'string') outcome = prepared;
    else {
      outcome = 'ran';
      await call.accept(ctx);
      await prepared();
    }
  } catch (error) {
    await answerError(call, invocation, error, ctx);
  }
  await call.sent;
  return outcome;
}

/** The handler, ready to start; or why it will not. */
async function prepare(call: Call, invocation: Invocation, ctx: CommandContext): Promise<Outcome | (() => unknown)> {
  const { path } = invocation;
  const refuse = (reason: string) => call.notice(reason, ctx).then(() => 'refused' as const);
  const reason = await call.refusal(path, ctx, true);
  if (reason !== undefined) return refuse(reason);

  const result = await invocation.parse(call.context);
  if (!result.ok) return reject(call, invocation, result.report).then(() => 'rejected');
  const { handler } = leafOf(path)[INSIDE];
  if (!handler) throw new DefinitionError(`The command '${nameOf(path)}' has no handler. Give it one with .execute().`);

  // Another call may have started while this one was parsed. Nothing waits between this look and the spending.
  const cooldowns = path.flatMap((command) => command[INSIDE].checks.filter(isSpendable));
  const late = cooldowns.map((check) => check(ctx)).find((verdict) => verdict !== true);
  if (late !== undefined) return refuse(late);
  for (const check of cooldowns) check[SPEND](ctx);
  return () => handler(ctx, result.value);
}

/** Answers a mistake in the way that the nearest command, or else the router, asks for. */
export async function reject(
  call: Call,
  { path, text, head }: Omit<Invocation, 'parse'>,
  report: Report,
): Promise<void> {
  const handler =
    path.findLast((command) => command[INSIDE].onReject)?.[INSIDE].onReject ?? call.settings.options.onReject;
  if (handler === 'quiet' || !call.mayComplain()) return;
  const ctx = call.ctxFor(leafOf(path), text, true);
  if (handler) {
    await handler(ctx, report);
    return;
  }
  const { commands } = leafOf(path)[INSIDE].subcommands;
  const usage =
    head === undefined ? [] : usageLines(call, path, await call.known([...commands].map((each) => [...path, each])));
  // A handler's own `parseArgs` may have read some other text.
  const whole = head !== undefined && report.fixed !== undefined && report.input === text;
  await call.reject(
    rejection(report, call.messages, usage, whole ? `${head}${report.fixed}`.trimEnd() : undefined),
    ctx,
  );
}

async function answerError(
  call: Call,
  invocation: Invocation,
  error: unknown,
  ctx: CommandContext | undefined,
): Promise<void> {
  if (!(error instanceof ArgumentError)) {
    await reportError(call.settings, error, ctx);
    await call.notice(call.messages.handlerFailed, ctx);
  } else if (error.report) {
    await reject(call, invocation, error.report).catch((second) => reportError(call.settings, second, ctx));
  } else await call.notice(visibleLines(error.message).join('\n'), ctx);
}

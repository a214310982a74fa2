// What a caller may run, and so may hear of.
import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Check, CommandContext } from '../context.js';
import { INSIDE, isHidden, leafOf, type Path, pathsUnder } from '../definition.js';
import { commandsOf, reportError } from '../routing/settings.js';
import type { Call } from './call.js';
import { CallContext } from './call-context.js';

/** Why the caller may not run a command, if there is a reason. The router's checks come first. */
export function refusal(call: Call, path: Path, ctx: CommandContext): Awaitable<string | undefined> {
  const { checks: shared } = call.settings;
  const own = path.length === 1 ? leafOf(path)[INSIDE].checks : path.flatMap((command) => command[INSIDE].checks);
  return shared.length + own.length > 0 ? firstRefusal(call, [...shared, ...own], ctx) : undefined;
}

async function firstRefusal(call: Call, checks: readonly Check[], ctx: CommandContext): Promise<string | undefined> {
  for (const check of checks) {
    const verdict = await check(ctx);
    if (verdict !== true) return typeof verdict === 'string' && verdict !== '' ? verdict : call.messages.refused;
  }
  return undefined;
}

/** Whether help, suggestions and completion may name a command. One broken check must not break them all. */
export async function mayKnow(call: Call, path: Path): Promise<boolean> {
  if (path.length === 0) return true;
  if (isHidden(leafOf(path))) return false;
  const ctx = new CallContext(call, { path });
  try {
    return (await refusal(call, path, ctx)) === undefined;
  } catch (error) {
    await reportError(call.settings, error, ctx);
    return false;
  }
}

export async function known(call: Call, paths: readonly Path[]): Promise<Path[]> {
  const verdicts = await Promise.all(paths.map((path) => mayKnow(call, path)));
  return paths.filter((_, index) => verdicts[index]);
}

export function allowedPaths(call: Call): Promise<Path[]> {
  call.allowed ??= known(
    call,
    pathsUnder(commandsOf(call.settings)).filter((path) => !path.some(isHidden)),
  );
  return call.allowed;
}

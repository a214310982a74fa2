import { tooLong } from '../../engine/parse.js';
import type { Awaitable } from '../../types/contract/awaitable.js';
import { Scope } from '../../types/contract/scope.js';
import type { Incoming, Outcome } from '../incoming.js';
import { Call } from '../running/call.js';
import { loadContext } from '../running/load-context.js';
import { run, runSuggestion, type Watch } from '../running/run.js';
import type { Found } from './finder.js';
import { invocationOf } from './invocation-of.js';
import { nearCommand } from './near-command.js';
import { restOf } from './route.js';
import type { Settings } from './settings.js';

/** Runs the command that a message names, or answers a near miss of one. */
export function dispatch(settings: Settings, incoming: Incoming, found: Found, watch: Watch): Awaitable<Outcome> {
  const call = new Call(settings, incoming, found.prefix);
  if (found.path.length > 0) return run(call, invocationOf(call, found), watch);
  return settings.options.suggestCommands ? suggest(call, found.rest) : 'ignored';
}

async function suggest(call: Call, rest: number): Promise<Outcome> {
  await loadContext(call);
  const input = restOf(call, rest);
  const near = tooLong(input.text, new Scope(call.context)) ? undefined : await nearCommand(call, [], input);
  if (!near) return 'ignored';
  const head = call.incoming.text.slice(0, rest).trimStart();
  return await runSuggestion(call, { path: near.path, input, head }, near.rejected);
}

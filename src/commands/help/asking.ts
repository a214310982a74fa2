import { fold } from '../../diagnostics/fold.js';
import { rejectHandlerOf } from '../replying/reject.js';
import type { Call } from '../running/call.js';
import type { Invocation } from '../running/invocation.js';
import { details } from './details.js';

/** A phone makes one long dash of two short ones. */
const HELP_FLAG = /(?:^|\s)(?:-h|(?:--|[—–])help)$/;

/**
 * Answers `!ban help` with the command's help, where it would otherwise be a mistake. It stands in for the default
 * report only, so a command that is quiet or has its own `onReject` keeps that.
 */
export function answersWithHelp(call: Call, { path, input, head }: Invocation): Promise<void> | undefined {
  if (head === undefined || call.settings.options.help === false || rejectHandlerOf(call, path)) return undefined;
  const typed = fold(input.text);
  const isAsked = ['help', '?', fold(call.messages.helpWord)].includes(typed) || HELP_FLAG.test(typed);
  if (!isAsked) return undefined;
  return call.mayComplain() ? details(call, path).then((text) => call.answer(text, undefined, false)) : call.sent;
}

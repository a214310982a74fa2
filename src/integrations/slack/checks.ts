import { type Check, DefinitionError } from '../../index.js';
import { wordingOf } from '../../platform/index.js';
import type { Slack } from './platform.js';
import type { Workspace } from './workspace.js';

/** The workspace that each message came from. A check gets only the message. */
export const origins = new WeakMap<Slack['message'], Workspace>();

/**
 * A check that the caller is an admin or an owner of the workspace. It asks Slack each time.
 *
 * @example
 * new Command('purge').check(adminOnly);
 */
export const adminOnly: Check<Slack> = async ({ author, message, context }) => {
  const people = origins.get(message)?.people;
  if (!people)
    throw new DefinitionError('adminOnly works only on Slack. Run the router with connect() of argspan/slack.');
  const caller = await people.current(author.id);
  return (caller !== undefined && people.isAdmin(caller)) || wordingOf(context).workspaceAdminOnly;
};

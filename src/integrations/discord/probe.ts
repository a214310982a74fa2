import type { INSIDE } from '../../commands/definition.js';
import type { Incoming, Outcome } from '../../commands/incoming.js';

/** How `testDiscord` sets the clock of one call, and hears what became of it. */
export interface Probe extends NonNullable<Incoming[typeof INSIDE]> {
  /** Takes the outcome, which settles when every answer is sent. */
  follow(outcome: Promise<Outcome>): void;
}

/** By discord.js's message or interaction. It is empty outside tests. */
export const probes = new WeakMap<object, Probe>();

/** What stands for the bot in the IDs of a test's messages, since the bots of all tests have one ID. */
export const chatMarks = new WeakMap<object, string>();

/** Waits for what becomes of an interaction, and lets its probe do so too. */
export async function followed(interaction: object, outcome: Promise<Outcome>): Promise<void> {
  probes.get(interaction)?.follow(outcome);
  await outcome;
}

import { RESTJSONErrorCodes as Code } from 'discord.js';

/** A channel that the bot has no access to is as good as unknown, and must not be told from one. */
const UNKNOWN: readonly unknown[] = [
  Code.UnknownChannel,
  Code.UnknownMember,
  Code.UnknownMessage,
  Code.UnknownRole,
  Code.UnknownUser,
  Code.MissingAccess,
];

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

/** Nothing where Discord says that there is no such thing, or answers with `status`. Any other failure stays one. */
export async function unlessUnknown<T>(request: Promise<T | null>, status?: number): Promise<T | undefined> {
  try {
    return (await request) ?? undefined;
  } catch (error) {
    if (UNKNOWN.includes(codeOf(error)) || (status && (error as { status?: unknown }).status === status)) {
      return undefined;
    }
    throw error;
  }
}

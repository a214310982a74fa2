import { RESTJSONErrorCodes as Code } from 'discord.js';

const UNKNOWN: readonly unknown[] = [
  Code.UnknownChannel,
  Code.UnknownMember,
  Code.UnknownMessage,
  Code.UnknownRole,
  Code.UnknownUser,
];

export const codeOf = (error: unknown): unknown => (error as { code?: unknown } | undefined)?.code;

/** Nothing where Discord says that there is no such thing, or answers with `code`. Any other failure stays one. */
export async function unlessUnknown<T>(request: Promise<T | null>, code?: Code): Promise<T | undefined> {
  try {
    return (await request) ?? undefined;
  } catch (error) {
    if (UNKNOWN.includes(codeOf(error)) || (code !== undefined && codeOf(error) === code)) return undefined;
    throw error;
  }
}

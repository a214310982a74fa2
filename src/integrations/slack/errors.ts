/** Read by its shape, since a bot may have another copy of the client's classes. */
const codeOf = (error: unknown) => (error as { data?: { error?: unknown } } | undefined)?.data?.error;

/** The result of a request, or nothing if Slack refuses it with one of some codes. */
export async function unless<T>(codes: readonly string[], request: Promise<T>): Promise<T | undefined> {
  try {
    return await request;
  } catch (error) {
    if (!codes.some((code) => code === codeOf(error))) throw error;
    return undefined;
  }
}

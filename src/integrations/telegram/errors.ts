import type { GrammyError } from 'grammy';

/** Read by its shape, since a bot may have another copy of grammY's class. */
const refusalIn = (error: unknown) => (error ?? {}) as Partial<GrammyError>;

/** Whether Telegram answered 400, for a reason that fits. */
export function isBadRequest(error: unknown, reason = /(?:)/): boolean {
  const { error_code, description = '' } = refusalIn(error);
  return error_code === 400 && reason.test(description);
}

/** The milliseconds that Telegram's flood control asks the bot to wait. */
export function retryAfter(error: unknown): number | undefined {
  const { error_code, parameters } = refusalIn(error);
  return error_code === 429 && parameters?.retry_after !== undefined ? parameters.retry_after * 1000 : undefined;
}

import { type Context, DEFAULT_LIMITS } from '../../../types/contract/context.js';

/** The milliseconds to wait for a store that has left a request unanswered. */
const WHILE_SILENT = 200;
/** `setTimeout` takes no longer time. */
const LONGEST_TIMER = 2 ** 31 - 1;

/**
 * Decides how long to wait for one store. Only the first call of an outage waits the whole time, since a bot that
 * handles one message after another would make every chat wait with it.
 */
export class Patience {
  private isSilent = false;

  /** The answer to a request, or an error if it takes too long. The request itself goes on. */
  async waitFor<T>(request: Promise<T>, { limits }: Context): Promise<T> {
    const usual = limits?.lookupTimeout ?? DEFAULT_LIMITS.lookupTimeout;
    const milliseconds = this.isSilent ? Math.min(usual, WHILE_SILENT) : usual;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise<never>((_, reject) => {
      if (milliseconds > LONGEST_TIMER) return;
      timer = setTimeout(() => {
        this.isSilent = true;
        reject(new Error(`The limiter of a cooldown did not answer within ${milliseconds} ms`));
      }, milliseconds);
    });
    const answered = request.then((answer) => {
      this.isSilent = false;
      return answer;
    });
    try {
      return await Promise.race([answered, timeout]);
    } finally {
      clearTimeout(timer);
    }
  }
}

/** A store rounds its times, and its clock does not run at exactly the speed of ours. */
const ROUNDING = 3;
const DRIFT = 0.0005;

/** What a limiter said about a key. A limiter of an author's own making may leave parts out. */
export interface Count {
  readonly consumedPoints: number | undefined;
  readonly remainingPoints: number | undefined;
  /** The milliseconds until the limiter counts anew. It is infinite for a limiter with no duration. */
  readonly left: number | undefined;
  /** The store read its clock between these two moments. */
  readonly askedAt: number;
  readonly answeredAt: number;
}

const numberOrNothing = (value: unknown) => (typeof value === 'number' ? value : undefined);

/** Reads an answer that has just come. A key that the store does not have gives a count with no parts. */
export function countIn(answer: unknown, askedAt: number): Count {
  const { consumedPoints, remainingPoints, msBeforeNext } = (answer ?? {}) as Record<string, unknown>;
  return {
    consumedPoints: numberOrNothing(consumedPoints),
    remainingPoints: numberOrNothing(remainingPoints),
    left: msBeforeNext === -1 ? Number.POSITIVE_INFINITY : numberOrNothing(msBeforeNext),
    askedAt,
    answeredAt: Date.now(),
  };
}

export async function countAfter(request: () => PromiseLike<unknown> | undefined): Promise<Count> {
  const askedAt = Date.now();
  return countIn(await request(), askedAt);
}

export const mayHaveEnded = ({ left, askedAt }: Count): boolean => left !== undefined && Date.now() >= askedAt + left;

/**
 * Whether two answers are about one count, which shows in the moment at which it ends. That moment moves when the key
 * expires, is lost or is blocked, and it is another one in an `insuranceLimiter`.
 */
export function isSameCount(earlier: Count, later: Count): boolean {
  if (earlier.left === undefined || later.left === undefined) return false;
  const slack = ROUNDING + DRIFT * (later.answeredAt - earlier.askedAt);
  return (
    later.askedAt + later.left <= earlier.answeredAt + earlier.left + slack &&
    earlier.askedAt + earlier.left <= later.answeredAt + later.left + slack
  );
}

let last = 0;

/**
 * Numbers the lines that arrive, on all connections. IRC gives a line no ID and often no time, but a server keeps
 * their order, so this number is both.
 */
export const nextInOrder = (): number => ++last;

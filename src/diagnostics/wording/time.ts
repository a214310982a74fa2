/** Durations, dates and zones. */
export const time = {};

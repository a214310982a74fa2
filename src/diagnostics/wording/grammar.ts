import { either, ticked } from './phrases.js';

/** Repairs, constraints and questions. */
export const grammar = {
  whereItEnds: (word: string) => `Cannot tell how much of \`${word}\` is the value, and how much is text`,
  quoteEither: (readings: readonly string[]) => `Use quotes: ${either(ticked(readings))}`,
  runButton: 'Run the corrected command',
  buttonExpired: 'This button has expired. Type the command again.',
  buttonNotYours: 'Only the person who typed the command can run it.',
};

import type { Messages } from 'argspan';

export const grammar: Partial<Messages> = {
  whereItEnds: (word) => `Unklar, wie viel von \`${word}\` der Wert ist und wie viel Text`,
  quoteEither: (readings) => `Setz Anführungszeichen: ${readings.map((each) => `\`${each}\``).join(' oder ')}`,
  runButton: 'Korrigierten Befehl ausführen',
  buttonExpired: 'Dieser Knopf ist abgelaufen. Gib den Befehl noch einmal ein.',
  buttonNotYours: 'Nur wer den Befehl eingegeben hat, kann ihn ausführen.',
};

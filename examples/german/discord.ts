import type { Messages } from 'argspan';

export const discord: Partial<Messages> = {
  botLacksPermissions: (names) =>
    `Ich brauche hier die ${names.length === 1 ? 'Berechtigung' : 'Berechtigungen'} ${names.join(', ')}.`,
  answerLost: 'Der Befehl wurde ausgeführt, aber ich konnte die Antwort nicht senden.',
  didNotRun: 'Der Befehl wurde nicht ausgeführt.',
};

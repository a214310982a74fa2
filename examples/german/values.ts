import type { Messages } from 'argspan';

export const values: Partial<Messages> = {
  numberAlone: 'Gib nur eine Zahl ein, ohne Währung oder Einheit',
  numberInOneWord: 'Schreib die ganze Zahl in Ziffern, ohne Leerzeichen',
  oneEmoji: 'Nimm ein einzelnes Emoji, etwa 👍',
  pickEmoji: 'Das ist nur der Name eines Emojis. Wähle es aus der Emoji-Liste',
  attachFile: 'Häng eine Datei an die Nachricht an',
  attachFileOfType: (mediaTypes) => `Häng eine Datei vom Typ ${mediaTypes.join(' oder ')} an`,
  wrongFileType: (name) => `\`${name}\` hat den falschen Dateityp`,
  fileTooLarge: (name, maxBytes) => `\`${name}\` ist größer als ${maxBytes.toLocaleString('de')} Bytes`,
  linkEndsInMark: (mark) => `Unklar, ob \`${mark}\` am Ende zum Link gehört`,
  encloseLink: 'Wenn ja, setz den Link zwischen < und >',
  linkOrId: 'Nimm den Link zu einer Nachricht oder ihre ID',
  notOutranked: (word) => `\`${word}\` hat einen zu hohen Rang`,
  outrankRule: 'Du und ich müssen beide einen höheren Rang haben',
  tooManyNames: (word) => `Zu viele Namen beginnen wie \`${word}\`, um den richtigen zu finden`,
};

import type { Messages } from '../../diagnostics/messages.js';
import { fileSize, ticked, waitIn } from '../../diagnostics/wording/phrases.js';
import { ended, phrasesIn } from '../phrases.js';
import { nouns } from './nouns.js';

const { all, anyExample, anyOf, channelOf, count, either, eitherOfFirst, fileOf, form, noun, typeName } = phrasesIn(
  'de',
  nouns,
);
const values = (number: number) => count(number, { one: 'Wert', other: 'Werte' });
const words = (number: number) => count(number, { one: 'Wort', other: 'Wörter' });
const characters = (number: number) => count(number, { other: 'Zeichen' });
/** `keine Rolle`, from `eine Rolle`. */
const none = (type: string) => noun(type).replace(/^ein/, 'kein');
const SOURCES = { author: 'du', reply: 'aus der Antwort', channel: 'dieser Kanal' };

/**
 * German, with `du`. It is model-written.
 *
 * @example
 * new Router({ prefix: '!', translations: { de } });
 */
export const de: Messages = {
  // The frame of a report.
  error: 'Fehler',
  input: 'Eingabe',
  helpReplace: (text) => `Tipp: Meintest du \`${text}\`?`,
  helpInsert: (text) => `Tipp: Ergänze \`${text}\``,
  helpRemove: (word) => `Tipp: Lass \`${word}\` weg`,
  moreMistakes: (number) => `… und ${count(number, { one: 'weiterer', other: 'weitere' })} Fehler`,
  manyMoreMistakes: '… und viele weitere Fehler',

  // Headlines, and what they are about.
  argument: (name) => `Angabe ${name}`,
  flag: (name) => `Option ${name}`,
  fixedWord: 'Ein festes Wort',
  typeName,
  eitherOf: either,
  incorrectType: (subject, type) => `${subject} muss ${noun(type)} sein`,
  missing: (subject) => `${subject} fehlt`,
  wrongAmount: (subject) => `${subject} hat zu viele oder zu wenige Werte`,
  unknownFlag: 'Unbekannte Option',
  duplicateFlag: (subject) => `${subject} kommt mehrmals vor`,
  unexpectedArgument: 'Da steht etwas zu viel',
  unclosedQuote: 'Ein Anführungszeichen fehlt',
  outOfRange: (subject) => `${subject} liegt außerhalb der Grenzen`,
  ambiguous: (subject) => `${subject} ist nicht eindeutig`,
  notFound: (subject) => `Nichts gefunden für ${subject}`,
  notAllowed: (subject) => `${subject} ist so nicht erlaubt`,
  lookupFailed: (subject) => `${subject} ließ sich nicht prüfen`,
  expectedWord: 'Hier gehört ein anderes Wort hin',
  missingWord: 'Ein Wort fehlt',
  unknownCommand: 'Unbekannter Befehl',
  missingSubcommand: 'Der Befehl ist nicht vollständig',
  inputTooLong: 'Die Nachricht ist zu lang',
  tooComplex: 'Die Nachricht ist zu kompliziert',
  swapped: 'Zwei Angaben sind vertauscht',
  conflict: 'Das passt nicht zusammen',
  valuesNotAllowed: 'Diese Werte sind nicht erlaubt',

  // Words and flags.
  cannotConvert: (word, type) => `Statt \`${word}\` muss hier ${noun(type)} stehen`,
  expectedHere: (type) => `Hier fehlt noch ${noun(type)}`,
  expectedBefore: (type, word) => `Vor \`${word}\` fehlt noch ${noun(type)}`,
  addFlag: (usage) => `Ergänze \`${usage}\``,
  addOneOf: (usages) => `Ergänze ${anyOf(usages)}`,
  tooFewValues: (name, min, given) => `\`${name}\` braucht ${values(min)}${given > 0 ? `, hat aber nur ${given}` : ''}`,
  tooManyValues: (name, max) =>
    max ? `Gib für \`${name}\` höchstens ${values(max)} an` : `Schreib \`${name}\` ohne Wert`,
  tooManyParts: (word, max) => `In \`${word}\` steht zu viel. Nenne höchstens ${values(max)}`,
  noSuchFlag: (word) => `Die Option \`${word}\` gibt es nicht`,
  knownFlags: (flags) => `Du kannst ${eitherOfFirst(10, ticked(flags))} nehmen`,
  needsDashes: (word) => `\`${word}\` braucht Striche davor`,
  givenAgain: (word) => `\`${word}\` kommt doppelt vor. Einmal reicht`,
  givenFirst: 'Zuerst steht es hier',
  leftOver: (word) => `\`${word}\` gehört nicht hierher`,
  flagTookWords: (flag, word) => `\`${word}\` zählt hier zu \`${flag}\``,
  putBeforeFlag: (flag) => `Schreib es vor \`${flag}\``,

  // The subject is left out, since the compact style shows these as they are and the two words say it all.
  goesFirst: (word) => `\`${word}\` gehört nach vorn`,
  goesSecond: (word) => `\`${word}\` gehört weiter nach hinten`,

  // Quotes, fixed words and constraints.
  quoteToJoin: 'Setz Wörter, die zusammengehören, in Anführungszeichen',
  quoteToMakeText: (word) => `Wenn \`${word}\` zum Text gehört, setz es in Anführungszeichen`,
  textStopsAtLine: 'Schreib den Text in eine Zeile',
  quoteNeverCloses: (word) => `Nach \`${word}\` fehlt das zweite Anführungszeichen`,
  quoteNeverOpens: (word) => `Zu \`${word}\` fehlt das erste Anführungszeichen`,
  whereItEnds: (word) => `Ich weiß nicht, wo in \`${word}\` der Text anfängt`,
  quoteEither: (readings) => `Setz Anführungszeichen: ${anyOf(readings)}`,
  wrongWord: (word, expected) => `Schreib ${anyOf(expected)} statt \`${word}\``,
  wordGoesHere: (expected) => `Hier fehlt ${anyOf(expected)}`,
  eitherFix: (fixes) => `Meintest du ${anyOf(fixes)}?`,
  doNotGoTogether: (word) => `\`${word}\` passt nicht zum Rest`,
  neededBy: (word) => `Ohne das geht \`${word}\` nicht`,
  conflictsWith: (word, other) => `\`${word}\` geht nicht zusammen mit \`${other}\``,
  keepOne: 'Behalte nur eins davon',
  notAllowedHere: (word) => `\`${word}\` ist hier nicht erlaubt`,
  alsoConcerned: 'Zusammen hiermit',
  lengthLimit: (max) => `Kürze sie auf ${characters(max)}`,
  simplify: 'Kürze sie, oder setz jede Angabe in Anführungszeichen',

  // Values.
  tryLike: (examples) => `Schreib zum Beispiel ${anyExample(examples)}`,
  chooseFrom: (choices) => `Wähle ${eitherOfFirst(10, ticked(choices))}`,
  expectedOneOf: (types) => `Hier muss ${noun(types)} stehen`,
  alternative: (type, wanted) => `Als ${type}: ${wanted}`,
  fitsNone: (word, types) => `Statt \`${word}\` muss hier ${noun(types)} stehen`,
  couldMean: (word, readings) => `\`${word}\` kann ${eitherOfFirst(6, readings)} bedeuten`,
  invalidValue: (word, reason) => `\`${word}\` geht nicht: ${reason}`,
  notAChoice: (word) => `\`${word}\` steht nicht zur Wahl`,
  wrongFormat: (word) => `\`${word}\` hat nicht die richtige Form`,
  belowMin: (word, min) => `\`${word}\` ist zu wenig. Nimm mindestens ${min}`,
  aboveMax: (word, max) => `\`${word}\` ist zu viel. Nimm höchstens ${max}`,
  tooLarge: (word) => `\`${word}\` ist zu groß. Nimm eine kleinere Zahl`,
  tooPrecise: (word) => `\`${word}\` hat zu viele Stellen. Runde die Zahl`,
  notWhole: (word) => `\`${word}\` muss eine ganze Zahl sein`,
  separateWithSpaces: 'Trenne die Werte mit Leerzeichen, nicht mit Kommas',
  numberAlone: 'Schreib nur die Zahl, ohne Währung oder Einheit',
  numberInOneWord: 'Schreib die Zahl nur mit Ziffern, ohne Leerzeichen',
  amountInDigits: 'Wenn alles zum Betrag gehört, schreib ihn als eine Zahl',
  tooShort: (word, min) => `\`${word}\` ist zu kurz. Schreib mindestens ${characters(min)}`,
  needsWords: (word, min) => `\`${word}\` ist zu kurz. Schreib mindestens ${words(min)}`,
  tooLong: (word, max) => `\`${word}\` ist zu lang. Schreib höchstens ${characters(max)}`,
  tooManyWords: (word, max) => `\`${word}\` ist zu lang. Schreib höchstens ${words(max)}`,
  notOneWord: (word) => `\`${word}\` muss ein einziges Wort sein, ohne Anführungszeichen`,
  notAlphanumeric: (word) => `\`${word}\` darf nur Buchstaben und Ziffern enthalten`,
  wrapInBackticks: 'Setz den Code zwischen Backticks',
  oneEmoji: 'Nimm ein einzelnes Emoji, etwa 👍',
  pickEmoji: 'Das ist nur der Name eines Emojis. Wähle es aus der Emoji-Liste',
  linkEndsInMark: (mark) => `Ich weiß nicht, ob \`${mark}\` am Ende zum Link gehört`,
  encloseLink: 'Wenn ja, setz den Link zwischen < und >',
  attachedUsage: (name) => `Anhang ${name}`,
  attachFile: 'Häng eine Datei an deine Nachricht an',
  attachFileOfType: (mediaTypes) => `Häng eine Datei dieser Art an: ${fileOf(mediaTypes)}`,
  wrongFileType: (name) => `\`${name}\` ist die falsche Art von Datei`,
  fileTooLarge: (name, maxBytes) => `\`${name}\` ist zu groß. Schick höchstens ${fileSize(maxBytes, 'de')}`,

  // Durations, dates and zones.
  needsUnit: (word) => `Bei \`${word}\` fehlt die Zeiteinheit`,
  unknownUnit: (word) => `Die Zeiteinheit in \`${word}\` kenne ich nicht`,
  largestUnitFirst: (word) => `Schreib in \`${word}\` die größte Einheit zuerst`,
  noLength: (word) => `Ich weiß nicht, wie lang \`${word}\` ist`,
  roughLength: (word) => `Nenne statt \`${word}\` eine genaue Zahl`,
  wordBeforeLength: (word) => `\`${word}\` verstehe ich hier nicht. Fang mit der Zahl an`,
  spaceAfterValue: (value) => `Nach \`${value}\` fehlt ein Leerzeichen`,
  dateForDuration: (word) => `\`${word}\` sagt, wann. Schreib, wie lange`,
  needsDay: (word) => `Schreib zu \`${word}\` noch den Tag`,
  needsTimeOfDay: (word) => `Schreib zu \`${word}\` noch die Uhrzeit, etwa \`20:00\``,
  contradicts: (word) => `Die Teile von \`${word}\` widersprechen sich`,
  wrongWeekday: (word, day) => `Der Wochentag in \`${word}\` passt nicht zum Datum ${day}`,
  noSuchDate: (word) => `\`${word}\` gibt es nicht. Prüf Tag und Uhrzeit`,
  skippedTime: (word, timeZone) => `\`${word}\` fällt in ${timeZone} wegen der Zeitumstellung aus`,
  tooEarly: (word, min) => `\`${word}\` ist zu früh. Es geht erst ab ${min}`,
  tooLate: (word, max) => `\`${word}\` ist zu spät. Es geht nur bis ${max}`,
  writeWholeDate: 'Wenn alles zum Datum gehört, schreib es so: `2030-06-04 17:00`',
  keepDateTogether: (word) => `Wenn \`${word}\` zum Datum gehört, schreib es direkt daneben`,
  unknownZone: (word) => `Die Zeitzone \`${word}\` gibt es nicht`,
  nameTheZone: (zones) => `Schreib die Zeitzone zum Beispiel so: ${anyOf([...zones, 'UTC+2'])}`,

  // People, roles, channels and messages.
  cannotFind: (word, type) => `Zu \`${word}\` passt ${none(type)}`,
  cannotFindName: (word) => `Ich finde \`${word}\` nicht`,
  wrongMention: (word, type) => `\`${word}\` ist ${none(type)}`,
  copyId: 'Eine ID hat 17 bis 20 Ziffern',
  mentionOrId: 'Nimm eine Erwähnung oder eine ID',
  mentionInstead:
    'Hier kann ich keine Namen suchen. Antworte mit dem Befehl auf eine Nachricht der Person, oder nimm ihre ID',
  pickOne: 'Wähle mit einer Erwähnung oder einer ID',
  quoteName: 'Setz den Namen in Anführungszeichen, oder nimm eine Erwähnung',
  fitsSeveral: (word) => `\`${word}\` passt zu mehreren Dingen`,
  beMoreSpecific: 'Schreib genauer, was du meinst',
  tooManyNames: (word) => `Zu viele Namen fangen mit \`${word}\` an`,
  nameOrText: (word, replied) => `\`${word}\` kann ein Name sein oder Text über ${replied}`,
  nameOrTextAdvice: (word, replied) =>
    `Schreib \`@${word}\`. Wenn du ${replied} meinst, setz den Text in Anführungszeichen`,
  nameFirstAdvice: (replied) =>
    `Schreib den Namen zuerst. Wenn du ${replied} meinst, setz den Text in Anführungszeichen`,
  anotherNameOrText: (word) => `\`${word}\` kann noch ein Name sein oder der Anfang des Texts`,
  anotherNameAdvice: (word) => `Schreib \`@${word}\` für den Namen, oder setz den Text in Anführungszeichen`,
  needsServer: (word, type) => `Nur auf einem Server lässt sich ${noun(type)} wie \`${word}\` finden`,
  notOnPlatform: (word, type) => `In diesem Chat lässt sich ${none(type)} wie \`${word}\` finden`,
  cannotEditRole: (word) => `Du darfst \`${word}\` nicht verwalten`,
  editRoleRule: 'Du brauchst „Rollen verwalten“ und eine höhere Rolle',
  notOutranked: (word) => `\`${word}\` hat einen zu hohen Rang`,
  outrankRule: 'Du und ich brauchen beide einen höheren Rang',
  notMentionable: (word) => `\`${word}\` lässt sich nicht erwähnen`,
  wrongChannelKind: (word, kinds) => `Statt \`${word}\` muss hier ${channelOf(kinds)} stehen`,
  lookupBroke: (word) => `Ich konnte \`${word}\` gerade nicht prüfen`,
  tryAgain: 'Versuch es gleich noch einmal',
  tooManyLookups: (word) => `Ab \`${word}\` sind es zu viele Namen auf einmal`,
  orReply: 'Oder antworte mit dem Befehl auf eine Nachricht',
  replyToIt: 'Antworte mit dem Befehl auf diese Nachricht',
  linkOrId: 'Nimm den Link zu einer Nachricht oder ihre ID',
  confirmQuestion: 'Stimmt das so?',
  confirmNone: 'keine Angabe',
  confirmHint: 'Antworte mit ja oder nein.',
  yesButton: 'Ja',
  noButton: 'Nein',
  unknownAuthor: 'Ich weiß nicht, von wem die Nachricht ist, auf die du antwortest',

  // Commands, questions and buttons.
  noSuchCommand: (word) => `Den Befehl \`${word}\` gibt es nicht`,
  usage: (usage) => `So geht’s: ${usage}`,
  corrected: (command) => `Versuch: ${command}`,
  otherChoice: (command) => `Oder: ${command}`,
  question: (name, type, description) =>
    `${ended(description ?? `Mir fehlt noch: ${name}`)} Als Antwort passt ${noun(type)}. Oder schreib \`abbrechen\`.`,
  cancelWord: 'abbrechen',
  cancelled: 'Abgebrochen.',
  noAnswer: 'Es kam keine Antwort, also habe ich den Befehl abgebrochen.',
  tooManyTries: 'Auch das ging nicht, also habe ich den Befehl abgebrochen.',
  runButton: 'Korrigierten Befehl ausführen',
  buttonExpired: 'Dieser Button ist abgelaufen. Schreib den Befehl noch einmal.',
  buttonNotYours: 'Nur wer den Befehl geschrieben hat, kann ihn ausführen.',
  done: 'Erledigt.',
  handlerFailed: 'Bei mir ist etwas schiefgegangen. Versuch es bitte später noch einmal.',
  answerLost: 'Der Befehl wurde ausgeführt, aber ich konnte die Antwort nicht senden.',
  didNotRun: 'Der Befehl wurde nicht ausgeführt.',

  // Checks.
  refused: 'Du darfst diesen Befehl nicht benutzen.',
  coolingDown: (seconds) => `Warte noch ${waitIn(seconds, 'de')}, dann geht es wieder.`,
  missingPermissions: (names) =>
    `Du brauchst die ${form(names.length, { one: 'Berechtigung', other: 'Berechtigungen' })} ${all(names)}.`,
  botLacksPermissions: (names) =>
    `Ich brauche hier die ${form(names.length, { one: 'Berechtigung', other: 'Berechtigungen' })} ${all(names)}.`,
  serverOnly: 'Dieser Befehl geht nur auf einem Server.',
  groupOnly: 'Dieser Befehl geht nur in einer Gruppe.',
  channelOnly: 'Dieser Befehl geht nur in einem Kanal.',
  adminOnly: 'Nur Admins dieser Gruppe können diesen Befehl benutzen.',
  opOnly: 'Nur Operatoren dieses Kanals können diesen Befehl benutzen.',
  modOnly: 'Nur Moderatoren dieses Kanals können diesen Befehl benutzen.',
  broadcasterOnly: 'Nur wer diesen Kanal betreibt, kann diesen Befehl benutzen.',
  workspaceAdminOnly: 'Nur Admins dieses Workspace können diesen Befehl benutzen.',
  numberedOffer: (shortcut, command) => `Schreib ${shortcut} für: ${command}`,

  // Help.
  helpWord: 'hilfe',
  helpDescription: 'Zeigt die Befehle oder erklärt einen',
  helpCommands: 'Befehle:',
  helpOthers: 'Weitere Befehle:',
  helpSubcommands: 'Aktionen:',
  helpExamples: 'Beispiele:',
  helpFooter: (usage) => `Schreib ${usage}, um mehr über einen zu erfahren.`,
  helpAliases: (aliases) => `Heißt auch: ${aliases.join(', ')}`,
  helpChoices: (choices) => `Zur Wahl: ${choices.join(', ')}`,
  helpDefault: (value) => `ohne Angabe ${value}`,
  helpFrom: (sources) => `ohne Angabe ${sources.map((source) => SOURCES[source]).join(', sonst ')}`,
  helpAnywhere: 'an beliebiger Stelle',
  helpRequires: (name, others) => `${name} braucht ${either(others)}`,
  helpConflicts: (names) => `Nimm nur eins davon: ${either(names)}`,
  helpPage: (page, pages, next) => `Seite ${page} von ${pages}.${next ? ` Weiter geht es mit ${next}` : ''}`,
  helpCategories: (names, example) => `Kategorien: ${names.join(', ')}. Wähle eine, etwa mit ${example}`,

  // No report says these.
  formatIs: (pattern) => `Es muss zu ${pattern} passen`,
  unknownDateWords: (word) => `Nur ein Teil von \`${word}\` ist ein Datum`,
  zoneByOffset: (word) => `Schreib die Zeitzone in \`${word}\` wie \`UTC+2\``,
};

import type { Messages } from '../../diagnostics/messages.js';
import { phrasesIn } from '../../diagnostics/wording/intl.js';
import { ticked } from '../../diagnostics/wording/phrases.js';
import { ended, nounPhrasesIn } from '../phrases.js';
import { nouns } from './nouns.js';

const { all, count, duration, either, fileSize, plural } = phrasesIn('de');
const { anyExample, anyOf, channelOf, eitherOfFirst, fileOf, isOwn, noun, permissionName, typeName } = nounPhrasesIn(
  'de',
  nouns,
);
const values = (number: number) => count(number, { one: 'Wert', other: 'Werte' });
const words = (number: number) => count(number, { one: 'Wort', other: 'Wörter' });
const characters = (number: number) => count(number, { other: 'Zeichen' });
/** `keine Rolle`, from `eine Rolle`. */
const none = (type: string) => noun(type).replace(/^ein/, 'kein');
const quoted = (names: readonly string[]) => all(names.map((name) => `„${name}“`));
const SOURCES = { author: 'du', reply: 'aus der Antwort', channel: 'dieser Kanal' };

/**
 * German, with `du`. It is model-written.
 *
 * @example
 * new Router({ prefix: '!', translations: { de } });
 */
export const de: Required<Messages> = {
  // The frame of a report.
  error: 'Fehler',
  input: 'Eingabe',
  fullStop: '.',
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
  unexpectedArgument: 'Hier ist etwas zu viel',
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
  givenFirst: 'Hier steht es schon',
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
  valueOrText: (word) => `\`${word}\` kann eine Angabe sein oder zu deinem Text gehören`,
  commandOrText: (word, meant) => `\`${word}\` kann \`${meant}\` heißen oder der Anfang deines Texts sein`,
  quoteEither: (readings) => `Setz Anführungszeichen: ${anyOf(readings)}`,
  wrongWord: (word, expected) => `Schreib ${anyOf(expected)} statt \`${word}\``,
  wordGoesHere: (expected) => `Hier fehlt ${anyOf(expected)}`,
  eitherFix: (fixes) => `Meintest du ${anyOf(fixes)}?`,
  doNotGoTogether: (word) => `\`${word}\` passt nicht zum Rest`,
  neededBy: (word) => `Das brauchst du für \`${word}\``,
  conflictsWith: (word, other) => `\`${word}\` geht nicht zusammen mit \`${other}\``,
  keepOne: 'Behalte nur eins davon',
  notAllowedHere: (word) => `\`${word}\` ist hier nicht erlaubt`,
  alsoConcerned: 'Das gehört auch dazu',
  lengthLimit: (max) => `Kürze sie auf ${characters(max)}`,
  simplify: 'Kürze sie, oder setz jede Angabe in Anführungszeichen',

  // Values.
  tryLike: (examples) => `Schreib zum Beispiel ${anyExample(examples)}`,
  chooseFrom: (choices) => `Wähle ${eitherOfFirst(10, ticked(choices))}`,
  orChoose: (choices) => `Du kannst auch ${eitherOfFirst(10, ticked(choices))} schreiben`,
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
  noSpaceInside: (word) => `Schreib \`${word}\` ohne Leerzeichen`,
  amountInDigits: 'Wenn alles zum Betrag gehört, schreib ihn als eine Zahl',
  tooManyDice: (word, max) => `\`${word}\` hat zu viele Würfel. Nimm höchstens ${max}`,
  tooManySides: (word, max) => `Ein Würfel in \`${word}\` hat zu viele Seiten. Nimm höchstens ${max}`,
  emptyDice: (word) => `\`${word}\` braucht mindestens einen Würfel mit mindestens einer Seite`,
  keepsTooMany: (word) => `Behalte in \`${word}\` mindestens einen Würfel, aber nicht mehr, als du wirfst`,
  diceInDigits: 'Wenn alles zum Wurf gehört, schreib ihn so: `2d6+3`',
  rangeBackwards: (word) => `Schreib in \`${word}\` die kleinere Zahl zuerst`,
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
  fileTooLarge: (name, maxBytes) => `\`${name}\` ist zu groß. Schick höchstens ${fileSize(maxBytes)}`,

  // Durations, dates and zones.
  needsUnit: (word) => `Bei \`${word}\` fehlt die Zeiteinheit`,
  unknownUnit: (word) => `Die Zeiteinheit in \`${word}\` kenne ich nicht`,
  largestUnitFirst: (word) => `Schreib in \`${word}\` die größte Einheit zuerst`,
  noLength: (word) => `Ich weiß nicht, wie lang \`${word}\` ist`,
  roughLength: (word) => `Nenne statt \`${word}\` eine genaue Zahl`,
  wordBeforeLength: (word) => `\`${word}\` verstehe ich hier nicht. Fang mit der Zahl an`,
  spaceAfterValue: (value) => `Nach \`${value}\` fehlt ein Leerzeichen`,
  dateForDuration: (word) => `\`${word}\` ist ein Zeitpunkt. Ich brauche eine Dauer`,
  needsDay: (word) => `Schreib zu \`${word}\` noch den Tag`,
  needsTimeOfDay: (word) => `Schreib zu \`${word}\` noch die Uhrzeit, etwa \`20:00\``,
  contradicts: (word) => `Die Teile von \`${word}\` widersprechen sich`,
  wrongWeekday: (word, day) => `Der Wochentag in \`${word}\` passt nicht zum Datum ${day}`,
  noSuchDate: (word) => `\`${word}\` gibt es nicht. Prüf Tag und Uhrzeit`,
  skippedTime: (word, timeZone) => `\`${word}\` fällt in ${timeZone} wegen der Zeitumstellung aus`,
  tooEarly: (word, min) => `\`${word}\` ist zu früh. Es geht erst ab ${min}`,
  tooLate: (word, max) => `\`${word}\` ist zu spät. Es geht nur bis ${max}`,
  hasPassed: (word) => `\`${word}\` ist schon vorbei`,
  stillToCome: (word) => `\`${word}\` liegt noch in der Zukunft`,
  noRepetition: (word) => `\`${word}\` heißt mehrmals, aber ich kann nur einen Zeitpunkt nehmen`,
  nameOneTime: 'Nenne einen Tag und eine Uhrzeit',
  writeWholeDate: 'Wenn alles zum Datum gehört, schreib es so: `2030-06-04 17:00`',
  keepDateTogether: (word) => `Wenn \`${word}\` zum Datum gehört, schreib es direkt daneben`,
  unknownZone: (word) => `Die Zeitzone \`${word}\` gibt es nicht`,
  nameTheZone: (zones) => `Schreib die Zeitzone zum Beispiel so: ${anyOf([...zones, 'UTC+2'])}`,

  // People, roles, channels and messages.
  cannotFind: (word, type) =>
    isOwn(type) ? `Unter „${type}“ finde ich \`${word}\` nicht` : `Zu \`${word}\` passt ${none(type)}`,
  cannotFindName: (word) => `Ich finde \`${word}\` nicht`,
  wrongMention: (word, type) => `\`${word}\` ist ${none(type)}`,
  copyId: 'Eine ID hat 17 bis 20 Ziffern',
  mentionOrId: 'Nimm eine Erwähnung oder eine ID',
  mentionInstead:
    'Hier kann ich keine Namen suchen. Antworte mit dem Befehl auf eine Nachricht der Person, oder nimm ihre ID',
  pickOne: 'Nimm eine Erwähnung oder eine ID, damit es eindeutig ist',
  quoteName: 'Setz den Namen in Anführungszeichen, oder nimm eine Erwähnung',
  fitsSeveral: (word) => `Für \`${word}\` gibt es mehrere Treffer`,
  beMoreSpecific: 'Schreib genauer, was du meinst',
  tooManyNames: (word) => `Zu viele Namen fangen mit \`${word}\` an`,
  nameOrText: (word, replied) => `\`${word}\` kann ein Name sein oder Text über ${replied}`,
  nameOrTextAdvice: (word, replied) =>
    `Schreib \`@${word}\`. Wenn du ${replied} meinst, setz den Text in Anführungszeichen`,
  nameFirstAdvice: (replied) =>
    `Schreib den Namen zuerst. Wenn du ${replied} meinst, setz den Text in Anführungszeichen`,
  anotherNameOrText: (word) => `\`${word}\` kann noch ein Name sein oder der Anfang des Texts`,
  anotherNameAdvice: (word) => `Schreib \`@${word}\` für den Namen, oder setz den Text in Anführungszeichen`,
  onlyOneName: (word) => `In \`${word}\` stehen mehr Namen, als dieser Befehl nimmt`,
  oneAtATime: 'Benutz den Befehl für jeden Namen einzeln',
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
  unknownAuthor: 'Ich weiß nicht, von wem die Nachricht ist, auf die du antwortest',

  // Commands, questions and buttons.
  noSuchCommand: (word) => `Den Befehl \`${word}\` gibt es nicht`,
  usage: (usage) => `So geht’s: ${usage}`,
  corrected: (command) => `Probier’s mit: ${command}`,
  otherChoice: (command) => `Oder: ${command}`,
  question: (name, type, description) =>
    `${ended(description ?? `Mir fehlt noch: ${name}`)} Als Antwort passt ${noun(type)}. Oder schreib \`abbrechen\`.`,
  cancelWord: 'abbrechen',
  cancelled: 'Abgebrochen.',
  noAnswer: 'Es kam keine Antwort, also habe ich den Befehl abgebrochen.',
  tooManyTries: 'Auch das ging nicht, also habe ich den Befehl abgebrochen.',
  confirmQuestion: 'Stimmt das so?',
  confirmNone: 'keine Angabe',
  confirmHint: 'Antworte mit ja oder nein.',
  yesButton: 'Ja',
  noButton: 'Nein',
  runButton: 'Korrigierten Befehl ausführen',
  buttonExpired: 'Dieser Button ist abgelaufen. Schreib den Befehl noch einmal.',
  buttonNotYours: 'Nur wer den Befehl geschrieben hat, kann ihn ausführen.',
  done: 'Erledigt.',
  handlerFailed: 'Bei mir ist etwas schiefgegangen. Versuch es bitte später noch einmal.',
  answerLost: 'Der Befehl wurde ausgeführt, aber ich konnte die Antwort nicht senden.',
  didNotRun: 'Der Befehl wurde nicht ausgeführt.',

  // Checks.
  refused: 'Du darfst diesen Befehl nicht benutzen.',
  coolingDown: (seconds) => `Warte noch ${duration(seconds)}, dann geht es wieder.`,
  permissionName,
  missingPermissions: (names) =>
    `Du brauchst die ${plural(names.length, { one: 'Berechtigung', other: 'Berechtigungen' })} ${quoted(names)}.`,
  botLacksPermissions: (names) =>
    `Ich brauche hier die ${plural(names.length, { one: 'Berechtigung', other: 'Berechtigungen' })} ${quoted(names)}.`,
  serverOnly: 'Dieser Befehl geht nur auf einem Server.',
  groupOnly: 'Dieser Befehl geht nur in einer Gruppe.',
  channelOnly: 'Dieser Befehl geht nur in einem Kanal.',
  adminOnly: 'Nur Admins dieser Gruppe können diesen Befehl benutzen.',
  opOnly: 'Nur Operatoren dieses Kanals können diesen Befehl benutzen.',
  modOnly: 'Nur Moderatoren dieses Kanals können diesen Befehl benutzen.',
  broadcasterOnly: 'Nur wer diesen Kanal betreibt, kann diesen Befehl benutzen.',
  workspaceAdminOnly: 'Nur Admins dieses Workspaces können diesen Befehl benutzen.',
  numberedOffer: (shortcut, command) => `Schreib ${shortcut} für: ${command}`,

  // Help.
  helpWord: 'hilfe',
  helpDescription: 'Zeigt die Befehle oder erklärt einen',
  helpCommands: 'Befehle:',
  helpOthers: 'Weitere Befehle:',
  helpSubcommands: 'Aktionen:',
  helpExamples: 'Beispiele:',
  helpFooter: (usage) => `Schreib ${usage}, um mehr zu erfahren.`,
  helpAliases: (aliases) => `Heißt auch: ${aliases.join(', ')}`,
  helpChoices: (choices) => `Zur Wahl: ${choices.join(', ')}`,
  helpDefault: (value) => `ohne Angabe ${value}`,
  helpFrom: (sources) => `ohne Angabe ${sources.map((source) => SOURCES[source]).join(', sonst ')}`,
  helpAnywhere: 'an beliebiger Stelle',
  helpPageName: 'Seite',
  helpRequires: (name, others) => `${name} braucht ${either(others)}`,
  helpConflicts: (names) => `Nimm nur eins davon: ${either(names)}`,
  helpPage: (page, pages, next) => `Seite ${page} von ${pages}.${next ? ` Weiter geht es mit ${next}` : ''}`,
  helpCategories: (names, example) => `Kategorien: ${names.join(', ')}. Wähle eine, etwa mit ${example}`,

  // No report says these.
  formatIs: (pattern) => `Es muss zu ${pattern} passen`,
  unknownDateWords: (word) => `Nur ein Teil von \`${word}\` ist ein Datum`,
  zoneByOffset: (word) => `Schreib die Zeitzone in \`${word}\` wie \`UTC+2\``,
};

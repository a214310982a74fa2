import type { Messages } from '../../diagnostics/messages.js';
import { phrasesIn } from '../../diagnostics/wording/intl.js';
import { ticked } from '../../diagnostics/wording/phrases.js';
import { ended, isName, nounPhrasesIn } from '../phrases.js';
import { nouns } from './nouns.js';

const { all, count, duration, either, fileSize, plural } = phrasesIn('it');
const { anyExample, anyOf, channelOf, eitherOfFirst, fileOf, isOwn, noun, permissionName, typeName } = nounPhrasesIn(
  'it',
  nouns,
);
const values = (number: number) => count(number, { one: 'valore', other: 'valori' });
const words = (number: number) => count(number, { one: 'parola', other: 'parole' });
const characters = (number: number) => count(number, { one: 'carattere', other: 'caratteri' });
/** `nessun ruolo`, from `un ruolo`. */
const none = (type: string) => noun(type).replace(/^un/, 'nessun');
const permissions = (names: readonly string[]) =>
  `${plural(names.length, { one: 'serve il permesso', other: 'servono i permessi' })} ${all(names.map((name) => `«${name}»`))}`;
const SOURCES = { author: 'tu', reply: 'dal messaggio a cui rispondi', channel: 'questo canale' };

/**
 * Italian, with `tu`. It is model-written.
 *
 * @example
 * new Router({ prefix: '!', translations: { it } });
 */
export const it: Required<Messages> = {
  // The frame of a report.
  error: 'errore',
  input: 'messaggio',
  fullStop: '.',
  helpReplace: (text) => `aiuto: Intendevi \`${text}\`?`,
  helpInsert: (text) => `aiuto: Aggiungi \`${text}\``,
  helpRemove: (word) => `aiuto: Togli \`${word}\``,
  moreMistakes: (number) => `… e ancora ${count(number, { one: 'errore', other: 'errori' })}`,
  manyMoreMistakes: '… e molti altri errori',

  // Headlines, and what they are about.
  argument: (name) => `il campo ${name}`,
  flag: (name) => `l’opzione ${name}`,
  fixedWord: 'una parola fissa',
  typeName,
  eitherOf: either,
  incorrectType: (subject, type) => `Serve ${noun(type)} per ${subject}`,
  missing: (subject) => `Manca ${subject}`,
  wrongAmount: (subject) => `Troppi o troppo pochi valori per ${subject}`,
  unknownFlag: 'Opzione sconosciuta',
  duplicateFlag: (subject) => `Hai ripetuto ${subject}`,
  unexpectedArgument: 'C’è qualcosa di troppo',
  unclosedQuote: 'Mancano delle virgolette',
  outOfRange: (subject) => `Valore fuori dai limiti per ${subject}`,
  ambiguous: (subject) => `Posso intendere in più modi ${subject}`,
  notFound: (subject) => `Nessun risultato per ${subject}`,
  notAllowed: (subject) => `Valore non permesso per ${subject}`,
  lookupFailed: (subject) => `Non riesco a controllare ${subject}`,
  expectedWord: 'Qui serve un’altra parola',
  missingWord: 'Manca una parola',
  unknownCommand: 'Comando sconosciuto',
  missingSubcommand: 'Il comando è incompleto',
  inputTooLong: 'Il messaggio è troppo lungo',
  tooComplex: 'Il messaggio è troppo complicato',
  swapped: 'Due valori sono invertiti',
  conflict: 'Queste cose non vanno insieme',
  valuesNotAllowed: 'Questi valori non sono permessi',

  // Words and flags.
  cannotConvert: (word, type) => `Al posto di \`${word}\` metti ${noun(type)}`,
  expectedHere: (type) => `Aggiungi qui ${noun(type)}`,
  expectedBefore: (type, word) => `Aggiungi ${noun(type)} prima di \`${word}\``,
  addFlag: (usage) => `Aggiungi \`${usage}\``,
  addOneOf: (usages) => `Aggiungi ${anyOf(usages)}`,
  tooFewValues: (name, min, given) =>
    `\`${name}\` richiede ${values(min)}${given > 0 ? `, ma ne ha solo ${given}` : ''}`,
  tooManyValues: (name, max) =>
    max ? `Metti al massimo ${values(max)} per \`${name}\`` : `Scrivi \`${name}\` senza valori`,
  tooManyParts: (word, max) => `L’elenco \`${word}\` è troppo lungo. Metti al massimo ${values(max)}`,
  noSuchFlag: (word) => `L’opzione \`${word}\` non esiste`,
  knownFlags: (flags) => `Puoi usare ${eitherOfFirst(10, ticked(flags))}`,
  needsDashes: (word) => `Davanti a \`${word}\` servono i trattini`,
  givenAgain: (word) => `\`${word}\` compare due volte. Ne basta una`,
  givenFirst: 'Compare già qui',
  leftOver: (word) => `\`${word}\` qui è di troppo`,
  flagTookWords: (flag, word) => `\`${word}\` qui conta come parte di \`${flag}\``,
  putBeforeFlag: (flag) => `Mettilo prima di \`${flag}\``,

  // The subject is left out, since the compact style shows these as they are and the two words say it all.
  goesFirst: (word) => `\`${word}\` va prima`,
  goesSecond: (word) => `\`${word}\` va dopo`,

  // Quotes, fixed words and constraints.
  quoteToJoin: 'Metti tra virgolette le parole che vanno insieme',
  quoteToMakeText: (word) => `Se \`${word}\` fa parte del testo, mettilo tra virgolette`,
  textStopsAtLine: 'Scrivi il testo su una sola riga',
  quoteNeverCloses: (word) => `In \`${word}\` mancano le virgolette di chiusura`,
  quoteNeverOpens: (word) => `Per \`${word}\` mancano le virgolette di apertura`,
  whereItEnds: (word) => `Non capisco dove inizia il testo in \`${word}\``,
  valueOrText: (word) => `\`${word}\` può essere un valore o una parte del tuo testo`,
  commandOrText: (word, meant) => `\`${word}\` può essere \`${meant}\` o l’inizio del tuo testo`,
  quoteEither: (readings) => `Usa le virgolette: ${anyOf(readings)}`,
  wrongWord: (word, expected) => `Scrivi ${anyOf(expected)} al posto di \`${word}\``,
  wordGoesHere: (expected) => `Qui manca ${anyOf(expected)}`,
  eitherFix: (fixes) => `Intendevi ${anyOf(fixes)}?`,
  doNotGoTogether: (word) => `\`${word}\` non va d’accordo con il resto`,
  neededBy: (word) => `Serve per usare \`${word}\``,
  conflictsWith: (word, other) => `Non puoi usare \`${word}\` insieme a \`${other}\``,
  keepOne: 'Tieni solo una delle opzioni',
  notAllowedHere: (word) => `Qui non puoi usare \`${word}\``,
  alsoConcerned: 'Insieme a questo',
  lengthLimit: (max) => `Accorcialo a ${characters(max)}`,
  simplify: 'Accorcialo, oppure metti ogni valore tra virgolette',

  // Values.
  tryLike: (examples) => `Scrivi per esempio ${anyExample(examples)}`,
  chooseFrom: (choices) => `Scegli ${eitherOfFirst(10, ticked(choices))}`,
  orChoose: (choices) => `Puoi anche scrivere ${eitherOfFirst(10, ticked(choices))}`,
  expectedOneOf: (types) => `Metti ${noun(types)}`,
  alternative: (type, wanted) => `${wanted} (${type})`,
  fitsNone: (word, types) => `Al posto di \`${word}\` metti ${noun(types)}`,
  couldMean: (word, readings) => `\`${word}\` può voler dire ${eitherOfFirst(6, readings)}`,
  invalidValue: (word, reason) => `\`${word}\` non va bene: ${reason}`,
  notAChoice: (word) => `\`${word}\` non è nell’elenco`,
  wrongFormat: (word) => `\`${word}\` non ha il formato giusto`,
  belowMin: (word, min) => `\`${word}\` è troppo poco. Il minimo è ${min}`,
  aboveMax: (word, max) => `\`${word}\` è troppo. Il massimo è ${max}`,
  tooLarge: (word) => `\`${word}\` è troppo grande. Usa un numero più piccolo`,
  tooPrecise: (word) => `\`${word}\` ha troppe cifre. Arrotonda il numero`,
  notWhole: (word) => `\`${word}\` deve essere un numero intero`,
  separateWithSpaces: 'Separa i valori con gli spazi, non con le virgole',
  numberAlone: 'Scrivi solo il numero, senza valuta né unità',
  numberInOneWord: 'Scrivi tutto il numero in cifre, senza spazi',
  noSpaceInside: (word) => `Scrivi \`${word}\` senza spazi`,
  amountInDigits: 'Se è tutto l’importo, scrivilo come un solo numero',
  tooManyDice: (word, max) => `\`${word}\` ha troppi dadi. Il massimo è ${max}`,
  tooManySides: (word, max) => `Un dado di \`${word}\` ha troppe facce. Il massimo è ${max}`,
  emptyDice: (word) => `In \`${word}\` serve almeno un dado, con almeno una faccia`,
  keepsTooMany: (word) => `In \`${word}\` tieni almeno un dado, e non più di quelli che tiri`,
  diceInDigits: 'Se fa tutto parte del tiro, scrivilo così: `2d6+3`',
  rangeBackwards: (word) => `In \`${word}\` metti prima il numero più piccolo`,
  tooShort: (word, min) => `\`${word}\` è troppo corto. Scrivi almeno ${characters(min)}`,
  needsWords: (word, min) => `\`${word}\` è troppo corto. Scrivi almeno ${words(min)}`,
  tooLong: (word, max) => `\`${word}\` è troppo lungo. Scrivi al massimo ${characters(max)}`,
  tooManyWords: (word, max) => `\`${word}\` è troppo lungo. Scrivi al massimo ${words(max)}`,
  notOneWord: (word) => `\`${word}\` deve essere una parola sola, senza virgolette`,
  notAlphanumeric: (word) => `\`${word}\` può contenere solo lettere e cifre`,
  wrapInBackticks: 'Metti il codice tra accenti gravi',
  oneEmoji: 'Usa una sola emoji, come 👍',
  pickEmoji: 'Questo è solo il nome di un’emoji. Sceglila dall’elenco delle emoji',
  linkEndsInMark: (mark) => `Non so se \`${mark}\` alla fine fa parte del link`,
  encloseLink: 'Se sì, metti il link tra < e >',
  attachedUsage: (name) => `allega ${name}`,
  attachFile: 'Allega un file al messaggio',
  attachFileOfType: (mediaTypes) => `Allega un file di tipo ${fileOf(mediaTypes)}`,
  wrongFileType: (name) => `\`${name}\` non è il tipo di file giusto`,
  fileTooLarge: (name, maxBytes) => `\`${name}\` è troppo pesante. Il massimo è ${fileSize(maxBytes)}`,

  // Durations, dates and zones.
  needsUnit: (word) => `A \`${word}\` manca l’unità di tempo`,
  unknownUnit: (word) => `Non conosco l’unità di tempo di \`${word}\``,
  largestUnitFirst: (word) => `In \`${word}\` metti prima l’unità più grande`,
  noLength: (word) => `Non capisco quanto dura \`${word}\``,
  roughLength: (word) => `Al posto di \`${word}\` metti un numero preciso`,
  wordBeforeLength: (word) => `Qui non capisco \`${word}\`. Inizia dal numero`,
  spaceAfterValue: (value) => `Manca uno spazio dopo \`${value}\``,
  dateForDuration: (word) => `\`${word}\` è un momento, ma mi serve una durata`,
  needsDay: (word) => `A \`${word}\` manca il giorno`,
  needsTimeOfDay: (word) => `Aggiungi a \`${word}\` un orario, come \`20:00\``,
  contradicts: (word) => `Le parti di \`${word}\` si contraddicono`,
  wrongWeekday: (word, day) => `Il giorno della settimana in \`${word}\` non corrisponde alla data ${day}`,
  noSuchDate: (word) => `\`${word}\` non esiste. Controlla il giorno e l’ora`,
  skippedTime: (word, timeZone) => `\`${word}\` non esiste nel fuso ${timeZone} per via del cambio dell’ora`,
  tooEarly: (word, min) => `\`${word}\` è troppo presto. Non prima di: ${min}`,
  tooLate: (word, max) => `\`${word}\` è troppo tardi. Non oltre: ${max}`,
  hasPassed: (word) => `\`${word}\` è già passato`,
  stillToCome: (word) => `\`${word}\` deve ancora arrivare`,
  noRepetition: (word) => `\`${word}\` vuol dire più volte, ma posso accettarne una sola`,
  nameOneTime: 'Indica un solo giorno e un orario',
  writeWholeDate: 'Se fa tutto parte della data, scrivila così: `2030-06-04 17:00`',
  keepDateTogether: (word) => `Se \`${word}\` fa parte della data, mettilo accanto al resto`,
  unknownZone: (word) => `Il fuso orario \`${word}\` non esiste`,
  nameTheZone: (zones) => `Scrivi il fuso orario per esempio così: ${anyOf([...zones, 'UTC+2'])}`,

  // People, roles, channels and messages.
  cannotFind: (word, type) =>
    isOwn(type)
      ? `Non trovo \`${word}\` in «${type}»`
      : `Non trovo ${none(type)} ${isName(word) ? 'di nome' : 'con'} \`${word}\``,
  cannotFindName: (word) => `Non trovo \`${word}\``,
  wrongMention: (word, type) => `\`${word}\` non menziona ${none(type)}`,
  copyId: 'Un ID ha da 17 a 20 cifre',
  mentionOrId: 'Usa una menzione o un ID',
  mentionInstead:
    'Qui non posso cercare per nome. Rispondi con il comando a un messaggio della persona, oppure usa il suo ID',
  pickOne: 'Usa una menzione o un ID, così non ci sono dubbi',
  quoteName: 'Metti il nome tra virgolette, oppure usa una menzione',
  fitsSeveral: (word) => `\`${word}\` può indicare più cose`,
  beMoreSpecific: 'Scrivi quale intendi',
  tooManyNames: (word) => `Troppi nomi iniziano con \`${word}\``,
  nameOrText: (word, replied) => `\`${word}\` può essere un nome o un testo su ${replied}`,
  nameOrTextAdvice: (word, replied) => `Scrivi \`@${word}\`. Se intendi ${replied}, metti il testo tra virgolette`,
  nameFirstAdvice: (replied) => `Metti prima il nome. Se intendi ${replied}, metti il testo tra virgolette`,
  anotherNameOrText: (word) => `\`${word}\` può essere un altro nome o l’inizio del testo`,
  anotherNameAdvice: (word) => `Scrivi \`@${word}\` se è un nome, oppure metti il testo tra virgolette`,
  onlyOneName: (word) => `In \`${word}\` ci sono troppi nomi per questo comando`,
  oneAtATime: 'Usa il comando una volta per ogni nome',
  needsServer: (word, type) => `Posso cercare ${noun(type)} come \`${word}\` solo in un server`,
  notOnPlatform: (word, type) => `In questa chat non posso cercare ${noun(type)} come \`${word}\``,
  cannotEditRole: (word) => `Non puoi gestire \`${word}\``,
  editRoleRule: 'Ti servono «Gestire i ruoli» e un ruolo più alto',
  notOutranked: (word) => `\`${word}\` ha un ruolo troppo alto`,
  outrankRule: 'Sia tu che io dobbiamo avere un ruolo più alto del suo',
  notMentionable: (word) => `Non si può menzionare \`${word}\``,
  wrongChannelKind: (word, kinds) => `Al posto di \`${word}\` scegli ${channelOf(kinds)}`,
  lookupBroke: (word) => `Al momento non riesco a controllare \`${word}\``,
  tryAgain: 'Riprova tra poco',
  tooManyLookups: (word) => `Da \`${word}\` in poi sono troppi nomi in una volta`,
  orReply: 'Oppure rispondi a un messaggio con il comando',
  replyToIt: 'Rispondi a quel messaggio con il comando',
  linkOrId: 'Usa il link di un messaggio o il suo ID',
  unknownAuthor: 'Non so chi ha scritto il messaggio a cui rispondi',

  // Commands, questions and buttons.
  noSuchCommand: (word) => `Il comando \`${word}\` non esiste`,
  usage: (usage) => `Si usa così: ${usage}`,
  corrected: (command) => `Prova con: ${command}`,
  otherChoice: (command) => `Oppure: ${command}`,
  question: (name, type, description) =>
    `${ended(description ?? `Mi manca ancora questo: ${name}`)} Rispondi con ${noun(type)}, oppure scrivi \`annulla\`.`,
  cancelWord: 'annulla',
  cancelled: 'Annullato.',
  noAnswer: 'Non è arrivata una risposta, quindi ho annullato il comando.',
  tooManyTries: 'Neanche così va bene, quindi ho annullato il comando.',
  confirmQuestion: 'Va bene così?',
  confirmNone: 'non indicato',
  confirmHint: 'Rispondi sì o no.',
  yesButton: 'Sì',
  noButton: 'No',
  runButton: 'Esegui il comando corretto',
  buttonExpired: 'Questo pulsante è scaduto. Scrivi di nuovo il comando.',
  buttonNotYours: 'Solo chi ha scritto il comando può eseguirlo.',
  done: 'Fatto.',
  handlerFailed: 'Ho avuto un problema. Riprova più tardi.',
  answerLost: 'Il comando è stato eseguito, ma non ho potuto inviare la risposta.',
  didNotRun: 'Il comando non è stato eseguito.',

  // Checks.
  refused: 'Non puoi usare questo comando.',
  coolingDown: (seconds) => `Aspetta ${duration(seconds)} prima di riprovare.`,
  permissionName,
  missingPermissions: (names) => `Ti ${permissions(names)}.`,
  botLacksPermissions: (names) => `Qui mi ${permissions(names)}.`,
  serverOnly: 'Questo comando funziona solo in un server.',
  groupOnly: 'Questo comando funziona solo in un gruppo.',
  channelOnly: 'Questo comando funziona solo in un canale.',
  adminOnly: 'Solo gli admin di questo gruppo possono usare questo comando.',
  opOnly: 'Solo gli operatori di questo canale possono usare questo comando.',
  modOnly: 'Solo i moderatori di questo canale possono usare questo comando.',
  broadcasterOnly: 'Solo lo streamer può usare questo comando.',
  workspaceAdminOnly: 'Solo gli admin di quest’area di lavoro possono usare questo comando.',
  numberedOffer: (shortcut, command) => `Scrivi ${shortcut} per: ${command}`,

  // Help.
  helpWord: 'aiuto',
  helpDescription: 'Elenca i comandi o ne spiega uno',
  helpCommands: 'Comandi:',
  helpOthers: 'Altri comandi:',
  helpSubcommands: 'Azioni:',
  helpExamples: 'Esempi:',
  helpFooter: (usage) => `Scrivi ${usage} per saperne di più.`,
  helpAliases: (aliases) => `Si chiama anche: ${aliases.join(', ')}`,
  helpChoices: (choices) => `A scelta: ${choices.join(', ')}`,
  helpDefault: (value) => `se manca: ${value}`,
  helpFrom: (sources) => `se manca: ${sources.map((source) => SOURCES[source]).join(', altrimenti ')}`,
  helpAnywhere: 'in qualsiasi punto',
  helpPageName: 'pagina',
  helpRequires: (name, others) => `${name} richiede ${either(others)}`,
  helpConflicts: (names) => `Usa una sola opzione: ${either(names)}`,
  helpPage: (page, pages, next) => `Pagina ${page} di ${pages}.${next ? ` Scrivi ${next} per continuare.` : ''}`,
  helpCategories: (names, example) => `Categorie: ${names.join(', ')}. Scegline una, per esempio con ${example}`,

  // No report says these.
  formatIs: (pattern) => `Deve corrispondere a ${pattern}`,
  unknownDateWords: (word) => `Solo una parte di \`${word}\` è una data`,
  zoneByOffset: (word) => `Scrivi il fuso orario di \`${word}\` come \`UTC+2\``,
};

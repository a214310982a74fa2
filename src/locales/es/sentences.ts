import type { Messages } from '../../diagnostics/messages.js';
import { phrasesIn } from '../../diagnostics/wording/intl.js';
import { ticked } from '../../diagnostics/wording/phrases.js';
import { ended, isName, nounPhrasesIn } from '../phrases.js';
import { nouns } from './nouns.js';

const { all, count, duration, either, fileSize, plural } = phrasesIn('es');
const { anyExample, anyOf, channelOf, eitherOfFirst, fileOf, isOwn, noun, permissionName, typeName } = nounPhrasesIn(
  'es',
  nouns,
);
const values = (number: number) => count(number, { one: 'valor', other: 'valores' });
const words = (number: number) => count(number, { one: 'palabra', other: 'palabras' });
const characters = (number: number) => count(number, { one: 'carácter', other: 'caracteres' });
/** `ningún rol`, from `un rol`. */
const none = (type: string) => noun(type).replace(/^un /, 'ningún ').replace(/^una /, 'ninguna ');
const called = (type: string, word: string) =>
  `${isName(word) ? (noun(type).startsWith('una ') ? 'llamada' : 'llamado') : 'con'} \`${word}\``;
const quoted = (names: readonly string[]) => all(names.map((name) => `«${name}»`));
const SOURCES = { author: 'tú', reply: 'según el mensaje al que respondes', channel: 'este canal' };

/**
 * Spanish, with `tú`. It is model-written.
 *
 * @example
 * new Router({ prefix: '!', translations: { es } });
 */
export const es: Required<Messages> = {
  // The frame of a report.
  error: 'error',
  input: 'mensaje',
  fullStop: '.',
  helpReplace: (text) => `ayuda: ¿Querías decir \`${text}\`?`,
  helpInsert: (text) => `ayuda: Añade \`${text}\``,
  helpRemove: (word) => `ayuda: Quita \`${word}\``,
  moreMistakes: (number) => `… y ${count(number, { one: 'error', other: 'errores' })} más`,
  manyMoreMistakes: '… y muchos errores más',

  // Headlines, and what they are about.
  argument: (name) => `el dato ${name}`,
  flag: (name) => `la opción ${name}`,
  fixedWord: 'una palabra fija',
  typeName,
  eitherOf: either,
  incorrectType: (subject, type) => `Hace falta ${noun(type)} para ${subject}`,
  missing: (subject) => `Falta ${subject}`,
  wrongAmount: (subject) => `Sobran o faltan valores para ${subject}`,
  unknownFlag: 'Opción desconocida',
  duplicateFlag: (subject) => `Se repite ${subject}`,
  unexpectedArgument: 'Sobra algo',
  unclosedQuote: 'Faltan unas comillas',
  outOfRange: (subject) => `Valor fuera de los límites para ${subject}`,
  ambiguous: (subject) => `Hay varias formas de entender ${subject}`,
  notFound: (subject) => `No encuentro nada para ${subject}`,
  notAllowed: (subject) => `Valor no permitido para ${subject}`,
  lookupFailed: (subject) => `No he podido comprobar ${subject}`,
  expectedWord: 'Aquí va otra palabra',
  missingWord: 'Falta una palabra',
  unknownCommand: 'Comando desconocido',
  missingSubcommand: 'El comando está incompleto',
  inputTooLong: 'El mensaje es demasiado largo',
  tooComplex: 'El mensaje es demasiado complicado',
  swapped: 'Hay dos datos en el orden equivocado',
  conflict: 'Esto no se puede combinar',
  valuesNotAllowed: 'Estos valores no están permitidos',

  // Words and flags.
  cannotConvert: (word, type) => `En vez de \`${word}\`, pon ${noun(type)}`,
  expectedHere: (type) => `Añade aquí ${noun(type)}`,
  expectedBefore: (type, word) => `Añade ${noun(type)} antes de \`${word}\``,
  addFlag: (usage) => `Añade \`${usage}\``,
  addOneOf: (usages) => `Añade ${anyOf(usages)}`,
  tooFewValues: (name, min, given) =>
    `\`${name}\` necesita ${values(min)}${given > 0 ? `, pero solo tiene ${given}` : ''}`,
  tooManyValues: (name, max) =>
    max ? `Pon como mucho ${values(max)} para \`${name}\`` : `Escribe \`${name}\` sin ningún valor`,
  tooManyParts: (word, max) => `\`${word}\` es una lista muy larga. Pon como mucho ${values(max)}`,
  noSuchFlag: (word) => `La opción \`${word}\` no existe`,
  knownFlags: (flags) => `Puedes usar ${eitherOfFirst(10, ticked(flags))}`,
  needsDashes: (word) => `\`${word}\` necesita guiones delante`,
  givenAgain: (word) => `\`${word}\` se repite. Con una vez basta`,
  givenFirst: 'Ya aparece aquí',
  leftOver: (word) => `\`${word}\` sobra aquí`,
  flagTookWords: (flag, word) => `\`${word}\` cuenta como parte de \`${flag}\``,
  putBeforeFlag: (flag) => `Ponlo antes de \`${flag}\``,

  // The subject is left out, since the compact style shows these as they are and the two words say it all.
  goesFirst: (word) => `\`${word}\` va primero`,
  goesSecond: (word) => `\`${word}\` va después`,

  // Quotes, fixed words and constraints.
  quoteToJoin: 'Pon entre comillas las palabras que van juntas',
  quoteToMakeText: (word) => `Si \`${word}\` es parte del texto, ponlo entre comillas`,
  textStopsAtLine: 'Escribe el texto en una sola línea',
  quoteNeverCloses: (word) => `Falta cerrar las comillas de \`${word}\``,
  quoteNeverOpens: (word) => `Falta abrir las comillas de \`${word}\``,
  whereItEnds: (word) => `No sé dónde empieza el texto en \`${word}\``,
  valueOrText: (word) => `\`${word}\` puede ser un dato o parte de tu texto`,
  commandOrText: (word, meant) => `\`${word}\` puede ser \`${meant}\` o el principio de tu texto`,
  quoteEither: (readings) => `Usa comillas: ${anyOf(readings)}`,
  wrongWord: (word, expected) => `Escribe ${anyOf(expected)} en vez de \`${word}\``,
  wordGoesHere: (expected) => `Aquí falta ${anyOf(expected)}`,
  eitherFix: (fixes) => `¿Querías decir ${anyOf(fixes)}?`,
  doNotGoTogether: (word) => `\`${word}\` no encaja con lo demás`,
  neededBy: (word) => `Sin eso, \`${word}\` no funciona`,
  conflictsWith: (word, other) => `\`${word}\` no se puede usar con \`${other}\``,
  keepOne: 'Deja solo una de las opciones',
  notAllowedHere: (word) => `Aquí no se permite \`${word}\``,
  alsoConcerned: 'Junto con esto',
  lengthLimit: (max) => `Acórtalo a ${characters(max)}`,
  simplify: 'Acórtalo o pon cada dato entre comillas',

  // Values.
  tryLike: (examples) => `Prueba con algo como ${anyExample(examples)}`,
  chooseFrom: (choices) => `Elige ${eitherOfFirst(10, ticked(choices))}`,
  orChoose: (choices) => `También puedes escribir ${eitherOfFirst(10, ticked(choices))}`,
  expectedOneOf: (types) => `Pon ${noun(types)}`,
  alternative: (type, wanted) => `${wanted} (${type})`,
  fitsNone: (word, types) => `En vez de \`${word}\`, pon ${noun(types)}`,
  couldMean: (word, readings) => `\`${word}\` puede ser ${eitherOfFirst(6, readings)}`,
  invalidValue: (word, reason) => `\`${word}\` no sirve: ${reason}`,
  notAChoice: (word) => `\`${word}\` no está en la lista`,
  wrongFormat: (word) => `\`${word}\` no tiene el formato correcto`,
  belowMin: (word, min) => `\`${word}\` es muy poco. El mínimo es ${min}`,
  aboveMax: (word, max) => `\`${word}\` es demasiado. El máximo es ${max}`,
  tooLarge: (word) => `\`${word}\` es demasiado grande. Usa un número menor`,
  tooPrecise: (word) => `\`${word}\` tiene demasiadas cifras. Redondea el número`,
  notWhole: (word) => `\`${word}\` tiene que ser un número entero`,
  separateWithSpaces: 'Separa los valores con espacios, no con comas',
  numberAlone: 'Escribe solo el número, sin moneda ni unidad',
  numberInOneWord: 'Escribe todo el número en cifras, sin espacios',
  noSpaceInside: (word) => `Escribe \`${word}\` sin espacios`,
  amountInDigits: 'Si todo eso es la cantidad, escríbela como un solo número',
  tooManyDice: (word, max) => `\`${word}\` tiene demasiados dados. El máximo es ${max}`,
  tooManySides: (word, max) => `Un dado de \`${word}\` tiene demasiadas caras. El máximo es ${max}`,
  emptyDice: (word) => `\`${word}\` necesita al menos un dado, con al menos una cara`,
  keepsTooMany: (word) => `En \`${word}\`, quédate con al menos un dado, y no con más de los que tiras`,
  diceInDigits: 'Si todo eso es la tirada, escríbela así: `2d6+3`',
  rangeBackwards: (word) => `En \`${word}\`, pon primero el número menor`,
  tooShort: (word, min) => `\`${word}\` es muy corto. Escribe al menos ${characters(min)}`,
  needsWords: (word, min) => `\`${word}\` es muy corto. Escribe al menos ${words(min)}`,
  tooLong: (word, max) => `\`${word}\` es muy largo. Escribe como mucho ${characters(max)}`,
  tooManyWords: (word, max) => `\`${word}\` es muy largo. Escribe como mucho ${words(max)}`,
  notOneWord: (word) => `\`${word}\` tiene que ser una sola palabra, sin comillas`,
  notAlphanumeric: (word) => `\`${word}\` solo puede llevar letras y números`,
  wrapInBackticks: 'Pon el código entre comillas invertidas',
  oneEmoji: 'Usa un solo emoji, como 👍',
  pickEmoji: 'Eso es solo el nombre de un emoji. Elígelo en la lista de emojis',
  linkEndsInMark: (mark) => `No sé si el \`${mark}\` del final es parte del enlace`,
  encloseLink: 'Si lo es, pon el enlace entre < y >',
  attachedUsage: (name) => `adjunta ${name}`,
  attachFile: 'Adjunta un archivo al mensaje',
  attachFileOfType: (mediaTypes) => `Adjunta un archivo de tipo ${fileOf(mediaTypes)}`,
  wrongFileType: (name) => `\`${name}\` no es el tipo de archivo correcto`,
  fileTooLarge: (name, maxBytes) => `\`${name}\` pesa demasiado. El máximo es ${fileSize(maxBytes)}`,

  // Durations, dates and zones.
  needsUnit: (word) => `A \`${word}\` le falta la unidad de tiempo`,
  unknownUnit: (word) => `No conozco la unidad de tiempo de \`${word}\``,
  largestUnitFirst: (word) => `En \`${word}\`, pon primero la unidad más grande`,
  noLength: (word) => `No sé cuánto tiempo es \`${word}\``,
  roughLength: (word) => `En vez de \`${word}\`, pon un número exacto`,
  wordBeforeLength: (word) => `No entiendo \`${word}\` aquí. Empieza por el número`,
  spaceAfterValue: (value) => `Falta un espacio después de \`${value}\``,
  dateForDuration: (word) => `\`${word}\` es un momento, y necesito una duración`,
  needsDay: (word) => `A \`${word}\` le falta el día`,
  needsTimeOfDay: (word) => `Añade a \`${word}\` una hora, como \`20:00\``,
  contradicts: (word) => `Las partes de \`${word}\` se contradicen`,
  wrongWeekday: (word, day) => `El día de la semana de \`${word}\` no coincide con la fecha ${day}`,
  noSuchDate: (word) => `\`${word}\` no existe. Revisa el día y la hora`,
  skippedTime: (word, timeZone) => `\`${word}\` no existe en ${timeZone} por el cambio de hora`,
  tooEarly: (word, min) => `\`${word}\` es demasiado pronto. Tiene que ser a partir de ${min}`,
  tooLate: (word, max) => `\`${word}\` es demasiado tarde. El límite es ${max}`,
  hasPassed: (word) => `\`${word}\` ya pasó`,
  stillToCome: (word) => `\`${word}\` todavía no ha llegado`,
  noRepetition: (word) => `\`${word}\` son varias veces, y solo puedo aceptar una`,
  nameOneTime: 'Indica un solo día y una hora',
  writeWholeDate: 'Si todo eso es la fecha, escríbela así: `2030-06-04 17:00`',
  keepDateTogether: (word) => `Si \`${word}\` es parte de la fecha, ponlo junto al resto`,
  unknownZone: (word) => `La zona horaria \`${word}\` no existe`,
  nameTheZone: (zones) => `Escribe la zona horaria, por ejemplo, así: ${anyOf([...zones, 'UTC+2'])}`,

  // People, roles, channels and messages.
  cannotFind: (word, type) =>
    isOwn(type) ? `No encuentro \`${word}\` en «${type}»` : `No encuentro ${none(type)} ${called(type, word)}`,
  cannotFindName: (word) => `No encuentro \`${word}\``,
  wrongMention: (word, type) => `\`${word}\` no es la mención de ${noun(type)}`,
  copyId: 'Un ID tiene de 17 a 20 cifras',
  mentionOrId: 'Usa una mención o un ID',
  mentionInstead: 'Aquí no puedo buscar nombres. Responde con el comando a un mensaje de esa persona o usa su ID',
  pickOne: 'Usa una mención o un ID para que no haya dudas',
  quoteName: 'Pon el nombre entre comillas o usa una mención',
  fitsSeveral: (word) => `\`${word}\` puede ser varias cosas`,
  beMoreSpecific: 'Escribe a cuál te refieres',
  tooManyNames: (word) => `Hay demasiados nombres que empiezan por \`${word}\``,
  nameOrText: (word, replied) => `\`${word}\` puede ser un nombre o un texto sobre ${replied}`,
  nameOrTextAdvice: (word, replied) => `Escribe \`@${word}\`. Si te refieres a ${replied}, pon el texto entre comillas`,
  nameFirstAdvice: (replied) => `Pon el nombre primero. Si te refieres a ${replied}, pon el texto entre comillas`,
  anotherNameOrText: (word) => `\`${word}\` puede ser otro nombre o el principio del texto`,
  anotherNameAdvice: (word) => `Escribe \`@${word}\` si es un nombre, o pon el texto entre comillas`,
  onlyOneName: (word) => `\`${word}\` tiene más nombres de los que admite este comando`,
  oneAtATime: 'Usa el comando una vez por cada nombre',
  needsServer: (word, type) => `Solo puedo buscar ${noun(type)} como \`${word}\` en un servidor`,
  notOnPlatform: (word, type) => `En este chat no puedo buscar ${noun(type)} como \`${word}\``,
  cannotEditRole: (word) => `No puedes gestionar \`${word}\``,
  editRoleRule: 'Necesitas «Gestionar roles» y un rol más alto',
  notOutranked: (word) => `\`${word}\` tiene un rango demasiado alto`,
  outrankRule: 'Tú y yo necesitamos un rango más alto que el suyo',
  notMentionable: (word) => `No se puede mencionar \`${word}\``,
  wrongChannelKind: (word, kinds) => `En vez de \`${word}\`, elige ${channelOf(kinds)}`,
  lookupBroke: (word) => `Ahora mismo no puedo comprobar \`${word}\``,
  tryAgain: 'Inténtalo de nuevo en un momento',
  tooManyLookups: (word) => `A partir de \`${word}\` son demasiados nombres a la vez`,
  orReply: 'O responde a un mensaje con el comando',
  replyToIt: 'Responde a ese mensaje con el comando',
  linkOrId: 'Usa el enlace de un mensaje o su ID',
  unknownAuthor: 'No sé quién escribió el mensaje al que respondes',

  // Commands, questions and buttons.
  noSuchCommand: (word) => `El comando \`${word}\` no existe`,
  usage: (usage) => `Uso: ${usage}`,
  corrected: (command) => `Prueba con: ${command}`,
  otherChoice: (command) => `O bien: ${command}`,
  question: (name, type, description) =>
    `${ended(description ?? `Aún me falta esto: ${name}`)} Responde con ${noun(type)}, o escribe \`cancelar\`.`,
  cancelWord: 'cancelar',
  cancelled: 'Cancelado.',
  noAnswer: 'No llegó ninguna respuesta, así que he cancelado el comando.',
  tooManyTries: 'Eso tampoco sirve, así que he cancelado el comando.',
  confirmQuestion: '¿Es correcto?',
  confirmNone: 'sin indicar',
  confirmHint: 'Responde sí o no.',
  yesButton: 'Sí',
  noButton: 'No',
  runButton: 'Usar el comando corregido',
  buttonExpired: 'Este botón ya no funciona. Escribe el comando otra vez.',
  buttonNotYours: 'Solo quien escribió el comando puede usarlo.',
  done: 'Listo.',
  handlerFailed: 'Algo ha fallado por mi parte. Inténtalo de nuevo más tarde.',
  answerLost: 'El comando funcionó, pero no pude enviar la respuesta.',
  didNotRun: 'El comando no se ejecutó.',

  // Checks.
  refused: 'No puedes usar este comando.',
  coolingDown: (seconds) => `Espera ${duration(seconds)} antes de volver a usarlo.`,
  permissionName,
  missingPermissions: (names) =>
    `Necesitas ${plural(names.length, { one: 'el permiso', other: 'los permisos' })} ${quoted(names)}.`,
  botLacksPermissions: (names) =>
    `Aquí necesito ${plural(names.length, { one: 'el permiso', other: 'los permisos' })} ${quoted(names)}.`,
  serverOnly: 'Este comando solo funciona en un servidor.',
  groupOnly: 'Este comando solo funciona en un grupo.',
  channelOnly: 'Este comando solo funciona en un canal.',
  adminOnly: 'Solo los admins de este grupo pueden usar este comando.',
  opOnly: 'Solo los operadores de este canal pueden usar este comando.',
  modOnly: 'Solo los moderadores de este canal pueden usar este comando.',
  broadcasterOnly: 'Solo el streamer puede usar este comando.',
  workspaceAdminOnly: 'Solo los admins de este espacio de trabajo pueden usar este comando.',
  numberedOffer: (shortcut, command) => `Escribe ${shortcut} para: ${command}`,

  // Help.
  helpWord: 'ayuda',
  helpDescription: 'Muestra los comandos o explica uno',
  helpCommands: 'Comandos:',
  helpOthers: 'Otros comandos:',
  helpSubcommands: 'Acciones:',
  helpExamples: 'Ejemplos:',
  helpFooter: (usage) => `Escribe ${usage} para saber más.`,
  helpAliases: (aliases) => `También se llama: ${aliases.join(', ')}`,
  helpChoices: (choices) => `Puedes elegir: ${choices.join(', ')}`,
  helpDefault: (value) => `por defecto ${value}`,
  helpFrom: (sources) => `por defecto ${sources.map((source) => SOURCES[source]).join(', si no, ')}`,
  helpAnywhere: 'en cualquier lugar',
  helpPageName: 'página',
  helpRequires: (name, others) => `${name} necesita ${either(others)}`,
  helpConflicts: (names) => `Usa solo una opción: ${either(names)}`,
  helpPage: (page, pages, next) => `Página ${page} de ${pages}.${next ? ` Escribe ${next} para ver más.` : ''}`,
  helpCategories: (names, example) => `Categorías: ${names.join(', ')}. Escribe una, como en ${example}`,

  // No report says these.
  formatIs: (pattern) => `Tiene que encajar con ${pattern}`,
  unknownDateWords: (word) => `Solo una parte de \`${word}\` es una fecha`,
  zoneByOffset: (word) => `Escribe la zona horaria de \`${word}\` como \`UTC+2\``,
};

import type { Messages } from '../../diagnostics/messages.js';
import { fileSize, ticked, waitIn } from '../../diagnostics/wording/phrases.js';
import { ended, phrasesIn } from '../phrases.js';
import { nouns } from './nouns.js';

const { all, anyExample, anyOf, channelOf, count, either, eitherOfFirst, fileOf, noun, typeName } = phrasesIn(
  'ru',
  nouns,
);
const values = (number: number) => count(number, { one: 'значение', many: 'значений', other: 'значения' });
const words = (number: number) => count(number, { one: 'слово', many: 'слов', other: 'слова' });
const characters = (number: number) => count(number, { one: 'символ', many: 'символов', other: 'символа' });
/** In the accusative, which `Intl` does not have: `подожди 1 минуту`. */
const UNITS = {
  day: { one: 'день', many: 'дней', other: 'дня' },
  hour: { one: 'час', many: 'часов', other: 'часа' },
  minute: { one: 'минуту', many: 'минут', other: 'минуты' },
  second: { one: 'секунду', many: 'секунд', other: 'секунды' },
};
const wait = (seconds: number) => waitIn(seconds, 'ru', (number, unit) => count(number, UNITS[unit]));
const SOURCES = { author: 'ты', reply: 'из сообщения, на которое ты отвечаешь', channel: 'этот канал' };

/**
 * Russian, with `ты`. It is model-written.
 *
 * @example
 * new Router({ prefix: '!', translations: { ru } });
 */
export const ru: Required<Messages> = {
  // The frame of a report.
  error: 'ошибка',
  input: 'сообщение',
  helpReplace: (text) => `совет: Может быть, \`${text}\`?`,
  helpInsert: (text) => `совет: Добавь \`${text}\``,
  helpRemove: (word) => `совет: Убери \`${word}\``,
  moreMistakes: (number) => `… и ещё ${count(number, { one: 'ошибка', many: 'ошибок', other: 'ошибки' })}`,
  manyMoreMistakes: '… и ещё много ошибок',

  // Headlines, and what they are about.
  argument: (name) => `поле ${name}`,
  flag: (name) => `опцию ${name}`,
  fixedWord: 'обязательное слово',
  typeName,
  eitherOf: either,
  incorrectType: (subject, type) => `Исправь ${subject}: укажи ${noun(type)}`,
  missing: (subject) => `Нужно добавить ${subject}`,
  wrongAmount: (subject) => `Исправь ${subject}: неверное число значений`,
  unknownFlag: 'Неизвестная опция',
  duplicateFlag: (subject) => `Нельзя повторять ${subject}`,
  unexpectedArgument: 'Здесь есть лишнее',
  unclosedQuote: 'Не хватает кавычки',
  outOfRange: (subject) => `Исправь ${subject}: значение выходит за пределы`,
  ambiguous: (subject) => `Можно по-разному понять ${subject}`,
  notFound: (subject) => `Проверь ${subject}: ничего не нашлось`,
  notAllowed: (subject) => `Исправь ${subject}: такое значение запрещено`,
  lookupFailed: (subject) => `Не получилось проверить ${subject}`,
  expectedWord: 'Нужно другое слово',
  missingWord: 'Не хватает слова',
  unknownCommand: 'Неизвестная команда',
  missingSubcommand: 'Команда не закончена',
  inputTooLong: 'Сообщение слишком длинное',
  tooComplex: 'Сообщение слишком запутанное',
  swapped: 'Два значения перепутаны местами',
  conflict: 'Это нельзя использовать вместе',
  valuesNotAllowed: 'Такие значения запрещены',

  // Words and flags.
  cannotConvert: (word, type) => `Вместо \`${word}\` укажи ${noun(type)}`,
  expectedHere: (type) => `Укажи здесь ${noun(type)}`,
  expectedBefore: (type, word) => `Перед \`${word}\` укажи ${noun(type)}`,
  addFlag: (usage) => `Добавь \`${usage}\``,
  addOneOf: (usages) => `Добавь ${anyOf(usages)}`,
  tooFewValues: (name, min, given) => `Для \`${name}\` укажи ${values(min)}${given > 0 ? `, а не ${given}` : ''}`,
  tooManyValues: (name, max) =>
    max ? `Для \`${name}\` укажи максимум ${values(max)}` : `Напиши \`${name}\` без значения`,
  tooManyParts: (word, max) => `Список \`${word}\` слишком длинный. Оставь максимум ${values(max)}`,
  noSuchFlag: (word) => `Опции \`${word}\` нет`,
  knownFlags: (flags) => `Можно использовать ${eitherOfFirst(10, ticked(flags))}`,
  needsDashes: (word) => `Перед \`${word}\` нужны дефисы`,
  givenAgain: (word) => `\`${word}\` повторяется. Хватит одного раза`,
  givenFirst: 'Сначала указано здесь',
  leftOver: (word) => `\`${word}\` здесь лишнее`,
  flagTookWords: (flag, word) => `\`${word}\` сейчас относится к \`${flag}\``,
  putBeforeFlag: (flag) => `Поставь это перед \`${flag}\``,

  // The subject is left out, since the compact style shows these as they are and the two words say it all.
  goesFirst: (word) => `Сначала напиши \`${word}\``,
  goesSecond: (word) => `\`${word}\` должно идти позже`,

  // Quotes, fixed words and constraints.
  quoteToJoin: 'Если несколько слов идут вместе, возьми их в кавычки',
  quoteToMakeText: (word) => `Если \`${word}\` относится к тексту, возьми это в кавычки`,
  textStopsAtLine: 'Напиши текст в одну строку',
  quoteNeverCloses: (word) => `В \`${word}\` не хватает закрывающей кавычки`,
  quoteNeverOpens: (word) => `Для \`${word}\` не хватает открывающей кавычки`,
  whereItEnds: (word) => `Не понимаю, где в \`${word}\` начинается текст`,
  quoteEither: (readings) => `Поставь кавычки: ${anyOf(readings)}`,
  wrongWord: (word, expected) => `Вместо \`${word}\` напиши ${anyOf(expected)}`,
  wordGoesHere: (expected) => `Здесь не хватает ${anyOf(expected)}`,
  eitherFix: (fixes) => `Может быть, ${anyOf(fixes)}?`,
  doNotGoTogether: (word) => `\`${word}\` не сочетается с остальным`,
  neededBy: (word) => `Без этого \`${word}\` не работает`,
  conflictsWith: (word, other) => `\`${word}\` нельзя использовать вместе с \`${other}\``,
  keepOne: 'Оставь что-то одно',
  notAllowedHere: (word) => `\`${word}\` здесь использовать нельзя`,
  alsoConcerned: 'Вместе с этим',
  lengthLimit: (max) => `Сократи его: максимум ${characters(max)}`,
  simplify: 'Сократи его или возьми каждое значение в кавычки',

  // Values.
  tryLike: (examples) => `Напиши, например, ${anyExample(examples)}`,
  chooseFrom: (choices) => `Выбери ${eitherOfFirst(10, ticked(choices))}`,
  expectedOneOf: (types) => `Укажи ${noun(types)}`,
  alternative: (type, wanted) => `${wanted} (${type})`,
  fitsNone: (word, types) => `Вместо \`${word}\` укажи ${noun(types)}`,
  couldMean: (word, readings) => `\`${word}\` можно понять как ${eitherOfFirst(6, readings)}`,
  invalidValue: (word, reason) => `\`${word}\` не подходит: ${reason}`,
  notAChoice: (word) => `Варианта \`${word}\` нет`,
  wrongFormat: (word) => `\`${word}\` нужно записать по-другому`,
  belowMin: (word, min) => `\`${word}\` — это слишком мало. Минимум: ${min}`,
  aboveMax: (word, max) => `\`${word}\` — это слишком много. Максимум: ${max}`,
  tooLarge: (word) => `\`${word}\` — это слишком много. Укажи число поменьше`,
  tooPrecise: (word) => `В \`${word}\` слишком много цифр. Округли число`,
  notWhole: (word) => `Вместо \`${word}\` нужно целое число`,
  separateWithSpaces: 'Разделяй значения пробелами, а не запятыми',
  numberAlone: 'Напиши только число, без валюты и единиц',
  numberInOneWord: 'Напиши всё число цифрами, без пробелов',
  amountInDigits: 'Если всё это сумма, напиши её одним числом',
  tooShort: (word, min) => `\`${word}\` — это слишком коротко. Напиши хотя бы ${characters(min)}`,
  needsWords: (word, min) => `\`${word}\` — это слишком коротко. Напиши хотя бы ${words(min)}`,
  tooLong: (word, max) => `\`${word}\` — это слишком длинно. Оставь максимум ${characters(max)}`,
  tooManyWords: (word, max) => `\`${word}\` — это слишком длинно. Оставь максимум ${words(max)}`,
  notOneWord: (word) => `Вместо \`${word}\` напиши одно слово без кавычек`,
  notAlphanumeric: (word) => `В \`${word}\` могут быть только буквы и цифры`,
  wrapInBackticks: 'Возьми код в обратные кавычки',
  oneEmoji: 'Поставь один эмодзи, например 👍',
  pickEmoji: 'Это только название эмодзи. Выбери его из списка',
  linkEndsInMark: (mark) => `Не понимаю, относится ли \`${mark}\` в конце к ссылке`,
  encloseLink: 'Если да, поставь ссылку между < и >',
  attachedUsage: (name) => `прикрепи ${name}`,
  attachFile: 'Прикрепи к сообщению файл',
  attachFileOfType: (mediaTypes) => `Прикрепи файл такого типа: ${fileOf(mediaTypes)}`,
  wrongFileType: (name) => `Файл \`${name}\` не того типа`,
  fileTooLarge: (name, maxBytes) => `Файл \`${name}\` слишком большой. Максимум: ${fileSize(maxBytes, 'ru')}`,

  // Durations, dates and zones.
  needsUnit: (word) => `После \`${word}\` не хватает единицы времени`,
  unknownUnit: (word) => `Не знаю такой единицы времени, как в \`${word}\``,
  largestUnitFirst: (word) => `В \`${word}\` начни с самой крупной единицы`,
  noLength: (word) => `Не понимаю, сколько длится \`${word}\``,
  roughLength: (word) => `Вместо \`${word}\` укажи точное число`,
  wordBeforeLength: (word) => `Не понимаю здесь \`${word}\`. Начни с числа`,
  spaceAfterValue: (value) => `После \`${value}\` нужен пробел`,
  dateForDuration: (word) => `\`${word}\` означает «когда». Напиши, как долго`,
  needsDay: (word) => `Добавь к \`${word}\` день`,
  needsTimeOfDay: (word) => `Добавь к \`${word}\` время, например \`20:00\``,
  contradicts: (word) => `Части \`${word}\` противоречат друг другу`,
  wrongWeekday: (word, day) => `День недели в \`${word}\` не совпадает с датой ${day}`,
  noSuchDate: (word) => `\`${word}\` не бывает. Проверь день и время`,
  skippedTime: (word, timeZone) => `В поясе ${timeZone} время \`${word}\` пропускается из-за перевода часов`,
  tooEarly: (word, min) => `\`${word}\` — это слишком рано. Самое раннее: ${min}`,
  tooLate: (word, max) => `\`${word}\` — это слишком поздно. Самое позднее: ${max}`,
  writeWholeDate: 'Если всё это дата, напиши её так: `2030-06-04 17:00`',
  keepDateTogether: (word) => `Если \`${word}\` относится к дате, поставь это рядом с ней`,
  unknownZone: (word) => `Часового пояса \`${word}\` нет`,
  nameTheZone: (zones) => `Укажи часовой пояс, например, так: ${anyOf([...zones, 'UTC+3'])}`,

  // People, roles, channels and messages.
  cannotFind: (word, type) => `Не могу найти ${noun(type)} \`${word}\``,
  cannotFindName: (word) => `Не могу найти \`${word}\``,
  wrongMention: (word, type) => `Вместо \`${word}\` укажи ${noun(type)}`,
  copyId: 'В айди от 17 до 20 цифр',
  mentionOrId: 'Используй упоминание или айди',
  mentionInstead:
    'Здесь я не могу искать по имени. Отправь команду в ответ на сообщение этого человека или укажи его айди',
  pickOne: 'Уточни с помощью упоминания или айди',
  quoteName: 'Возьми имя в кавычки или используй упоминание',
  fitsSeveral: (word) => `Под \`${word}\` подходит несколько вариантов`,
  beMoreSpecific: 'Напиши точнее, что ты имеешь в виду',
  tooManyNames: (word) => `Слишком много имён начинается с \`${word}\``,
  nameOrText: (word, replied) => `\`${word}\` может быть именем или текстом про ${replied}`,
  nameOrTextAdvice: (word, replied) => `Напиши \`@${word}\`. Если речь про ${replied}, возьми текст в кавычки`,
  nameFirstAdvice: (replied) => `Поставь имя в начало. Если речь про ${replied}, возьми текст в кавычки`,
  anotherNameOrText: (word) => `\`${word}\` может быть ещё одним именем или началом текста`,
  anotherNameAdvice: (word) => `Если это имя, напиши \`@${word}\`, а если текст, возьми его в кавычки`,
  needsServer: (word, type) => `Найти ${noun(type)} \`${word}\` можно только на сервере`,
  notOnPlatform: (word, type) => `В этом чате нельзя найти ${noun(type)} \`${word}\``,
  cannotEditRole: (word) => `Ты не можешь управлять ролью \`${word}\``,
  editRoleRule: 'Нужны право «Управлять ролями» и роль выше этой',
  notOutranked: (word) => `У \`${word}\` слишком высокая роль`,
  outrankRule: 'И твоя роль, и моя должны быть выше',
  notMentionable: (word) => `\`${word}\` нельзя упоминать`,
  wrongChannelKind: (word, kinds) => `Вместо \`${word}\` выбери ${channelOf(kinds)}`,
  lookupBroke: (word) => `Сейчас не получилось проверить \`${word}\``,
  tryAgain: 'Попробуй ещё раз чуть позже',
  tooManyLookups: (word) => `Начиная с \`${word}\` имён слишком много для одного раза`,
  orReply: 'Или отправь команду в ответ на сообщение',
  replyToIt: 'Отправь команду в ответ на это сообщение',
  linkOrId: 'Укажи ссылку на сообщение или его айди',
  unknownAuthor: 'Не знаю, кто автор сообщения, на которое ты отвечаешь',

  // Commands, questions and buttons.
  noSuchCommand: (word) => `Команды \`${word}\` нет`,
  usage: (usage) => `Как писать: ${usage}`,
  corrected: (command) => `Попробуй: ${command}`,
  otherChoice: (command) => `Или: ${command}`,
  question: (name, type, description) =>
    `${ended(description ?? `Осталось заполнить поле «${name}»`)} Укажи в ответ ${noun(type)}. Чтобы отменить, напиши \`отмена\`.`,
  cancelWord: 'отмена',
  cancelled: 'Отменено.',
  noAnswer: 'Ответа не было, поэтому команда отменена.',
  tooManyTries: 'Это тоже не подошло, поэтому команда отменена.',
  runButton: 'Исправить и выполнить',
  buttonExpired: 'Эта кнопка больше не работает. Напиши команду ещё раз.',
  buttonNotYours: 'Выполнить команду может только её автор.',
  done: 'Готово.',
  handlerFailed: 'У меня что-то пошло не так. Попробуй ещё раз позже.',
  answerLost: 'Команда выполнена, но отправить ответ не получилось.',
  didNotRun: 'Команда не выполнена.',

  // Checks.
  refused: 'Тебе нельзя использовать эту команду.',
  coolingDown: (seconds) => `Подожди ${wait(seconds)} и попробуй снова.`,
  missingPermissions: (names) => `Тебе ${names.length === 1 ? 'нужно право' : 'нужны права'} ${all(names)}.`,
  botLacksPermissions: (names) => `Мне здесь ${names.length === 1 ? 'нужно право' : 'нужны права'} ${all(names)}.`,
  serverOnly: 'Эта команда работает только на сервере.',
  groupOnly: 'Эта команда работает только в группе.',
  channelOnly: 'Эта команда работает только в канале.',
  adminOnly: 'Эта команда только для админов группы.',
  opOnly: 'Эта команда только для операторов канала.',
  modOnly: 'Эта команда только для модераторов канала.',
  broadcasterOnly: 'Эта команда только для стримера.',
  workspaceAdminOnly: 'Эта команда только для админов рабочего пространства.',
  numberedOffer: (shortcut, command) => `Напиши ${shortcut}, чтобы выполнить: ${command}`,

  // Help.
  helpWord: 'помощь',
  helpDescription: 'Показывает команды или объясняет одну из них',
  helpCommands: 'Команды:',
  helpOthers: 'Другие команды:',
  helpSubcommands: 'Действия:',
  helpExamples: 'Примеры:',
  helpFooter: (usage) => `Напиши ${usage}, чтобы узнать подробнее.`,
  helpAliases: (aliases) => `Другие названия: ${aliases.join(', ')}`,
  helpChoices: (choices) => `На выбор: ${choices.join(', ')}`,
  helpDefault: (value) => `по умолчанию ${value}`,
  helpFrom: (sources) => `по умолчанию ${sources.map((source) => SOURCES[source]).join(', иначе ')}`,
  helpAnywhere: 'в любом месте',
  helpRequires: (name, others) => `${name} работает только вместе с ${either(others)}`,
  helpConflicts: (names) => `Выбери что-то одно: ${either(names)}`,
  helpPage: (page, pages, next) =>
    `Страница ${page} из ${pages}.${next ? ` Напиши ${next}, чтобы листать дальше.` : ''}`,
  helpCategories: (names, example) => `Разделы: ${names.join(', ')}. Выбери один, например так: ${example}`,

  // No report says these.
  formatIs: (pattern) => `Нужен такой формат: ${pattern}`,
  unknownDateWords: (word) => `Только часть \`${word}\` похожа на дату`,
  zoneByOffset: (word) => `Укажи часовой пояс для \`${word}\` в виде \`UTC+3\``,
};

import type { Messages } from '../../diagnostics/messages.js';
import { phrasesIn } from '../../diagnostics/wording/intl.js';
import { ticked } from '../../diagnostics/wording/phrases.js';
import { ended, isName, nounPhrasesIn } from '../phrases.js';
import { nouns } from './nouns.js';

const { all, count, duration, either, fileSize, plural } = phrasesIn('pt');
const { anyExample, anyOf, channelOf, eitherOfFirst, fileOf, isOwn, noun, permissionName, typeName } = nounPhrasesIn(
  'pt',
  nouns,
);
const values = (number: number) => count(number, { one: 'valor', other: 'valores' });
const words = (number: number) => count(number, { one: 'palavra', other: 'palavras' });
const characters = (number: number) => count(number, { one: 'caractere', other: 'caracteres' });
/** `nenhum cargo`, from `um cargo`. */
const none = (type: string) => noun(type).replace(/^um/, 'nenhum');
const called = (type: string, word: string) =>
  `${isName(word) ? (noun(type).startsWith('uma ') ? 'chamada' : 'chamado') : 'com'} \`${word}\``;
const quoted = (names: readonly string[]) => all(names.map((name) => `“${name}”`));
const SOURCES = { author: 'você', reply: 'conforme a mensagem respondida', channel: 'este canal' };

/**
 * Brazilian Portuguese, with `você`, that can be read in Portugal too. It is model-written.
 *
 * @example
 * new Router({ prefix: '!', translations: { pt } });
 */
export const pt: Required<Messages> = {
  // The frame of a report.
  error: 'erro',
  input: 'mensagem',
  fullStop: '.',
  helpReplace: (text) => `dica: Você quis dizer \`${text}\`?`,
  helpInsert: (text) => `dica: Adicione \`${text}\``,
  helpRemove: (word) => `dica: Tire \`${word}\``,
  moreMistakes: (number) => `… e mais ${count(number, { one: 'erro', other: 'erros' })}`,
  manyMoreMistakes: '… e muitos outros erros',

  // Headlines, and what they are about.
  argument: (name) => `o campo ${name}`,
  flag: (name) => `a opção ${name}`,
  fixedWord: 'uma palavra fixa',
  typeName,
  eitherOf: either,
  incorrectType: (subject, type) => `É preciso ${noun(type)} para ${subject}`,
  missing: (subject) => `Falta ${subject}`,
  wrongAmount: (subject) => `Sobram ou faltam valores para ${subject}`,
  unknownFlag: 'Opção desconhecida',
  duplicateFlag: (subject) => `Você repetiu ${subject}`,
  unexpectedArgument: 'Tem algo sobrando',
  unclosedQuote: 'Faltam aspas',
  outOfRange: (subject) => `Valor fora dos limites para ${subject}`,
  ambiguous: (subject) => `Há mais de uma forma de entender ${subject}`,
  notFound: (subject) => `Não encontrei nada para ${subject}`,
  notAllowed: (subject) => `Valor não permitido para ${subject}`,
  lookupFailed: (subject) => `Não consegui verificar ${subject}`,
  expectedWord: 'Aqui vai outra palavra',
  missingWord: 'Falta uma palavra',
  unknownCommand: 'Comando desconhecido',
  missingSubcommand: 'O comando está incompleto',
  inputTooLong: 'A mensagem é longa demais',
  tooComplex: 'A mensagem é complicada demais',
  swapped: 'Dois valores estão trocados',
  conflict: 'Não dá para combinar isso',
  valuesNotAllowed: 'Esses valores não são permitidos',

  // Words and flags.
  cannotConvert: (word, type) => `No lugar de \`${word}\`, coloque ${noun(type)}`,
  expectedHere: (type) => `Adicione aqui ${noun(type)}`,
  expectedBefore: (type, word) => `Adicione ${noun(type)} antes de \`${word}\``,
  addFlag: (usage) => `Adicione \`${usage}\``,
  addOneOf: (usages) => `Adicione ${anyOf(usages)}`,
  tooFewValues: (name, min, given) =>
    `\`${name}\` precisa de ${values(min)}${given > 0 ? `, mas só tem ${given}` : ''}`,
  tooManyValues: (name, max) =>
    max ? `Coloque no máximo ${values(max)} para \`${name}\`` : `Escreva \`${name}\` sem nenhum valor`,
  tooManyParts: (word, max) => `A lista \`${word}\` é longa demais. Coloque no máximo ${values(max)}`,
  noSuchFlag: (word) => `A opção \`${word}\` não existe`,
  knownFlags: (flags) => `Você pode usar ${eitherOfFirst(10, ticked(flags))}`,
  needsDashes: (word) => `\`${word}\` precisa de traços na frente`,
  givenAgain: (word) => `\`${word}\` aparece de novo. Basta uma vez`,
  givenFirst: 'Já aparece aqui',
  leftOver: (word) => `\`${word}\` está sobrando aqui`,
  flagTookWords: (flag, word) => `\`${word}\` conta como parte de \`${flag}\``,
  putBeforeFlag: (flag) => `Coloque antes de \`${flag}\``,

  // The subject is left out, since the compact style shows these as they are and the two words say it all.
  goesFirst: (word) => `\`${word}\` vem primeiro`,
  goesSecond: (word) => `\`${word}\` vem depois`,

  // Quotes, fixed words and constraints.
  quoteToJoin: 'Coloque entre aspas as palavras que vão juntas',
  quoteToMakeText: (word) => `Se \`${word}\` faz parte do texto, coloque entre aspas`,
  textStopsAtLine: 'Escreva o texto em uma linha só',
  quoteNeverCloses: (word) => `Falta fechar as aspas de \`${word}\``,
  quoteNeverOpens: (word) => `Falta abrir as aspas de \`${word}\``,
  whereItEnds: (word) => `Não sei onde começa o texto em \`${word}\``,
  valueOrText: (word) => `\`${word}\` pode ser um valor ou parte do seu texto`,
  commandOrText: (word, meant) => `\`${word}\` pode ser \`${meant}\` ou o começo do seu texto`,
  quoteEither: (readings) => `Use aspas: ${anyOf(readings)}`,
  wrongWord: (word, expected) => `Escreva ${anyOf(expected)} no lugar de \`${word}\``,
  wordGoesHere: (expected) => `Aqui falta ${anyOf(expected)}`,
  eitherFix: (fixes) => `Você quis dizer ${anyOf(fixes)}?`,
  doNotGoTogether: (word) => `\`${word}\` não combina com o resto`,
  neededBy: (word) => `Sem isso, \`${word}\` não funciona`,
  conflictsWith: (word, other) => `Não dá para usar \`${word}\` com \`${other}\``,
  keepOne: 'Deixe só uma das opções',
  notAllowedHere: (word) => `Não dá para usar \`${word}\` aqui`,
  alsoConcerned: 'Junto com isto',
  lengthLimit: (max) => `Use no máximo ${characters(max)}`,
  simplify: 'Escreva menos ou coloque cada valor entre aspas',

  // Values.
  tryLike: (examples) => `Tente algo como ${anyExample(examples)}`,
  chooseFrom: (choices) => `Escolha ${eitherOfFirst(10, ticked(choices))}`,
  orChoose: (choices) => `Você também pode digitar ${eitherOfFirst(10, ticked(choices))}`,
  expectedOneOf: (types) => `Coloque ${noun(types)}`,
  alternative: (type, wanted) => `${wanted} (${type})`,
  fitsNone: (word, types) => `No lugar de \`${word}\`, coloque ${noun(types)}`,
  couldMean: (word, readings) => `\`${word}\` pode ser ${eitherOfFirst(6, readings)}`,
  invalidValue: (word, reason) => `\`${word}\` não serve: ${reason}`,
  notAChoice: (word) => `\`${word}\` não está na lista`,
  wrongFormat: (word) => `\`${word}\` não está no formato certo`,
  belowMin: (word, min) => `\`${word}\` é muito pouco. O mínimo é ${min}`,
  aboveMax: (word, max) => `\`${word}\` passa do limite. O máximo é ${max}`,
  tooLarge: (word) => `\`${word}\` é grande demais. Use um número menor`,
  tooPrecise: (word) => `\`${word}\` tem dígitos demais. Arredonde o número`,
  notWhole: (word) => `\`${word}\` precisa ser um número inteiro`,
  separateWithSpaces: 'Separe os valores com espaços, não com vírgulas',
  numberAlone: 'Escreva só o número, sem moeda nem unidade',
  numberInOneWord: 'Escreva o número todo em algarismos, sem espaços',
  noSpaceInside: (word) => `Escreva \`${word}\` sem espaços`,
  amountInDigits: 'Se tudo isso é a quantia, escreva como um número só',
  tooManyDice: (word, max) => `\`${word}\` tem dados demais. O máximo é ${max}`,
  tooManySides: (word, max) => `Um dado de \`${word}\` tem lados demais. O máximo é ${max}`,
  emptyDice: (word) => `\`${word}\` precisa de pelo menos um dado, com pelo menos um lado`,
  keepsTooMany: (word) => `Em \`${word}\`, fique com pelo menos um dado, e não mais do que você rola`,
  diceInDigits: 'Se tudo isso é a rolagem, escreva assim: `2d6+3`',
  rangeBackwards: (word) => `Em \`${word}\`, coloque o número menor primeiro`,
  tooShort: (word, min) => `\`${word}\` é curto demais. Escreva pelo menos ${characters(min)}`,
  needsWords: (word, min) => `\`${word}\` é curto demais. Escreva pelo menos ${words(min)}`,
  tooLong: (word, max) => `\`${word}\` é longo demais. Escreva no máximo ${characters(max)}`,
  tooManyWords: (word, max) => `\`${word}\` é longo demais. Escreva no máximo ${words(max)}`,
  notOneWord: (word) => `\`${word}\` precisa ser uma palavra só, sem aspas`,
  notAlphanumeric: (word) => `\`${word}\` só pode ter letras e números`,
  wrapInBackticks: 'Coloque o código entre acentos graves',
  oneEmoji: 'Use um emoji só, como 👍',
  pickEmoji: 'Isso é só o nome de um emoji. Escolha na lista de emojis',
  linkEndsInMark: (mark) => `Não sei se o \`${mark}\` no fim faz parte do link`,
  encloseLink: 'Se fizer, coloque o link entre < e >',
  attachedUsage: (name) => `anexe ${name}`,
  attachFile: 'Anexe um arquivo à mensagem',
  attachFileOfType: (mediaTypes) => `Anexe um arquivo do tipo ${fileOf(mediaTypes)}`,
  wrongFileType: (name) => `\`${name}\` não é o tipo certo de arquivo`,
  fileTooLarge: (name, maxBytes) => `\`${name}\` é grande demais. O máximo é ${fileSize(maxBytes)}`,

  // Durations, dates and zones.
  needsUnit: (word) => `Falta a unidade de tempo em \`${word}\``,
  unknownUnit: (word) => `Não conheço a unidade de tempo de \`${word}\``,
  largestUnitFirst: (word) => `Em \`${word}\`, coloque a maior unidade primeiro`,
  noLength: (word) => `Não sei quanto tempo é \`${word}\``,
  roughLength: (word) => `No lugar de \`${word}\`, coloque um número exato`,
  wordBeforeLength: (word) => `Não entendi \`${word}\` aqui. Comece pelo número`,
  spaceAfterValue: (value) => `Falta um espaço depois de \`${value}\``,
  dateForDuration: (word) => `\`${word}\` é um momento, e eu preciso de uma duração`,
  needsDay: (word) => `Falta o dia em \`${word}\``,
  needsTimeOfDay: (word) => `Adicione a \`${word}\` um horário, como \`20:00\``,
  contradicts: (word) => `As partes de \`${word}\` se contradizem`,
  wrongWeekday: (word, day) => `O dia da semana em \`${word}\` não bate com a data ${day}`,
  noSuchDate: (word) => `\`${word}\` não existe. Confira o dia e a hora`,
  skippedTime: (word, timeZone) => `\`${word}\` não existe em ${timeZone} por causa da mudança de horário`,
  tooEarly: (word, min) => `\`${word}\` é cedo demais. O mais cedo possível é ${min}`,
  tooLate: (word, max) => `\`${word}\` é tarde demais. O mais tarde possível é ${max}`,
  hasPassed: (word) => `\`${word}\` já passou`,
  stillToCome: (word) => `\`${word}\` ainda não chegou`,
  noRepetition: (word) => `\`${word}\` quer dizer várias vezes, mas só consigo aceitar uma`,
  nameOneTime: 'Diga um só dia e horário',
  writeWholeDate: 'Se tudo isso é a data, escreva assim: `2030-06-04 17:00`',
  keepDateTogether: (word) => `Se \`${word}\` faz parte da data, coloque junto com o resto`,
  unknownZone: (word) => `O fuso horário \`${word}\` não existe`,
  nameTheZone: (zones) => `Escreva o fuso horário, por exemplo, assim: ${anyOf([...zones, 'UTC-3'])}`,

  // People, roles, channels and messages.
  cannotFind: (word, type) =>
    isOwn(type) ? `Não encontrei \`${word}\` em “${type}”` : `Não encontrei ${none(type)} ${called(type, word)}`,
  cannotFindName: (word) => `Não encontrei \`${word}\``,
  wrongMention: (word, type) => `\`${word}\` não menciona ${none(type)}`,
  copyId: 'Um ID tem de 17 a 20 dígitos',
  mentionOrId: 'Use uma menção ou um ID',
  mentionInstead: 'Aqui não consigo buscar nomes. Responda com o comando a uma mensagem da pessoa ou use o ID dela',
  pickOne: 'Use uma menção ou um ID para não haver dúvida',
  quoteName: 'Coloque o nome entre aspas ou use uma menção',
  fitsSeveral: (word) => `\`${word}\` pode ser mais de uma coisa`,
  beMoreSpecific: 'Escreva qual você quer dizer',
  tooManyNames: (word) => `Há nomes demais que começam com \`${word}\``,
  nameOrText: (word, replied) => `\`${word}\` pode ser um nome ou um texto sobre ${replied}`,
  nameOrTextAdvice: (word, replied) => `Escreva \`@${word}\`. Se for sobre ${replied}, coloque o texto entre aspas`,
  nameFirstAdvice: (replied) => `Coloque o nome primeiro. Se for sobre ${replied}, coloque o texto entre aspas`,
  anotherNameOrText: (word) => `\`${word}\` pode ser outro nome ou o começo do texto`,
  anotherNameAdvice: (word) => `Escreva \`@${word}\` se for um nome, ou coloque o texto entre aspas`,
  onlyOneName: (word) => `\`${word}\` tem mais nomes do que este comando aceita`,
  oneAtATime: 'Use o comando uma vez para cada nome',
  needsServer: (word, type) => `Só consigo buscar ${noun(type)} como \`${word}\` em um servidor`,
  notOnPlatform: (word, type) => `Neste chat não consigo buscar ${noun(type)} como \`${word}\``,
  cannotEditRole: (word) => `Você não pode gerenciar \`${word}\``,
  editRoleRule: 'Você precisa de “Gerenciar cargos” e de um cargo mais alto',
  notOutranked: (word) => `\`${word}\` tem um cargo alto demais`,
  outrankRule: 'Você e eu precisamos estar acima dessa pessoa',
  notMentionable: (word) => `Não dá para mencionar \`${word}\``,
  wrongChannelKind: (word, kinds) => `No lugar de \`${word}\`, escolha ${channelOf(kinds)}`,
  lookupBroke: (word) => `Não consegui verificar \`${word}\` agora`,
  tryAgain: 'Tente de novo daqui a pouco',
  tooManyLookups: (word) => `A partir de \`${word}\` são nomes demais de uma vez`,
  orReply: 'Ou responda a uma mensagem com o comando',
  replyToIt: 'Responda a essa mensagem com o comando',
  linkOrId: 'Use o link de uma mensagem ou o ID dela',
  unknownAuthor: 'Não sei quem escreveu a mensagem que você respondeu',

  // Commands, questions and buttons.
  noSuchCommand: (word) => `O comando \`${word}\` não existe`,
  usage: (usage) => `Como usar: ${usage}`,
  corrected: (command) => `Tente: ${command}`,
  otherChoice: (command) => `Ou: ${command}`,
  question: (name, type, description) =>
    `${ended(description ?? `Ainda falta isto: ${name}`)} Responda com ${noun(type)}, ou escreva \`cancelar\`.`,
  cancelWord: 'cancelar',
  cancelled: 'Cancelado.',
  noAnswer: 'Não recebi resposta, então cancelei o comando.',
  tooManyTries: 'Isso também não deu certo, então cancelei o comando.',
  confirmQuestion: 'Está certo?',
  confirmNone: 'não indicado',
  confirmHint: 'Responda sim ou não.',
  yesButton: 'Sim',
  noButton: 'Não',
  runButton: 'Usar o comando corrigido',
  buttonExpired: 'Este botão expirou. Escreva o comando de novo.',
  buttonNotYours: 'Só quem escreveu o comando pode usar este botão.',
  done: 'Pronto.',
  handlerFailed: 'Algo deu errado por aqui. Tente de novo mais tarde.',
  answerLost: 'O comando funcionou, mas não consegui enviar a resposta.',
  didNotRun: 'O comando não foi executado.',

  // Checks.
  refused: 'Você não pode usar este comando.',
  coolingDown: (seconds) => `Espere ${duration(seconds)} para usar de novo.`,
  permissionName,
  missingPermissions: (names) =>
    `Você precisa ${plural(names.length, { one: 'da permissão', other: 'das permissões' })} ${quoted(names)}.`,
  botLacksPermissions: (names) =>
    `Aqui eu preciso ${plural(names.length, { one: 'da permissão', other: 'das permissões' })} ${quoted(names)}.`,
  serverOnly: 'Este comando só funciona em um servidor.',
  groupOnly: 'Este comando só funciona em um grupo.',
  channelOnly: 'Este comando só funciona em um canal.',
  adminOnly: 'Só os admins deste grupo podem usar este comando.',
  opOnly: 'Só os operadores deste canal podem usar este comando.',
  modOnly: 'Só os moderadores deste canal podem usar este comando.',
  broadcasterOnly: 'Só o streamer pode usar este comando.',
  workspaceAdminOnly: 'Só os admins deste workspace podem usar este comando.',
  numberedOffer: (shortcut, command) => `Escreva ${shortcut} para: ${command}`,

  // Help.
  helpWord: 'ajuda',
  helpDescription: 'Mostra os comandos ou explica um deles',
  helpCommands: 'Comandos:',
  helpOthers: 'Outros comandos:',
  helpSubcommands: 'Ações:',
  helpExamples: 'Exemplos:',
  helpFooter: (usage) => `Escreva ${usage} para saber mais.`,
  helpAliases: (aliases) => `Também se chama: ${aliases.join(', ')}`,
  helpChoices: (choices) => `Você pode escolher: ${choices.join(', ')}`,
  helpDefault: (value) => `por padrão ${value}`,
  helpFrom: (sources) => `por padrão ${sources.map((source) => SOURCES[source]).join(', senão ')}`,
  helpAnywhere: 'em qualquer lugar',
  helpPageName: 'página',
  helpRequires: (name, others) => `${name} precisa de ${either(others)}`,
  helpConflicts: (names) => `Use só uma opção: ${either(names)}`,
  helpPage: (page, pages, next) => `Página ${page} de ${pages}.${next ? ` Escreva ${next} para ver mais.` : ''}`,
  helpCategories: (names, example) => `Categorias: ${names.join(', ')}. Escreva uma, como em ${example}`,

  // No report says these.
  formatIs: (pattern) => `Precisa seguir o formato ${pattern}`,
  unknownDateWords: (word) => `Só uma parte de \`${word}\` é uma data`,
  zoneByOffset: (word) => `Escreva o fuso horário de \`${word}\` como \`UTC-3\``,
};

import type { Messages } from '../../diagnostics/messages.js';
import { phrasesIn } from '../../diagnostics/wording/intl.js';
import { ticked } from '../../diagnostics/wording/phrases.js';
import { ended, isName, nounPhrasesIn } from '../phrases.js';
import { nouns } from './nouns.js';

const { all, count, duration, either, fileSize, plural } = phrasesIn('fr');
const { anyExample, anyOf, channelOf, eitherOfFirst, fileOf, isOwn, noun, permissionName, typeName } = nounPhrasesIn(
  'fr',
  nouns,
);
const values = (number: number) => count(number, { one: 'valeur', other: 'valeurs' });
const words = (number: number) => count(number, { one: 'mot', other: 'mots' });
const characters = (number: number) => count(number, { one: 'caractère', other: 'caractères' });
/** `aucun rôle`, from `un rôle`. */
const none = (type: string) => noun(type).replace(/^un/, 'aucun');
const quoted = (names: readonly string[]) => all(names.map((name) => `«\u00a0${name}\u00a0»`));
const SOURCES = { author: 'toi', reply: 'd’après le message auquel tu réponds', channel: 'ce salon' };

/**
 * French, with `tu`. It is model-written.
 *
 * @example
 * new Router({ prefix: '!', translations: { fr } });
 */
export const fr: Required<Messages> = {
  // The frame of a report.
  error: 'erreur',
  input: 'message',
  fullStop: '.',
  helpReplace: (text) => `aide\u00a0: Tu voulais dire \`${text}\`\u00a0?`,
  helpInsert: (text) => `aide\u00a0: Ajoute \`${text}\``,
  helpRemove: (word) => `aide\u00a0: Enlève \`${word}\``,
  moreMistakes: (number) => `… et ${count(number, { one: 'autre erreur', other: 'autres erreurs' })}`,
  manyMoreMistakes: '… et beaucoup d’autres erreurs',

  // Headlines, and what they are about.
  argument: (name) => `le champ ${name}`,
  flag: (name) => `l’option ${name}`,
  fixedWord: 'un mot imposé',
  typeName,
  eitherOf: either,
  incorrectType: (subject, type) => `Il faut ${noun(type)} pour ${subject}`,
  missing: (subject) => `Il manque ${subject}`,
  wrongAmount: (subject) => `Trop ou pas assez de valeurs pour ${subject}`,
  unknownFlag: 'Option inconnue',
  duplicateFlag: (subject) => `Tu as mis plusieurs fois ${subject}`,
  unexpectedArgument: 'Il y a quelque chose en trop',
  unclosedQuote: 'Il manque un guillemet',
  outOfRange: (subject) => `Valeur hors limites pour ${subject}`,
  ambiguous: (subject) => `Il y a plusieurs façons de comprendre ${subject}`,
  notFound: (subject) => `Aucun résultat pour ${subject}`,
  notAllowed: (subject) => `Valeur interdite pour ${subject}`,
  lookupFailed: (subject) => `Impossible de vérifier ${subject}`,
  expectedWord: 'Il faut un autre mot',
  missingWord: 'Il manque un mot',
  unknownCommand: 'Commande inconnue',
  missingSubcommand: 'La commande est incomplète',
  inputTooLong: 'Le message est trop long',
  tooComplex: 'Le message est trop compliqué',
  swapped: 'Deux valeurs sont inversées',
  conflict: 'Ça ne va pas ensemble',
  valuesNotAllowed: 'Ces valeurs ne sont pas permises',

  // Words and flags.
  cannotConvert: (word, type) => `À la place de \`${word}\`, mets ${noun(type)}`,
  expectedHere: (type) => `Ajoute ici ${noun(type)}`,
  expectedBefore: (type, word) => `Ajoute ${noun(type)} avant \`${word}\``,
  addFlag: (usage) => `Ajoute \`${usage}\``,
  addOneOf: (usages) => `Ajoute ${anyOf(usages)}`,
  tooFewValues: (name, min, given) =>
    `Il faut ${values(min)} pour \`${name}\`${given > 0 ? `, mais tu en as mis ${given}` : ''}`,
  tooManyValues: (name, max) =>
    max ? `Mets au plus ${values(max)} pour \`${name}\`` : `Écris \`${name}\` sans valeur`,
  tooManyParts: (word, max) => `La liste \`${word}\` est trop longue. Mets au plus ${values(max)}`,
  noSuchFlag: (word) => `L’option \`${word}\` n’existe pas`,
  knownFlags: (flags) => `Tu peux utiliser ${eitherOfFirst(10, ticked(flags))}`,
  needsDashes: (word) => `Il faut des tirets devant \`${word}\``,
  givenAgain: (word) => `\`${word}\` est en double. Une fois suffit`,
  givenFirst: 'Déjà indiqué ici',
  leftOver: (word) => `\`${word}\` est en trop ici`,
  flagTookWords: (flag, word) => `\`${word}\` est lu comme la suite de \`${flag}\``,
  putBeforeFlag: (flag) => `Mets-le avant \`${flag}\``,

  // The subject is left out, since the compact style shows these as they are and the two words say it all.
  goesFirst: (word) => `\`${word}\` doit venir en premier`,
  goesSecond: (word) => `\`${word}\` doit venir après`,

  // Quotes, fixed words and constraints.
  quoteToJoin: 'Mets entre guillemets les mots qui vont ensemble',
  quoteToMakeText: (word) => `Si \`${word}\` fait partie du texte, mets-le entre guillemets`,
  textStopsAtLine: 'Écris le texte sur une seule ligne',
  quoteNeverCloses: (word) => `Il manque le guillemet de fin dans \`${word}\``,
  quoteNeverOpens: (word) => `Il manque le guillemet de début pour \`${word}\``,
  whereItEnds: (word) => `Je ne sais pas où commence le texte dans \`${word}\``,
  valueOrText: (word) => `\`${word}\` peut être une valeur, ou faire partie de ton texte`,
  commandOrText: (word, meant) => `\`${word}\` peut être \`${meant}\`, ou le début de ton texte`,
  quoteEither: (readings) => `Mets des guillemets\u00a0: ${anyOf(readings)}`,
  wrongWord: (word, expected) => `Écris ${anyOf(expected)} à la place de \`${word}\``,
  wordGoesHere: (expected) => `Ici, il manque ${anyOf(expected)}`,
  eitherFix: (fixes) => `Tu voulais dire ${anyOf(fixes)}\u00a0?`,
  doNotGoTogether: (word) => `\`${word}\` ne va pas avec le reste`,
  neededBy: (word) => `Sans ça, \`${word}\` ne marche pas`,
  conflictsWith: (word, other) => `\`${word}\` ne peut pas aller avec \`${other}\``,
  keepOne: 'Garde une seule de ces options',
  notAllowedHere: (word) => `Tu ne peux pas mettre \`${word}\` ici`,
  alsoConcerned: 'Avec ceci',
  lengthLimit: (max) => `Raccourcis-le à ${characters(max)}`,
  simplify: 'Raccourcis-le, ou mets chaque valeur entre guillemets',

  // Values.
  tryLike: (examples) => `Écris par exemple ${anyExample(examples)}`,
  chooseFrom: (choices) => `Choisis ${eitherOfFirst(10, ticked(choices))}`,
  orChoose: (choices) => `Tu peux aussi écrire ${eitherOfFirst(10, ticked(choices))}`,
  expectedOneOf: (types) => `Mets ${noun(types)}`,
  alternative: (type, wanted) => `${wanted} (${type})`,
  fitsNone: (word, types) => `À la place de \`${word}\`, mets ${noun(types)}`,
  couldMean: (word, readings) => `\`${word}\` peut vouloir dire ${eitherOfFirst(6, readings)}`,
  invalidValue: (word, reason) => `\`${word}\` ne convient pas\u00a0: ${reason}`,
  notAChoice: (word) => `\`${word}\` n’est pas dans la liste`,
  wrongFormat: (word) => `\`${word}\` n’a pas le bon format`,
  belowMin: (word, min) => `\`${word}\`, c’est trop peu. Le minimum est ${min}`,
  aboveMax: (word, max) => `\`${word}\`, c’est trop. Le maximum est ${max}`,
  tooLarge: (word) => `\`${word}\`, c’est trop grand. Mets un nombre plus petit`,
  tooPrecise: (word) => `\`${word}\` a trop de chiffres. Arrondis le nombre`,
  notWhole: (word) => `\`${word}\` doit être un nombre entier`,
  separateWithSpaces: 'Sépare les valeurs par des espaces, pas par des virgules',
  numberAlone: 'Écris juste le nombre, sans monnaie ni unité',
  numberInOneWord: 'Écris tout le nombre en chiffres, sans espace',
  noSpaceInside: (word) => `Écris \`${word}\` sans espace`,
  amountInDigits: 'Si tout ça est le montant, écris-le en un seul nombre',
  tooManyDice: (word, max) => `Il y a trop de dés dans \`${word}\`. Le maximum est ${max}`,
  tooManySides: (word, max) => `Un dé de \`${word}\` a trop de faces. Le maximum est ${max}`,
  emptyDice: (word) => `Dans \`${word}\`, il faut au moins un dé, avec au moins une face`,
  keepsTooMany: (word) => `Dans \`${word}\`, garde au moins un dé, et pas plus que tu n’en lances`,
  diceInDigits: 'Si tout ça est le lancer, écris-le comme ceci\u00a0: `2d6+3`',
  rangeBackwards: (word) => `Dans \`${word}\`, mets le plus petit nombre en premier`,
  tooShort: (word, min) => `\`${word}\`, c’est trop court. Écris au moins ${characters(min)}`,
  needsWords: (word, min) => `\`${word}\`, c’est trop court. Écris au moins ${words(min)}`,
  tooLong: (word, max) => `\`${word}\`, c’est trop long. Écris au plus ${characters(max)}`,
  tooManyWords: (word, max) => `\`${word}\`, c’est trop long. Écris au plus ${words(max)}`,
  notOneWord: (word) => `\`${word}\` doit être un seul mot, sans guillemets`,
  notAlphanumeric: (word) => `\`${word}\` ne peut contenir que des lettres et des chiffres`,
  wrapInBackticks: 'Mets le code entre accents graves',
  oneEmoji: 'Mets un seul émoji, comme 👍',
  pickEmoji: 'Ce n’est que le nom d’un émoji. Choisis-le dans la liste des émojis',
  linkEndsInMark: (mark) => `Je ne sais pas si le \`${mark}\` à la fin fait partie du lien`,
  encloseLink: 'Si oui, mets le lien entre < et >',
  attachedUsage: (name) => `joins ${name}`,
  attachFile: 'Joins un fichier à ton message',
  attachFileOfType: (mediaTypes) => `Joins un fichier de type ${fileOf(mediaTypes)}`,
  wrongFileType: (name) => `\`${name}\` n’est pas le bon type de fichier`,
  fileTooLarge: (name, maxBytes) => `\`${name}\` est trop lourd. Le maximum est ${fileSize(maxBytes)}`,

  // Durations, dates and zones.
  needsUnit: (word) => `Il manque l’unité de temps après \`${word}\``,
  unknownUnit: (word) => `Je ne connais pas l’unité de temps de \`${word}\``,
  largestUnitFirst: (word) => `Dans \`${word}\`, mets la plus grande unité en premier`,
  noLength: (word) => `Je ne sais pas combien de temps dure \`${word}\``,
  roughLength: (word) => `À la place de \`${word}\`, mets un nombre précis`,
  wordBeforeLength: (word) => `Je ne comprends pas \`${word}\` ici. Commence par le nombre`,
  spaceAfterValue: (value) => `Il manque une espace après \`${value}\``,
  dateForDuration: (word) => `\`${word}\` est un moment, et il me faut une durée`,
  needsDay: (word) => `Il manque le jour dans \`${word}\``,
  needsTimeOfDay: (word) => `Ajoute une heure à \`${word}\`, comme \`20:00\``,
  contradicts: (word) => `Les parties de \`${word}\` se contredisent`,
  wrongWeekday: (word, day) => `Le jour de la semaine dans \`${word}\` ne va pas avec la date ${day}`,
  noSuchDate: (word) => `\`${word}\` n’existe pas. Vérifie le jour et l’heure`,
  skippedTime: (word, timeZone) => `\`${word}\` n’existe pas à cause du changement d’heure (${timeZone})`,
  tooEarly: (word, min) => `\`${word}\`, c’est trop tôt. Au plus tôt\u00a0: ${min}`,
  tooLate: (word, max) => `\`${word}\`, c’est trop tard. Au plus tard\u00a0: ${max}`,
  hasPassed: (word) => `\`${word}\`, c’est déjà passé`,
  stillToCome: (word) => `\`${word}\`, c’est dans le futur`,
  noRepetition: (word) => `\`${word}\` veut dire plusieurs fois, mais je ne peux prendre qu’une date`,
  nameOneTime: 'Indique un seul jour et une heure',
  writeWholeDate: 'Si tout ça est la date, écris-la comme ceci\u00a0: `2030-06-04 17:00`',
  keepDateTogether: (word) => `Si \`${word}\` fait partie de la date, mets-le juste à côté`,
  unknownZone: (word) => `Le fuseau horaire \`${word}\` n’existe pas`,
  nameTheZone: (zones) => `Écris le fuseau horaire par exemple ainsi\u00a0: ${anyOf([...zones, 'UTC+2'])}`,

  // People, roles, channels and messages.
  cannotFind: (word, type) =>
    isOwn(type)
      ? `Je ne trouve pas \`${word}\` dans «\u00a0${type}\u00a0»`
      : `Je ne trouve ${none(type)} ${isName(word) ? 'du nom de' : 'pour'} \`${word}\``,
  cannotFindName: (word) => `Je ne trouve pas \`${word}\``,
  wrongMention: (word, type) => `\`${word}\` ne mentionne ${none(type)}`,
  copyId: 'Un identifiant a de 17 à 20 chiffres',
  mentionOrId: 'Utilise une mention ou un identifiant',
  mentionInstead:
    'Ici, je ne peux pas chercher de nom. Réponds à un message de la personne avec la commande, ou mets son identifiant',
  pickOne: 'Précise avec une mention ou un identifiant',
  quoteName: 'Mets le nom entre guillemets, ou utilise une mention',
  fitsSeveral: (word) => `\`${word}\` peut désigner plusieurs choses`,
  beMoreSpecific: 'Précise ce que tu veux dire',
  tooManyNames: (word) => `Trop de noms commencent par \`${word}\``,
  nameOrText: (word, replied) => `\`${word}\` peut être un nom, ou un texte sur ${replied}`,
  nameOrTextAdvice: (word, replied) => `Écris \`@${word}\`. Si tu vises ${replied}, mets le texte entre guillemets`,
  nameFirstAdvice: (replied) => `Mets le nom en premier. Si tu vises ${replied}, mets le texte entre guillemets`,
  anotherNameOrText: (word) => `\`${word}\` peut être un autre nom, ou le début du texte`,
  anotherNameAdvice: (word) => `Écris \`@${word}\` si c’est un nom, ou mets le texte entre guillemets`,
  onlyOneName: (word) => `Il y a trop de noms dans \`${word}\` pour cette commande`,
  oneAtATime: 'Lance la commande une fois par nom',
  needsServer: (word, type) => `Je ne peux chercher ${noun(type)} comme \`${word}\` que sur un serveur`,
  notOnPlatform: (word, type) => `Dans ce chat, je ne peux pas chercher ${noun(type)} comme \`${word}\``,
  cannotEditRole: (word) => `Tu ne peux pas gérer \`${word}\``,
  editRoleRule: 'Il te faut «\u00a0Gérer les rôles\u00a0» et un rôle plus élevé',
  notOutranked: (word) => `\`${word}\` a un rang trop élevé`,
  outrankRule: 'Toi et moi devons avoir un rang plus élevé que le sien',
  notMentionable: (word) => `On ne peut pas mentionner \`${word}\``,
  wrongChannelKind: (word, kinds) => `À la place de \`${word}\`, choisis ${channelOf(kinds)}`,
  lookupBroke: (word) => `Je n’arrive pas à vérifier \`${word}\` pour le moment`,
  tryAgain: 'Réessaie dans un instant',
  tooManyLookups: (word) => `À partir de \`${word}\`, ça fait trop de noms à la fois`,
  orReply: 'Ou réponds à un message avec la commande',
  replyToIt: 'Réponds à ce message avec la commande',
  linkOrId: 'Utilise le lien d’un message ou son identifiant',
  unknownAuthor: 'Je ne sais pas qui a écrit le message auquel tu réponds',

  // Commands, questions and buttons.
  noSuchCommand: (word) => `La commande \`${word}\` n’existe pas`,
  usage: (usage) => `Utilisation\u00a0: ${usage}`,
  corrected: (command) => `Essaie\u00a0: ${command}`,
  otherChoice: (command) => `Ou\u00a0: ${command}`,
  question: (name, type, description) =>
    `${ended(description ?? `Il me manque encore ceci\u00a0: ${name}`)} Réponds par ${noun(type)}, ou écris \`annuler\`.`,
  cancelWord: 'annuler',
  cancelled: 'C’est annulé.',
  noAnswer: 'Je n’ai pas eu de réponse, alors j’ai annulé la commande.',
  tooManyTries: 'Ça ne marche pas non plus, alors j’ai annulé la commande.',
  confirmQuestion: 'C’est bien ça\u00a0?',
  confirmNone: 'non précisé',
  confirmHint: 'Réponds par oui ou non.',
  yesButton: 'Oui',
  noButton: 'Non',
  runButton: 'Lancer la commande corrigée',
  buttonExpired: 'Ce bouton a expiré. Écris la commande à nouveau.',
  buttonNotYours: 'Seule la personne qui a écrit la commande peut la lancer.',
  done: 'C’est fait.',
  handlerFailed: 'J’ai eu un problème. Réessaie plus tard.',
  answerLost: 'La commande a marché, mais je n’ai pas pu envoyer la réponse.',
  didNotRun: 'La commande n’a pas été lancée.',

  // Checks.
  refused: 'Tu ne peux pas utiliser cette commande.',
  coolingDown: (seconds) => `Attends ${duration(seconds)} avant de recommencer.`,
  permissionName,
  missingPermissions: (names) =>
    `Il te faut ${plural(names.length, { one: 'la permission', other: 'les permissions' })} ${quoted(names)}.`,
  botLacksPermissions: (names) =>
    `Ici, il me faut ${plural(names.length, { one: 'la permission', other: 'les permissions' })} ${quoted(names)}.`,
  serverOnly: 'Cette commande ne marche que sur un serveur.',
  groupOnly: 'Cette commande ne marche que dans un groupe.',
  channelOnly: 'Cette commande ne marche que dans un salon.',
  adminOnly: 'Seuls les admins de ce groupe peuvent utiliser cette commande.',
  opOnly: 'Seuls les opérateurs de ce salon peuvent utiliser cette commande.',
  modOnly: 'Seuls les modérateurs de cette chaîne peuvent utiliser cette commande.',
  broadcasterOnly: 'Seul le streamer peut utiliser cette commande.',
  workspaceAdminOnly: 'Seuls les admins de cet espace de travail peuvent utiliser cette commande.',
  numberedOffer: (shortcut, command) => `Écris ${shortcut} pour\u00a0: ${command}`,

  // Help.
  helpWord: 'aide',
  helpDescription: 'Liste les commandes, ou en explique une',
  helpCommands: 'Commandes\u00a0:',
  helpOthers: 'Autres commandes\u00a0:',
  helpSubcommands: 'Actions\u00a0:',
  helpExamples: 'Exemples\u00a0:',
  helpFooter: (usage) => `Écris ${usage} pour en savoir plus.`,
  helpAliases: (aliases) => `S’appelle aussi\u00a0: ${aliases.join(', ')}`,
  helpChoices: (choices) => `Au choix\u00a0: ${choices.join(', ')}`,
  helpDefault: (value) => `par défaut ${value}`,
  helpFrom: (sources) => `par défaut ${sources.map((source) => SOURCES[source]).join(', sinon ')}`,
  helpAnywhere: 'n’importe où',
  helpPageName: 'page',
  helpRequires: (name, others) => `${name} demande aussi ${either(others)}`,
  helpConflicts: (names) => `Une seule option à la fois\u00a0: ${either(names)}`,
  helpPage: (page, pages, next) => `Page ${page} sur ${pages}.${next ? ` Écris ${next} pour la suite.` : ''}`,
  helpCategories: (names, example) =>
    `Catégories\u00a0: ${names.join(', ')}. Choisis-en une, par exemple avec ${example}`,

  // No report says these.
  formatIs: (pattern) => `Ça doit correspondre à ${pattern}`,
  unknownDateWords: (word) => `Seule une partie de \`${word}\` est une date`,
  zoneByOffset: (word) => `Écris le fuseau horaire de \`${word}\` comme \`UTC+2\``,
};

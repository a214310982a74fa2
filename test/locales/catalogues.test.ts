import { render, types } from 'argspan';
import * as locales from 'argspan/locales';
import { PermissionsBitField } from 'discord.js';
import { describe, expect, it } from 'vitest';
import { CODES } from '../../src/diagnostics/report.js';
import { CHANNEL_KINDS } from '../../src/types/directory/directory.js';
import { TYPE_NAMES } from '../../src/types/registry.js';
import { fileFor } from '../../src/vocabulary/chat-words.js';
import { reportsFor } from '../support/mistakes.js';
import { P } from '../support/parsing.js';

const { en: english, ...translations } = locales;
const { de, es, fr, it: italian, ja, pt, ru, uk, zh } = translations;
const ticked = (text) => [...text.matchAll(/`([^`]+)`/g)].map(([, word]) => word);

const LIST = ['①', '②'];
/** The entries that take more than strings. */
const GIVEN = [
  ['moreMistakes lengthLimit coolingDown', [37]],
  ['tooManyValues tooManyParts needsWords tooShort tooLong tooManyWords fileTooLarge', ['Ⓐ', 37]],
  ['tooManyDice tooManySides', ['Ⓐ', 37]],
  ['tooFewValues', ['Ⓐ', 37, 12]],
  ['helpPage', [12, 37, 'Ⓐ']],
  ['knownFlags wordGoesHere tryLike chooseFrom orChoose expectedOneOf eitherFix eitherOf addOneOf quoteEither', [LIST]],
  ['missingPermissions botLacksPermissions helpAliases helpConflicts helpChoices nameTheZone attachFileOfType', [LIST]],
  ['wrongWord fitsNone couldMean wrongChannelKind helpRequires', ['Ⓐ', LIST]],
  ['helpCategories', [LIST, 'Ⓐ']],
  ['question', ['Ⓐ', 'Ⓑ']],
  // The compact style leaves their second part out in English too.
  ['goesFirst goesSecond', ['Ⓐ']],
];
const givenTo = (key) =>
  GIVEN.find(([keys]) => keys.split(' ').includes(key))?.[1] ?? ['Ⓐ', 'Ⓑ', 'Ⓒ'].slice(0, english[key].length);
const said = (catalogue, key) => {
  if (typeof catalogue[key] === 'string') return catalogue[key];
  return key === 'helpFrom' ? catalogue.helpFrom(['reply', 'author', 'channel']) : catalogue[key](...givenTo(key));
};
const KEYS = Object.keys(english);
const FUNCTIONS = KEYS.filter((key) => typeof english[key] === 'function' && key !== 'helpFrom');

/** These give back what they do not know. */
const AS_GIVEN = ['typeName', 'permissionName'];
const LIKE_ENGLISH = {
  de: ['fullStop'],
  es: ['error', 'fullStop', 'noButton'],
  fr: ['fullStop', 'helpPageName'],
  it: ['fullStop', 'noButton'],
  pt: ['fullStop'],
  ru: ['fullStop'],
  uk: ['fullStop'],
};

describe.each(Object.entries(translations))('%s', (locale, messages) => {
  it('has each English entry, of the same kind, and no other', () => {
    const kinds = (catalogue) => Object.entries(catalogue).map(([key, entry]) => `${key}: ${typeof entry}`);
    expect(kinds(messages).sort()).toEqual(kinds(english).sort());
  });

  it('leaves no entry in English, and no gap in one', () => {
    const same = KEYS.filter((key) => said(messages, key) === said(english, key));
    expect(same.filter((key) => !AS_GIVEN.includes(key))).toEqual(LIKE_ENGLISH[locale] ?? []);
    expect(KEYS.filter((key) => /undefined|NaN|\[object|[{}]|^\s|\s$| {2}/.test(said(messages, key)))).toEqual([]);
  });

  it('puts all that an entry is given into its sentence', () => {
    const lost = (key) => givenTo(key).some((given) => [given].flat().some((it) => !said(messages, key).includes(it)));
    expect(FUNCTIONS.filter(lost)).toEqual([]);
  });

  it('has a word in backticks wherever English does', () => {
    const wordsIn = (catalogue, key) => ticked(said(catalogue, key)).filter((word) => /[Ⓐ-Ⓒ①②]/.test(word));
    const lost = (key) => wordsIn(english, key).some((word) => !wordsIn(messages, key).includes(word));
    expect(FUNCTIONS.filter(lost)).toEqual([]);
  });

  it("has none of a programmer's words", () => {
    const JARGON = /argument|param[eèâ]t|[ck]onver[ts]|\bint(?!\p{L})|bool|string|аргумент|параметр|преобраз|булев/iu;
    const names = TYPE_NAMES.map((name) => messages.expectedHere(messages.typeName(name)));
    expect([...KEYS.map((key) => said(messages, key)), ...names].filter((text) => JARGON.test(text))).toEqual([]);
  });

  it("has a noun for each built-in type and kind of channel, and keeps an author's own name", () => {
    const own = (name) => messages.expectedHere('Ⓐ').replace('Ⓐ', name);
    const names = [...TYPE_NAMES, 'choice', 'value', 'subcommand'].map(messages.typeName);
    expect(names.filter((name) => messages.expectedHere(name) === own(name))).toEqual([]);
    for (const kind of CHANNEL_KINDS.map(messages.typeName))
      expect(messages.wrongChannelKind('Ⓐ', [kind])).not.toBe(messages.wrongChannelKind('Ⓐ', ['Ⓑ']).replace('Ⓑ', kind));
    for (const name of ['video', 'category', 'constructor']) expect(messages.typeName(name)).toBe(name);
    expect(messages.typeName('int|video|bigint')).toBe(`${messages.typeName('int')}|video`);
  });

  it("has a name of its own for each of Discord's permissions, and says a newer one in English", () => {
    const flags = Object.keys(PermissionsBitField.Flags).filter((flag) => flag !== 'ManageEmojisAndStickers');
    const same = flags.filter((flag) => messages.permissionName(flag) === english.permissionName(flag));
    expect(same).toEqual(locale === 'de' ? ['Administrator'] : []);
    expect(new Set(flags.map(messages.permissionName)).size).toBe(flags.length);
    expect(messages.permissionName('UseXRGlasses')).toBe('Use XR Glasses');
    expect(messages.editRoleRule).toContain(messages.permissionName('ManageRoles'));
  });

  it('names the language itself as its example of a language', () => {
    const parser = P().arg('language');
    const [example] = ticked(parser.parse('', { messages }).report.diagnostics[0].notes[0]);
    expect(parser.parse(example).value.arguments).toEqual([locale]);
  });

  it('loses the tag of a fix in the compact style', () => {
    const fixes = { helpReplace: [0, 1, 'y'], helpInsert: [1, 1, 'y'], helpRemove: [0, 1, ''] };
    for (const [key, [start, end, text]] of Object.entries(fixes)) {
      const [diagnostic] = P().arg('int').parse('x').report.diagnostics;
      const report = { input: 'x', diagnostics: [{ ...diagnostic, fix: { span: { start, end }, text } }] };
      const [tag, sentence] = messages[key](text || 'x').split(/: |：/);
      const drawn = render(report, { messages, style: 'compact' });
      expect([drawn.includes(sentence), drawn.includes(tag)]).toEqual([true, false]);
    }
  });

  it("asks for the first yes and no of the language's file", () => {
    const { yes, no } = fileFor(locale);
    const question = messages.question('Ⓐ', messages.typeName('boolean'), undefined);
    expect(ticked(question)).toEqual([yes.split(',')[0], no.split(',')[0], messages.cancelWord]);
  });

  // Where only the platform reports the language, there is no locale.
  it.each([{ locale }, {}])('gives examples that can be read in the context %j', (context) => {
    const examples = [
      ['date', ticked(messages.writeWholeDate)[0]],
      ['date', `2030-06-04 ${ticked(messages.needsTimeOfDay('Ⓐ'))[1]}`],
      ['timeZone', ticked(messages.nameTheZone([]))[0]],
      ['timeZone', ticked(messages.zoneByOffset('Ⓐ'))[1]],
      ['emoji', messages.oneEmoji.split(' ').at(-1)],
    ];
    expect(examples.filter(([type, text]) => !P().arg(type).parse(text, context).ok)).toEqual([]);
  });

  it('words a compact report for each code', async () => {
    const pages = [];
    for (const code of CODES)
      for (const report of await reportsFor(code, { messages, now: new Date('2030-01-01T12:00Z') }))
        pages.push(`# ${code}\n${render(report, { messages, style: 'compact', width: 60 })}\n`);
    await expect(pages.join('\n')).toMatchFileSnapshot(`../../snapshots/locales/${locale}.txt`);
  });
});

it.each([
  [ru.moreMistakes, '… и ещё ', ['1 ошибка', '2 ошибки', '5 ошибок', '21 ошибка']],
  [(n) => ru.tooShort('x', n), 'хотя бы ', ['1 символ', '2 символа', '5 символов', '21 символ']],
  [(n) => ru.tooManyWords('x', n), 'максимум ', ['1 слово', '2 слова', '5 слов', '21 слово']],
  [(n) => ru.tooFewValues('x', n, 0), 'укажи ', ['1 значение', '2 значения', '5 значений', '21 значение']],
  [uk.moreMistakes, '… і ще ', ['1 помилка', '2 помилки', '5 помилок', '21 помилка']],
  [(n) => uk.tooShort('x', n), 'хоча б ', ['1 символ', '2 символи', '5 символів', '21 символ']],
  [(n) => uk.tooFewValues('x', n, 0), 'вкажи ', ['1 значення', '2 значення', '5 значень']],
  [(n) => italian.needsWords('x', n), 'almeno ', ['1 parola', '2 parole']],
  [de.moreMistakes, '… und ', ['1 weiterer Fehler', '2 weitere Fehler']],
  [(n) => de.needsWords('x', n), 'mindestens ', ['1 Wort', '2 Wörter']],
  [(n) => es.tooLong('x', n), 'como mucho ', ['1 carácter', '2 caracteres']],
  [fr.moreMistakes, '… et ', ['1 autre erreur', '2 autres erreurs']],
  [(n) => pt.tooManyValues('x', n).replace(' para `x`', ''), 'no máximo ', ['1 valor', '2 valores']],
])('agrees with its number: %#, %s', (say, before, endings) =>
  expect(endings.map((ending) => say(Number.parseInt(ending, 10)).split(before)[1])).toEqual(endings),
);

it.each([
  [ru.coolingDown(1), 'Подожди 1 секунду и попробуй снова.'],
  [ru.coolingDown(21 * 60 + 2), 'Подожди 21 минуту и 2 секунды и попробуй снова.'],
  [ru.coolingDown(5 * 86_400 + 7200), 'Подожди 5 дней и 2 часа и попробуй снова.'],
  [de.coolingDown(86_400), 'Warte noch 1 Tag, dann geht es wieder.'],
  [es.coolingDown(7500), 'Espera 2 horas y 5 minutos antes de volver a usarlo.'],
  [de.cannotFind('x', de.typeName('role')), 'Zu `x` passt keine Rolle'],
  [es.cannotFind('x', es.typeName('member')), 'No encuentro ningún miembro llamado `x`'],
  [es.cannotFind('1234567', es.typeName('role')), 'No encuentro ningún rol con `1234567`'],
  [es.cannotFind('x', es.typeName('carta')), 'No encuentro `x` en «carta»'],
  [de.cannotFind('x', de.typeName('Karte')), 'Unter „Karte“ finde ich `x` nicht'],
  [italian.cannotFind('x', italian.typeName('role')), 'Non trovo nessun ruolo di nome `x`'],
  [italian.missingPermissions(['A', 'B']), 'Ti servono i permessi «A» e «B».'],
  [uk.coolingDown(86_400 + 3600), 'Зачекай 1 день і 1 годину, а тоді спробуй знову.'],
  [ja.coolingDown(7500), 'あと2時間5分待ってから、もう一度試してください。'],
  [zh.missing(zh.argument(2)), '缺少第2项'],
  [fr.cannotFind('x', fr.typeName('command')), 'Je ne trouve aucune commande du nom de `x`'],
  [pt.cannotFind('x', pt.typeName('user')), 'Não encontrei nenhuma pessoa chamada `x`'],
  [ru.expectedHere(ru.typeName('date|member|video')), 'Укажи здесь дату, участника или значение типа «video»'],
  [ru.fileTooLarge('x', 1.5 * 1024 ** 2), 'Файл `x` слишком большой. Максимум: 1,5 МБ'],
  [es.attachFileOfType(['image/*', 'application/pdf']), 'Adjunta un archivo de tipo imagen o pdf'],
  [de.chooseFrom([...'abcdefghijkl']), 'Wähle `a`, `b`, `c`, `d`, `e`, `f`, `g`, `h`, `i`, `j` oder 2 weitere'],
])('says %s', (sentence, expected) => expect(sentence.replace(/\s/g, ' ')).toBe(expected));

describe.each(Object.entries({ ru, uk, ja, zh }))('%s, in its own script', (_, messages) => {
  /** The names of the people and the flags in these mistakes. */
  const THEIRS = /^(?:sam|bob|days)$/;
  const latinIn = (text) => text.replace(/`[^`]*`|ID/g, '').match(/[a-z]+/gi) ?? [];

  it('has no Latin letter outside backticks', () => {
    expect(KEYS.flatMap((key) => latinIn(said(messages, key)))).toEqual([]);
    expect(TYPE_NAMES.flatMap((name) => latinIn(messages.typeName(name)))).toEqual([]);
  });

  it.each(CODES)('has no Latin word of ours in a compact report of %s', async (code) => {
    for (const report of await reportsFor(code, { messages })) {
      // The first line is the input, and a command to run is made of it.
      const [, ...lines] = render(report, { messages, style: 'compact' }).split('\n');
      const sentences = lines.filter(
        (line) => ![messages.corrected(''), messages.otherChoice('')].some((lead) => line.startsWith(lead)),
      );
      expect(latinIn(sentences.join('\n')).filter((word) => !THEIRS.test(word))).toEqual([]);
    }
  });
});

it.each([
  ['a date', types.date()],
  ['a past date', types.date({ max: 'now' })],
  ['a colour', types.color()],
  ['a share', types.amount({ of: () => 10 })],
])('gives examples of %s that have no English word, and parse', (_, type) => {
  const parser = P().arg(type);
  for (const messages of Object.values(translations)) {
    const examples = ticked(parser.parse('', { messages }).report.diagnostics[0].notes.join());
    expect(examples.length).toBeGreaterThan(1);
    expect(examples.filter((example) => /^[^#]*[a-z]{2}/.test(example) || !parser.parse(example).ok)).toEqual([]);
  }
});

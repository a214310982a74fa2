import { ArgParser, Command, Router } from 'argspan';
import * as locales from 'argspan/locales';
import { describe, expect, it } from 'vitest';

const translations = { ...locales };
const { de, en, es, fr, pt, ru } = translations;

/** A person whose platform reports `locale`. Each call sends a message, and gives the answers to it. */
function person(locale, options = {}) {
  const vote = (command) =>
    new ArgParser()
      .arg('agreed', 'boolean')
      .attach(command)
      .execute((ctx, { agreed }) => ctx.reply(String(agreed)));
  const router = new Router({ prefix: '!', reportStyle: 'compact', translations, ...options }).add(
    vote(new Command('vote')),
    vote(new Command('ask').prompt()),
    vote(new Command('sure').confirm()),
    new Command('shut').check(() => false).execute(() => {}),
  );
  return async (text) => {
    const answers = [];
    await router.handle({ text, locale, author: { id: '1' }, reply: (answer) => void answers.push(answer) });
    return answers.join('\n');
  };
}

const ENGLISH = 'You cannot use this command.';

it.each([
  ['by the platform', 'de', {}, de.refused],
  ["by the context's locale", undefined, { locale: 'fr' }, fr.refused],
  ["by the context's locale before the platform's", 'de', { locale: 'es' }, es.refused],
  ['English, where the context says so', 'de', { locale: 'en' }, ENGLISH],
  ['pt for pt-BR', 'pt-BR', {}, pt.refused],
  ['es for es_419', 'es_419', {}, es.refused],
  ['English for a language that it does not have', 'ko', {}, ENGLISH],
  ['English where nobody says', undefined, {}, ENGLISH],
  ["the context's own entry first", 'ru', { messages: { refused: 'Нельзя.' } }, 'Нельзя.'],
  ["the translation for an entry that the context's lack", 'ru', { messages: { done: 'Есть.' } }, ru.refused],
])('picks %s', async (_, reported, context, answer) =>
  expect(await person(reported, { context })('!shut')).toBe(answer),
);

it("prefers a region's own catalogue", async () => {
  const regional = { pt, 'pt-PT': { ...pt, refused: 'Não podes.' } };
  expect(await person('pt-pt', { translations: regional })('!shut')).toBe('Não podes.');
  expect(await person('pt-BR', { translations: regional })('!shut')).toBe(pt.refused);
});

const YES_AND_NO = [
  ['de', 'ja', 'nein'],
  ['es', 'sí', 'no'],
  ['fr', 'oui', 'non'],
  ['pt', 'sim', 'não'],
  ['ru', 'да', 'нет'],
  ['it', 'sì', 'no'],
  ['uk', 'так', 'ні'],
  ['ja', 'はい', 'いいえ'],
  ['zh', '是', '否'],
];

it.each(YES_AND_NO)(
  'in %s, takes %s, %s, and the words to cancel and for help, with no locale',
  async (tag, yes, no) => {
    const { cancelWord, cancelled, helpWord } = translations[tag];
    const say = person(tag, { errorLimit: false });
    expect([await say(`!vote ${yes}`), await say(`!vote ${no}`)]).toEqual(['true', 'false']);
    expect(await say('!vote 7')).toContain(translations[tag].tryLike([yes, no]));

    expect(await say('!ask')).toContain(`\`${yes}\``);
    expect(await say(yes)).toBe('true');
    await say('!ask');
    expect(await say(cancelWord.toUpperCase())).toBe(cancelled);
    expect(await say(`!vote ${helpWord}`)).toBe(await say('!help vote'));
  },
);

describe.each([
  ['the platform reports', (tag) => person(tag)],
  ['is the locale', (tag) => person(undefined, { context: { locale: tag } })],
])('where the language %s', (_, speaking) => {
  it.each(YES_AND_NO)('confirms in %s with %s, and not with %s', async (tag, yes, no) => {
    const { confirmQuestion, confirmHint, cancelled, fullStop } = translations[tag];
    const say = speaking(tag);
    expect(await say(`!sure ${no}`)).toBe(`${confirmQuestion}\nagreed: ${no}\n${confirmHint}`);
    expect([confirmHint.includes(yes), confirmHint.includes(no)]).toEqual([true, true]);
    expect(await say(yes + fullStop)).toBe('false');
    await say(`!sure ${yes}`);
    expect(await say(no)).toBe(cancelled);
  });

  it.each(['是的', '好的！', '对'])('confirms in Chinese with %s', async (answer) => {
    const say = speaking('zh-CN');
    await say('!sure 是');
    expect(await say(answer)).toBe('true');
  });
});

it('cancels a question with a Japanese full stop after the word', async () => {
  const say = person('ja');
  await say('!ask');
  expect(await say('キャンセル。')).toBe(translations.ja.cancelled);
});

it('calls the page of help by its name in the language', async () => {
  const say = person('de', { reportStyle: 'rich' });
  expect(await say('!help help')).toContain('!help [Befehl] [Seite] — Zeigt die Befehle oder erklärt einen\n  Seite (');
  expect(await say('!help vote 0')).toContain('Angabe Seite liegt außerhalb der Grenzen');
});

it.each([
  ['en', en],
  ['a copy of en', { ...en, done: 'All done.' }],
])("keeps the compact style's plain English with %s as a translation", async (_, english) => {
  const [plain, translated] = [
    person('en', { translations: undefined }),
    person('en', { translations: { en: english } }),
  ];
  for (const text of ['!vote maybe', '!vote', '!vote yes --x', '!help vote'])
    expect(await translated(text)).toBe(await plain(text));
  expect(await translated('!vote maybe')).toContain('`maybe` is not yes or no.');
});

it('draws a whole answer in the language', async () => {
  const say = person('de-AT');
  expect((await say('!vote neinn')).split('\n')).toEqual([
    'neinn',
    '^^^^^',
    'Statt `neinn` muss hier `ja` oder `nein` stehen.',
    'Probier’s mit: !vote nein',
  ]);
});

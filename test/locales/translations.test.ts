import { ArgParser, Command, Router } from 'argspan';
import { de, es, fr, pt, ru } from 'argspan/locales';
import { expect, it } from 'vitest';

const translations = { de, es, fr, pt, ru };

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

it.each([
  ['de', 'ja', 'nein'],
  ['es', 'sí', 'no'],
  ['fr', 'oui', 'non'],
  ['pt', 'sim', 'não'],
  ['ru', 'да', 'нет'],
])('in %s, takes %s, %s, and the words to cancel and for help, with no locale', async (tag, yes, no) => {
  const { cancelWord, cancelled, helpWord } = translations[tag];
  const say = person(tag, { errorLimit: false });
  expect([await say(`!vote ${yes}`), await say(`!vote ${no}`)]).toEqual(['true', 'false']);
  expect(await say('!vote 7')).toContain(translations[tag].tryLike([yes, no]));

  expect(await say('!ask')).toContain(`\`${yes}\``);
  expect(await say(yes)).toBe('true');
  await say('!ask');
  expect(await say(cancelWord.toUpperCase())).toBe(cancelled);
  expect(await say(`!vote ${helpWord}`)).toBe(await say('!help vote'));
});

it('draws a whole answer in the language', async () => {
  const say = person('de-AT');
  expect((await say('!vote neinn')).split('\n')).toEqual([
    'neinn',
    '^^^^^',
    'Statt `neinn` muss hier `ja` oder `nein` stehen.',
    'Versuch: !vote nein',
  ]);
});

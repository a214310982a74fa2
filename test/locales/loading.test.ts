import { build } from 'esbuild';
import { expect, it } from 'vitest';

const SAYS = {
  de: 'Unbekannter Befehl',
  es: 'Comando desconocido',
  fr: 'Commande inconnue',
  it: 'Comando sconosciuto',
  ja: '不明なコマンドです',
  pt: 'Comando desconhecido',
  ru: 'Неизвестная команда',
  uk: 'Невідома команда',
  zh: '未知命令',
};

/** The languages that end up in a bundle of the built package. */
async function languagesIn(contents, options = {}) {
  const stdin = { contents, resolveDir: process.cwd() };
  const { outputFiles } = await build({
    stdin,
    bundle: true,
    write: false,
    charset: 'utf8',
    format: 'esm',
    ...options,
  });
  return Object.keys(SAYS).filter((tag) => outputFiles[0].text.includes(SAYS[tag]));
}

const EVERY_IMPORT = { treeShaking: false, ignoreAnnotations: true };

it('loads no language with the main entry', async () => {
  expect(await languagesIn("export * from 'argspan'", EVERY_IMPORT)).toEqual([]);
  expect(await languagesIn("import 'argspan/locales'", EVERY_IMPORT)).toEqual(Object.keys(SAYS));
});

it.each(Object.keys(SAYS))('lets a bundler keep only %s', async (tag) =>
  expect(await languagesIn(`export { ${tag} } from 'argspan/locales'`)).toEqual([tag]),
);

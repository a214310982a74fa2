// npm run test:package. It installs from the registry, so `npm test` leaves it out.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { run } from '../support/compile.js';
import { consumerOf } from './consumer.js';
import { checkOut, isInHistory, RELEASES } from './releases.js';

const work = mkdtempSync(join(tmpdir(), 'argspan-'));
const repository = join(work, 'repository');
/** A project with the tarball unpacked in it. It finds all other packages one folder up, as the lock has them. */
const unpacked = join(work, 'locked', 'project');
const tool = (name) => resolve('node_modules/.bin', name);
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const peers = Object.keys(manifest.peerDependencies);
let packed = null;

const JOB = `
const add = new ArgParser().arg('number').arg('number').attach(new Command('add')).execute((ctx, { arguments: [a, b] }) => ctx.reply(a.toFixed(b)));
const chat = { author: { id: '1', displayName: 'A' }, message: null, reply: console.log };
void new Router({ prefix: '!' }).add(add).handle({ ...chat, text: '!add 1 "pineapple"' });`;
const ANSWER = '   │ 1 "pineapple"\n   │   ^^^^^^^^^^^ Cannot convert `pineapple` to a number';
const IMPORT = "import { ArgParser, Command, Router } from 'argspan';";

beforeAll(async () => {
  // A repository of the working tree, so that what is not yet committed is tested too.
  const { stdout: files } = await run('git', ['ls-files', '--cached', '--others', '--exclude-standard']);
  for (const file of files.trim().split('\n').filter(existsSync)) cpSync(file, join(repository, file));
  const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid'];
  for (const args of [['init'], ['add', '.'], [...identity, 'commit', '-m', 'Test']])
    await run('git', args, { cwd: repository });
  const { stdout } = await run('npm', ['pack', '--json', '--silent', '--pack-destination', work]);
  [packed] = Object.values(JSON.parse(stdout));

  const installed = join(unpacked, 'node_modules/argspan');
  mkdirSync(installed, { recursive: true });
  await run('tar', ['-xzf', join(work, packed.filename), '-C', installed, '--strip-components=1']);
  symlinkSync(resolve('node_modules'), join(unpacked, '../node_modules'), 'junction');
});
afterAll(() => rmSync(work, { recursive: true }));

it('packs no path of the folder that it was built in', () => {
  const hasPath = ({ path }) =>
    readFileSync(join(unpacked, 'node_modules/argspan', path), 'utf8').includes(resolve('build'));
  expect(packed.files.filter(hasPath)).toEqual([]);
});

it('packs the built code with its maps, the manual and all that it links to', () => {
  const paths = packed.files.map(({ path }) => path);
  expect([...new Set(paths.map((path) => path.split('/')[0]))].sort()).toEqual([
    'LICENSE',
    'README.md',
    'dist',
    'docs',
    'examples',
    'package.json',
    'snapshots',
  ]);
  const unmapped = paths.filter((path) => /^dist.*\.js$/.test(path) && !paths.includes(`${path}.map`));
  // These entries only pass on names, so they have no code to map.
  expect(unmapped).toEqual(['dist/index.js', 'dist/locales/index.js', 'dist/platform/index.js']);
  const links = paths
    .filter((path) => path.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, link]) => join(dirname(page), link)),
    );
  expect(links.length).toBeGreaterThan(30);
  expect(links.filter((link) => !paths.some((path) => path === link || path.startsWith(`${link}/`)))).toEqual([]);
});

it.each([
  ['the tarball', () => join(work, packed.filename)],
  ['a git URL', () => `git+${pathToFileURL(repository)}`],
])(
  'installs from %s with no peers, type-checks, and runs under import and require',
  { timeout: 600_000 },
  async (name, source) => {
    const cwd = join(work, name.replaceAll(' ', '-'));
    const others =
      "import { MISSING } from 'argspan/pattern'; import { toCommand } from 'argspan/decorators'; import { connect } from 'argspan/irc'; import { Bridge } from 'argspan/platform'; import { audit, testChat } from 'argspan/testing';";
    const program = `${IMPORT}${others}export const kept = [MISSING, toCommand, connect, Bridge, audit, testChat];${JOB}`;
    const compilerOptions = { strict: true, module: 'nodenext', skipLibCheck: false, types: [] };
    const files = {
      'package.json': '{}',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
      'import.mts': program,
      'require.cts': program,
      // Both ways give the same classes, to the compiler and at run time.
      'commands.cts': `${IMPORT}export const router = new Router();`,
      'both.mts': `${IMPORT}import { router } from './commands.cjs';
        const same: Router = router; console.log(same instanceof Router);`,
    };
    mkdirSync(cwd);
    for (const [file, text] of Object.entries(files)) writeFileSync(join(cwd, file), text);

    await run('npm', ['install', '--no-audit', '--no-fund', source()], { cwd });
    expect(peers.filter((peer) => existsSync(join(cwd, 'node_modules', peer)))).toEqual([]);
    expect((await run(tool('tsc'), [], { cwd }).catch((failed) => failed)).stdout).toBe('');
    for (const file of ['import.mjs', 'require.cjs'])
      expect((await run(process.execPath, [file], { cwd })).stdout).toContain(ANSWER);
    expect((await run(process.execPath, ['both.mjs'], { cwd })).stdout).toBe('true\n');
  },
);

describe('a bot that uses every entry point', { timeout: 120_000 }, () => {
  const cwd = join(work, 'bot');
  const installed = (name) =>
    `${name}@${JSON.parse(readFileSync(`node_modules/${name}/package.json`, 'utf8')).version}`;
  const compilers = { 5: 'typescript@5.9.3', 6: 'typescript@6.0.3', 7: installed('typescript') };

  beforeAll(async () => {
    mkdirSync(cwd);
    writeFileSync(join(cwd, 'package.json'), '{}');
    const aliases = Object.entries(compilers).map(([major, name]) => `typescript-${major}@npm:${name}`);
    const packages = [join(work, packed.filename), ...[...peers, '@types/node'].map(installed), ...aliases];
    await run('npm', ['install', '--no-audit', '--no-fund', ...packages], { cwd });
  }, 600_000);

  it.each([
    [5, 'commonjs', 'commonjs'],
    [5, 'node16', 'commonjs'],
    [5, 'nodenext', 'commonjs'],
    [6, 'commonjs', 'commonjs'],
    [7, 'commonjs', 'commonjs'],
    [7, 'node16', 'commonjs'],
    [7, 'nodenext', 'commonjs'],
    [5, 'nodenext', 'module'],
    [7, 'nodenext', 'module'],
  ])(
    'compiles with TypeScript %i and "module": "%s" in a package of type %s, and runs',
    async (major, module, type) => {
      const folder = join(cwd, `${major}-${module}-${type}`);
      // The target of `tsc --init` in TypeScript 5, which many bots keep.
      const compilerOptions = { module, target: 'es2016', strict: true, declaration: true, skipLibCheck: true };
      const files = {
        'package.json': JSON.stringify({ type }),
        'tsconfig.json': JSON.stringify({ compilerOptions: { ...compilerOptions, types: ['node'] } }),
        'bot.ts': (await consumerOf(manifest.exports)) + JOB,
      };
      mkdirSync(folder);
      for (const [file, text] of Object.entries(files)) writeFileSync(join(folder, file), text);

      const node = (file) => run(process.execPath, [file], { cwd: folder }).catch((failed) => failed);
      const tsc = join(cwd, `node_modules/typescript-${major}/bin/tsc`);
      const { stdout, stderr } = await node(tsc);
      expect(stdout + stderr).toBe('');
      expect(readFileSync(join(folder, 'bot.js'), 'utf8').includes('require("argspan")')).toBe(type === 'commonjs');
      expect(await node('bot.js')).toEqual({ stdout: expect.stringContaining(ANSWER), stderr: '' });
    },
  );
});

it('has a first bot whose steps work from an empty folder', { timeout: 600_000 }, async () => {
  const cwd = join(work, 'first-bot');
  mkdirSync(cwd);
  const page = readFileSync('docs/first-bot.md', 'utf8');
  const tarball = `/path/to/${packed.filename}`;
  const chat = /^```text\n([\s\S]*?)^```$/m.exec(page)[1];
  const typed = chat
    .match(/^> .*\n/gm)
    .join('')
    .replace(/^> /gm, '');
  const shell = (line) => {
    const running = run('sh', ['-c', line.replace(tarball, join(work, packed.filename))], { cwd });
    running.child.stdin.end(typed);
    return running;
  };

  const printed = {};
  for (const [, file, language, body] of page.matchAll(/(?:`([\w.]+)`:\n\n)?^```(ts|sh)\n([\s\S]*?)^```$/gm)) {
    if (language === 'ts') writeFileSync(join(cwd, file), body);
    // The steps with a token would connect to the real services, so their files are only compiled.
    const lines =
      language === 'sh'
        ? body
            .trim()
            .split('\n')
            .filter((line) => !line.startsWith('TOKEN='))
        : [];
    for (const line of lines) printed[line] = (await shell(line)).stdout;
  }
  expect(printed['npx tsx terminal.ts']).toBe(`${chat.replace(/^> .*\n/gm, '> ')}> `);
  expect(printed['npx tsx --test bot.test.ts']).toMatch(/pass 2\n.*fail 0/);
  const files = 'bot.ts terminal.ts bot.test.ts discord.ts telegram.ts';
  const compiling = shell(`npx tsc --noEmit --strict --skipLibCheck --module nodenext --types node ${files}`);
  expect((await compiling.catch((failed) => failed)).stdout).toBe('');
});

it.each([
  ['publint', ['--strict'], 'All good'],
  ['attw', ['--profile', 'strict'], 'No problems found'],
])('passes %s', { timeout: 120_000 }, async (name, options, verdict) =>
  expect((await run(tool(name), [join(work, packed.filename), ...options])).stdout).toContain(verdict),
);

it('bundles for a browser, and runs with nothing of Node', async () => {
  const { outputFiles } = await build({
    stdin: { contents: IMPORT + JOB, resolveDir: unpacked },
    bundle: true,
    platform: 'browser',
    write: false,
  });
  expect(
    await new Promise((log) =>
      runInNewContext(outputFiles[0].text, { console: { log }, navigator: { userAgent: '' } }),
    ),
  ).toContain(ANSWER);
});

describe('what a bundler keeps', () => {
  async function bundled(contents) {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir: unpacked },
      bundle: true,
      minify: true,
      format: 'esm',
      external: peers,
      metafile: true,
      write: false,
    });
    const [{ inputs }] = Object.values(metafile.outputs);
    const files = Object.keys(inputs).flatMap((file) => file.split('argspan/dist/')[1] ?? []);
    return { code: outputFiles[0].text, files };
  }
  const loaded = (code) => import(`data:text/javascript;base64,${Buffer.from(code).toString('base64')}`);

  // A parser reads the words for time of ten languages with no import, so no bundler can leave those out.
  it.each([
    ['ArgumentError', 3_000],
    ['render', 20_000],
    ['ArgParser, render', 130_000],
  ])('of %s is at most %i bytes gzipped', async (names, most) => {
    const { code } = await bundled(`export { ${names} } from 'argspan';`);
    expect(gzipSync(code).length).toBeLessThanOrEqual(most);
  });

  it('of ArgParser and render has no router, and still reads and reports', async () => {
    const { code, files } = await bundled("export { ArgParser, render } from 'argspan';");
    expect(files).not.toContain('chunks/core.js');
    const { ArgParser, render } = await loaded(code);
    const parser = new ArgParser().arg('number').arg('number');
    expect(render(parser.parse('1 "pineapple"').report)).toContain(ANSWER);
    const lengthOf = (text, locale) => new ArgParser().arg('duration').parse(text, { locale }).value.arguments[0];
    expect([lengthOf('zwei Stunden', 'de'), lengthOf('півтори години', 'uk')]).toEqual([7_200_000, 5_400_000]);
  });

  it('of one language has no other language, and no parser', async () => {
    const languages = Object.keys(await import(resolve(manifest.exports['./locales'].default)));
    const large = [...languages, 'parser', 'core'].map((name) => `chunks/${name}.js`);
    expect(languages.length).toBeGreaterThan(1);
    for (const language of languages) {
      const { files } = await bundled(`export { ${language} } from 'argspan/locales';`);
      expect(files.filter((file) => large.includes(file))).toEqual([`chunks/${language}.js`]);
    }
  });

  it.each(['discord', 'telegram', 'irc', 'twitch', 'slack'])('of %s has no other platform', async (name) => {
    const { files } = await bundled(`export * from 'argspan/${name}';`);
    expect(files.filter((file) => file.startsWith('integrations'))).toEqual([`integrations/${name}/index.js`]);
  });
});

it.for(RELEASES)(
  'compiles the examples and type tests of %s, and runs its demo bot',
  { timeout: 120_000 },
  async (commit, { skip }) => {
    skip(!(await isInHistory(commit)), 'This clone does not have that commit.');
    const cwd = join(unpacked, commit);
    await checkOut(commit, cwd);
    expect((await run(tool('tsc'), ['-p', 'examples'], { cwd }).catch((failed) => failed)).stdout).toBe('');
    const chat = run(tool('tsx'), ['examples/terminal/main.ts'], { cwd });
    chat.child.stdin.end('!add 1 "pineapple"\n!add 1 2.5\n');
    const { stdout } = await chat;
    expect(stdout).toContain(ANSWER);
    expect(stdout).toMatch(/3\.5\n$/);
  },
);

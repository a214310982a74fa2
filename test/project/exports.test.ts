import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';

// Each name here is a promise to users. Add to these lists; never take from them.
const PUBLIC = {
  '.': {
    values:
      'ArgParser ArgumentError Command DefinitionError Reader Router cooldown defineType fail memoryDirectory parseArgs parseInput phrasesIn render types',
    types: `Check CommandContext CommandInfo Context Diagnostic Dice Directory Entry Failure Incoming Label Messages Middleware Named Outcome Parser Person
      Platform PlatformObject Rejection RenderOptions Report Result Roster RouterOptions Sent Span UnfinishedFlag ValueType`,
  },
  './pattern': { values: 'MISSING pattern' },
  './decorators': { values: 'TextCommand arg command flag toCommand' },
  './discord': {
    values: 'botHasPermissions connect contextFrom guildOnly hasPermissions replyFor slashCommands',
    types: 'Discord',
  },
  './discord/testing': { values: 'testDiscord' },
  './telegram': { values: 'adminOnly botCommands grammyContext groupOnly middleware', types: 'Telegram' },
  './irc': { values: 'connect opOnly', types: 'Irc' },
  './twitch': { values: 'broadcasterOnly connect modOnly', types: 'Twitch' },
  './slack': { values: 'adminOnly connect slashCommands', types: 'Slack' },
  './platform': {
    values: `Bridge LineReports PacedQueue Recent RequestCache SeenPeople checkOptions printable shorten skipBlank split
      wordingOf`,
    types: 'AnyRouter Attachment Manner Mark Mention Placing Press RepliedTo',
  },
  './testing': { values: 'audit testChat' },
  './locales': { values: 'de en es fr it ja pt ru uk zh' },
  './chrono': { values: 'naturalDate' },
};

const read = (file) => readFileSync(file, 'utf8');
const { exports: entries, typesVersions } = JSON.parse(read('package.json'));
const names = (list = '') => list.match(/\w+/g) ?? [];

/** Each name that a declaration file exports, with the text of the file that declares it. */
function declared(file) {
  const text = read(file);
  const own = [...text.matchAll(/^export (?:declare )?(?:function|const|class|interface|type) (\w+)/gm)].map(
    ([, name]) => [name, text],
  );
  const passed = [...text.matchAll(/^export (?:type )?\{(.*)\} from '(.*)\.js'/gm)].flatMap(([, list, from]) =>
    names(list.replaceAll('type ', '')).map((name) => [name, read(join(dirname(file), `${from}.d.ts`))]),
  );
  expect(text).not.toContain('export *');
  return new Map([...own, ...passed]);
}

it('has these entry points', () =>
  expect(Object.keys(entries).sort()).toEqual([...Object.keys(PUBLIC), './package.json'].sort()));

describe.each(Object.entries(PUBLIC))('the entry %s', (entry, { values, types }) => {
  const built = entries[entry].default;
  const declarations = built.replace(/js$/, 'd.ts');

  // TypeScript 5 reads `typesVersions`, and not `exports`, under `"module": "commonjs"`.
  it('is listed for CommonJS projects', () => {
    expect(Object.entries(entries[entry])).toEqual([
      ['require', built.replace(/js$/, 'cjs')],
      ['default', built],
    ]);
    if (entry !== '.') expect(typesVersions['*'][entry.slice('./'.length)]).toEqual([declarations]);
  });

  it('exports exactly its list', async () => {
    expect(Object.keys(await import(join(process.cwd(), built))).sort()).toEqual(names(values).sort());
    expect([...declared(declarations).keys()].sort()).toEqual([...names(values), ...names(types)].sort());
  });

  it('documents every export', () => {
    const documented = ([name, text]) =>
      new RegExp(`\\*/\\nexport (?:declare )?(?:abstract )?\\w+ ${name}\\b`).test(text);
    expect([...declared(declarations)].filter((each) => !documented(each)).map(([name]) => name)).toEqual([]);
  });
});

import { Command } from 'argspan';
import { describe, expect, it } from 'vitest';
import { chat } from '../../support/chat.js';
import { P } from '../../support/parsing.js';

const ok = (name, parser = undefined) => new Command(name, parser).execute(() => {});

describe('categories', () => {
  const { say } = chat([
    ok('daily').category('Economy').describe('Get coins'),
    ok('ping'),
    ok('music').category('Music'),
    ok('pay').category('economy'),
    ok('skip').category('Music'),
    ok('games').alias('fun').describe('List the games'),
    ok('flip').category('Fun'),
    ok('ban').category('Mod tools').subcommand(ok('music')),
  ]);
  const listed = async (text) => (await say(text)).match(/^!\w+/gm).join(' ');

  it('are headings in the order of their first commands, with the rest last', async () =>
    expect((await say('!help')).replace(/ — .*| \[.*/g, '').split('\n')).toEqual([
      ...[
        'Economy:',
        '!daily',
        '!pay',
        'Music:',
        '!music',
        '!skip',
        'Fun:',
        '!flip',
        'Mod tools:',
        '!ban',
        '!ban music',
      ],
      ...['Other commands:', '!ping', '!games', '!help', 'Type !help'],
    ]));

  it.each([
    ['!help ECONOMY', '!daily !pay'],
    ['!help mod tools', '!ban !ban'],
    ['!help economy 1', '!daily !pay'],
    ['!help music', '!music !music !skip'],
    ['!help fun', '!games !flip'],
    ['!help !music', '!music'],
    ['!help music 1', '!music !skip'],
    ['!help games', '!games'],
    ['!help ban music', '!ban'],
    ['!help !daily', '!daily'],
  ])('%s shows %s', async (text, names) => expect(await listed(text)).toBe(names));

  it('may have a name that is longer than a line', async () => {
    const { say } = chat([ok('flip').category('Fun '.repeat(100)), ok('ping'), ok('roll')]);
    expect(await say('!help 9', { maxLines: 3 })).toContain('ping, roll');
  });

  it('suggest one topic where a command has the same name', async () =>
    expect(await say('!help musci')).toContain('Try: !help Music'));

  it('are suggested for a near miss', async () => expect(await say('!help econmy')).toContain('Try: !help Economy'));
});

describe('the pages of 150 commands', () => {
  const names = Array.from({ length: 150 }, (_, index) => `command${index}x`);
  const parser = P().arg('who', 'member').arg('reason', 'text');
  const shapes = {
    'no categories': (command) => command,
    'six categories': (command, index) => command.category(`Group ${'abcdef'[index % 6]}`),
    'a category each': (command, index) => command.category(`The category number ${index}`),
    'long descriptions': (command, index) => command.describe(index % 40 ? 'Short' : 'So many\nwords. '.repeat(200)),
  };
  const botOf = (shape) =>
    chat(names.map((name, index) => shape(ok(name, parser).describe('Does a useful thing'), index)));

  /** Follows each page's own advice to the next. */
  async function pagesOf({ send }, first, room) {
    const pages = [];
    for (let text = first; text; text = /Type (!help .*?\d+)/.exec(pages.at(-1).match(/^Page .*/m)?.[0])?.[1]) {
      const { replies } = await send(text, room);
      expect(replies).toHaveLength(1);
      pages.push(replies[0]);
    }
    return pages;
  }

  const rooms = [{}, { maxLength: 900 }, { maxLength: 4096 }, { maxLines: 4 }, { maxLines: 3, maxLength: 280 }];
  describe.each(Object.entries(shapes))('with %s', (_, shape) =>
    it.each(rooms)('each fit %j, and have each command once', async (room) => {
      const pages = await pagesOf(botOf(shape), '!help', room);
      expect(pages.flatMap((page) => page.match(/command\d+x/g) ?? []).sort()).toEqual(names.toSorted());
      expect(Math.max(...pages.map((page) => page.length))).toBeLessThanOrEqual(Math.min(room.maxLength ?? 2000, 2000));
      expect(Math.max(...pages.map((page) => page.split('\n').length))).toBeLessThanOrEqual(room.maxLines ?? Infinity);
      expect(pages.length).toBeLessThan(room.maxLines ? 80 : 30);
    }),
  );

  it('go on within one category', async () => {
    const pages = await pagesOf(botOf(shapes['six categories']), '!help group b', { maxLength: 600 });
    expect(pages.length).toBeGreaterThan(1);
    expect(pages.map((page) => page.split('\n')[0])).toEqual(pages.map(() => 'Group b:'));
    expect(pages.join().match(/command\d+x/g)).toEqual(names.filter((_, index) => index % 6 === 1));
  });

  it('end with the last, and begin with the first', async () => {
    const bot = botOf(shapes['no categories']);
    expect(await bot.say('!help 999')).toBe((await pagesOf(bot, '!help', {})).at(-1));
    expect((await bot.send('!help 0')).outcome).toBe('rejected');
  });
});

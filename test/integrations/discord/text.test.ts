import { ArgParser, Command } from 'argspan';
import { botHasPermissions, guildOnly, hasPermissions } from 'argspan/discord';
import { de } from 'argspan/locales';
import { Options, Partials } from 'discord.js';
import { describe, expect, it, vi } from 'vitest';
import { echo, NOBODY, skipTime, startBot, sum } from './bot.js';

const says = (name, text, options = undefined) => new Command(name).execute((ctx) => void ctx.reply(text, options));

describe('receiving', () => {
  it('takes a prefix, and each mention of the bot', async () => {
    const { ask, server } = await startBot([sum()]);
    for (const start of [
      '!sum',
      '! Sum\n',
      `<@${server.botId}>  sum`,
      `<@!${server.botId}>sum`,
      `<@&${server.botRoleId}> sum`,
    ]) {
      expect(await ask(`${start} 1 2`)).toBe('3');
    }
  });

  it('takes a mention without the Message Content intent', async () => {
    const { ask, server } = await startBot([sum()], { content: false });
    server.say('!sum 5 5');
    expect(await ask(`<@${server.botId}> sum 1 x`)).toContain('Usage: @testbot sum <number> <number>');
  });

  it('ignores bots, and everyone after it is disconnected', async () => {
    const { ask, server, client, disconnect } = await startBot([sum()]);
    server.say('!sum 5 5', { author: 'otherbot' });
    expect(await ask('!sum 1 2')).toBe('3');
    disconnect();
    for (const event of ['raw', 'messageCreate', 'interactionCreate']) {
      expect(client.listenerCount(event)).toBe(0);
    }
  });

  it('names what a caller lacks', async () => {
    const { ask } = await startBot([
      says('ban', 'ok').check(hasPermissions('BanMembers')),
      says('both', 'ok').check(hasPermissions('BanMembers', 'KickMembers')),
      says('here', 'ok').check(guildOnly),
    ]);
    expect([await ask('!ban'), await ask('!here')]).toEqual(['ok', 'ok']);
    expect(await ask('!both')).toBe('You need the permission Kick Members.');
    expect(await ask('!ban', { author: 'bob' })).toBe('You need the permission Ban Members.');
    for (const text of ['!ban', '!here'])
      expect(await ask(text, { dm: true })).toBe('This command works only in a server.');
    expect(() => hasPermissions('Ban')).toThrow(/such as 'BanMembers'/);
  });

  it('names a permission in the language of the answer, and a renamed one once', async () => {
    const commands = [
      says('ban', 'ok').check(hasPermissions('BanMembers', 'ManageGuildExpressions')),
      says('ban2', 'ok').check(botHasPermissions('BanMembers')),
    ];
    const fixtures = { botRole: { permissions: ['KickMembers'] } };
    const { ask } = await startBot(commands, { fixtures, router: { context: { messages: de } } });
    expect([await ask('!ban', { author: 'bob' }), await ask('!ban2')]).toEqual([
      'Du brauchst die Berechtigungen „Mitglieder bannen“ und „Ausdrücke verwalten“.',
      'Ich brauche hier die Berechtigung „Mitglieder bannen“.',
    ]);
  });

  it('names what the bot lacks', async () => {
    const commands = [
      says('ban', 'ok').check(botHasPermissions('BanMembers', 'KickMembers')),
      says('read', 'ok').check(botHasPermissions('ReadMessageHistory')),
    ];
    const { ask, use } = await startBot(commands, { fixtures: { botRole: { permissions: ['KickMembers'] } } });
    for (const answer of [await ask('!ban'), (await use('ban')).content]) {
      expect(answer).toBe('I need the permission Ban Members here.');
    }
    expect([await ask('!read'), (await use('read')).content, await ask('!read', { dm: true })]).toEqual([
      'ok',
      'ok',
      'ok',
    ]);
    expect(await ask('!read', { channel: 'no-history' })).toBe('I need the permission Read Message History here.');
    expect(await ask('!ban', { dm: true })).toBe('This command works only in a server.');
  });
});

describe('replying', () => {
  it('sends the reference report in a block', async () => {
    const { ask } = await startBot([sum()]);
    expect(await ask('!sum 1 "pineapple"')).toBe(
      [
        '```',
        'error[incorrect_argument_type]: Unable to convert argument 2 to number',
        '   ┌─ input',
        '   │',
        '   │ 1 "pineapple"',
        '   │   ^^^^^^^^^^^ Cannot convert `pineapple` to a number',
        '',
        'Usage: !sum <number> <number>',
        '```',
      ].join('\n'),
    );
  });

  it('keeps what was typed as text, with the carets in place', async () => {
    const { post, ids } = await startBot([sum()]);
    for (const word of ['`````@everyone', `<@${ids.users.mallory}>`, `<@&${ids.roles.Admins}>`]) {
      const { content, pings } = await post(`!sum ${word} x`);
      expect([content.match(/```/g).length, pings]).toEqual([2, NOBODY]);
      const [, row, carets] = /^(.* x)\n(.*)$/m.exec(content.replaceAll('\u200b', '').split('error[').at(-1));
      expect(carets.indexOf('^')).toBe(row.length - 1);
    }
  });

  it('gives a corrected command that works when pasted, code fence and all', async () => {
    const parser = new ArgParser().arg('times', 'duration').arg('code', 'code');
    const { ask } = await startBot([echo('run', parser, ({ code }) => JSON.stringify(code))]);
    const report = await ask('!run 1wek ```js\nf("a")\n```');
    expect(report.match(/```/g)).toHaveLength(2);
    expect(JSON.parse(await ask(/Try: (.*)\n```$/s.exec(report)[1]))).toEqual({ language: 'js', code: 'f("a")' });
  });

  it('draws mentions as names', async () => {
    const { ask, ids } = await startBot([sum()]);
    expect(await ask(`!sum <@${ids.users.bob}> 1`)).toContain('│ @Big Bob 1\n   │ ^^^^^^^^ Cannot convert `@Big Bob`');
    expect(await ask(`!sum <#${ids.channels.general}> <@&${ids.roles.Admins}>`)).toContain('│ #general @Admins\n');
  });

  it.each(['x', '`', '日'])('fits a report on a long run of %s, cropped for phones', async (letter) => {
    const { ask } = await startBot([sum()]);
    const rows = (await ask(`!sum a${`${letter}${letter}b`.repeat(660)} ${'y'.repeat(1990)}`))
      .split('\n')
      .filter((row) => /│ [^^]+$/.test(row));
    expect(rows).toHaveLength(2);
    for (const row of rows) expect(row.replaceAll('\u200b', '').length).toBeLessThanOrEqual(40);
  });

  it('keeps every line of the compact style within a phone', async () => {
    const { ask } = await startBot([sum()], { router: { reportStyle: 'compact' } });
    const rows = (await ask(`!sum ${'pineapple'.repeat(9)} banana`)).split('\n');
    expect(rows.filter((row) => row.includes('^'))).not.toEqual([]);
    expect(rows.filter((row) => row.length > 40 || row.includes('error['))).toEqual([]);
  });

  it('uses only the colour codes that Discord knows', async () => {
    const content = await (await startBot([sum()], { color: true })).ask('!sum 1 \u001b[45m');
    expect(content).toMatch(/^```ansi\n/);
    expect(new Set([...content.matchAll(/\p{Cc}\[(\d+)m/gu)].map(([, code]) => code))).toEqual(
      new Set(['0', '1', '31', '34']),
    );
  });

  it('pings only when asked, and then only people', async () => {
    const { post, router, ids } = await startBot([]);
    const text = `@everyone <@${ids.users.bob}> <@&${ids.roles.Admins}>`;
    router.add(says('quiet', text), says('loud', text, { ping: true }));
    expect((await post('!quiet')).pings).toEqual(NOBODY);
    expect((await post('!loud')).pings).toEqual({ ...NOBODY, users: [ids.users.bob, ids.users.alice] });
  });

  it('splits a long answer, and keeps its code block closed in each part', async () => {
    const { ask, server } = await startBot([says('long', `\`\`\`js\n${'line();\n'.repeat(400)}\`\`\``)]);
    const parts = [await ask('!long'), (await server.nextPost()).content];
    for (const part of parts) expect(part).toMatch(/^```js\n(line\(\);\n)+```$/);
    expect(parts.join('').match(/line/g)).toHaveLength(400);
  });

  it('answers a deleted message, and one that it may not reply to', async () => {
    const { post, server, errors } = await startBot([sum()]);
    server.deleteMessage(server.say('!sum 1 2').id);
    expect(await server.nextPost()).toMatchObject({ content: '3', replyTo: undefined });
    expect(await post('!sum 2 2', { channel: 'no-history' })).toMatchObject({ content: '4', replyTo: undefined });
    server.failNext(/POST/, 400, { code: 160002, message: 'No history' });
    expect([(await post('!sum 3 2')).content, errors]).toEqual(['5', []]);
  });

  it('carries on after no right to send, a 429 and a 500', async () => {
    const { ask, server, errors } = await startBot([sum(), says('unawaited', 'x')]);
    server.say('!unawaited', { channel: 'read-only' });
    server.failNext(/POST/, 429, { retry_after: 0.01 }, { 'retry-after': '0.01' });
    expect(await ask('!sum 1 2')).toBe('3');
    for (let tries = 0; tries < 4; tries++) server.failNext(/POST/, 500, {});
    server.say('!sum 1 x');
    await vi.waitFor(
      () =>
        expect(errors.map(({ message }) => message)).toEqual([
          expect.stringContaining('may not send'),
          'Internal Server Error',
        ]),
      10_000,
    );
    expect(await ask('!sum 2 2')).toBe('4');
  });
});

describe('editing a message', () => {
  const kinds = async (server, count) => {
    const posts = [];
    while (posts.length < count) posts.push(await server.nextPost());
    return posts.map(({ kind, content = '' }) =>
      `${kind} ${content.match(/Cannot convert `(.*)`/)?.[1] ?? content}`.trim(),
    );
  };

  it('updates the report, then deletes it and runs the command once', async () => {
    const { server, ask } = await startBot([sum()]);
    const message = server.say('!sum 1 x');
    const report = await server.nextPost();
    server.edit(message, '!sum 1 x');
    server.edit(message, '!sum 1 @everyone');
    expect(await server.nextPost()).toMatchObject({
      kind: 'message-edit',
      id: report.id,
      pings: NOBODY,
      content: expect.stringContaining('@everyone'),
    });
    server.edit(message, '!sum 1 2');
    expect(await kinds(server, 2)).toEqual(['message-delete', 'message 3']);
    server.edit(message, '!sum 1 3');
    expect(await ask('!sum 9 9')).toBe('18');
    expect(server.posts).toHaveLength(5);
  });

  it.each([[[]], [[Partials.Message]]])(
    'retries a message that has left the cache (partials: %j)',
    async (partials) => {
      const makeCache = Options.cacheWithLimits({ MessageManager: 3 });
      const { server, ask } = await startBot([sum()], { client: { makeCache, partials } });
      const message = server.say('!sum 1 x');
      await server.nextPost();
      for (const chatter of 'abcd') server.say(chatter);
      server.edit(message, '!sum 1 2');
      expect([await kinds(server, 2), await ask('!sum 9 9')]).toEqual([['message-delete', 'message 3'], '18']);
    },
  );

  it('retries an edit that overtakes the report', async () => {
    const { server } = await startBot([sum()]);
    const release = server.holdNext(/POST/);
    const message = server.say('!sum 1 x');
    await expect.poll(() => server.requests.at(-1).method).toBe('POST');
    server.edit(message, '!sum 1 2');
    release();
    expect(await kinds(server, 3)).toEqual(['message x', 'message-delete', 'message 3']);
  });

  it('sends a new report if the old one is gone, and deletes it when the message is no command', async () => {
    const { server, errors } = await startBot([sum()]);
    const message = server.say('!sum 1 x');
    server.deleteMessage((await server.nextPost()).id);
    server.edit(message, '!sum 1 y');
    expect(await kinds(server, 1)).toEqual(['message y']);
    server.edit(message, 'never mind');
    expect([await kinds(server, 1), errors]).toEqual([['message-delete'], []]);
  });

  it.each([
    ['a command that ran', '!sum 1 1', 0, {}],
    ['a message older than five minutes', '!sum 1 x', 301_000, {}],
    ['a bot with the feature off', '!sum 1 x', 0, { editToRetry: false }],
  ])('does nothing for %s', async (_, text, age, options) => {
    const { server, ask } = await startBot([sum()], options);
    const message = server.say(text);
    await server.nextPost();
    await ask('!sum 0 0');
    skipTime(age);
    server.edit(message, '!sum 1 2');
    expect([await ask('!sum 9 9'), await ask('!sum 9 8')]).toEqual(['18', '17']);
  });
});

it('takes a full-width prefix, and no markdown for one', async () => {
  const { server, ask } = await startBot([sum()], { router: { prefix: ['!', '>', '~~'] } });
  for (const prose of ['> sum 1 1', '~~sum 2 2~~']) server.say(prose);
  expect([await ask('>sum 1 2'), await ask('！sum 2 3'), server.posts.length]).toEqual(['3', '5', 2]);
});

// Values that are not typed: `from`, `me` and `here`, attachments, and the message replied to.
import { DefinitionError, memoryDirectory, types } from 'argspan';
import { describe, expect, it } from 'vitest';
import { P, reportFrom, valueFrom } from '../../support/parsing.js';
import { ann, bob, general, members, modLog, sam, server, verdictOn } from '../../support/server.js';

const inReply = { ...server, repliedTo: { id: '900000000000000000', author: sam } };
const who = (from, options = {}) => P().arg('it', 'member', { from, ...options });
const warn = who('reply').arg('why', 'text');

describe('from', () => {
  it.each([
    ['the author', who('author'), '', server, ann],
    ['what is typed, before any source', who('author'), 'bob', server, bob],
    ['the person replied to', who(['reply', 'author']), '', inReply, sam],
    ['the next source', who(['reply', 'author']), '', server, ann],
    ['the default, after every source', who('reply', { default: bob }), '', server, bob],
    ['the channel', P().arg('it', 'channel', { from: 'channel' }).arg('duration'), '5m', server, general],
    ['an ID', P().arg('it', 'userId', { from: 'reply' }), '', inReply, sam.id],
    ['a list of one', who('author', { args: '+' }), '', server, [ann]],
    ["a flag's value", P().flag('it', 'member').from('reply', 'author').finish(), '', inReply, sam],
    ["a function's value", P().arg('it', 'int', { from: ({ data }) => data }), '', { data: 0 }, 0],
    ["an async function's value", P().arg('it', 'int', { from: [() => undefined, async () => 7] }), '', {}, 7],
    [
      'a mapped value',
      P().arg(
        'it',
        types.member().map(({ id }) => id),
        { from: 'author' },
      ),
      '',
      server,
      ann.id,
    ],
    ['the person replied to, before text', warn, 'stop that', inReply, sam],
    ['a mention, though in a reply', warn, '@bob stop that', inReply, bob],
    ['the person replied to, before a quoted name', warn, '"bob was here"', inReply, sam],
    ['the person replied to, who is also named', warn, 'sam stop that', inReply, sam],
  ])('gives %s', async (_, parser, input, context, value) =>
    expect((await valueFrom(parser, input, context)).it).toEqual(value),
  );

  it.each([
    ['no source has a value', who('reply'), '', server, 'missing_required_argument:'],
    [
      'a required flag has no source',
      P().flag('it', 'member').from('reply').required().finish(),
      '',
      server,
      'missing_required_flag:',
    ],
    [
      'the type refuses the author',
      P().arg(
        types.member().refine((each) => each !== ann),
        { from: 'author' },
      ),
      '',
      server,
      'not_allowed:',
    ],
    [
      "a function's value is out of range",
      P().arg(types.int({ max: 5 }), { from: () => 9 }),
      '',
      server,
      'out_of_range:',
    ],
    [
      'the person replied to has left',
      who('reply'),
      '',
      { repliedTo: { id: '1', author: { id: '100000000000000099', displayName: 'Gone' } } },
      'not_found:',
    ],
    ['a bare name in a reply could begin the text', warn, 'bob was insulted', inReply, 'ambiguous_value:bob'],
    ['a name is misspelt, though there is a source', who('author').arg('int'), 'Wendel 5', server, 'not_found:Wendel'],
  ])('is reported when %s', async (_, parser, input, context, mistake) =>
    expect((await verdictOn(parser, input, context))[0]).toBe(mistake),
  );

  it('asks a function once, and only when the value is left out', async () => {
    let calls = 0;
    const parser = P()
      .arg('int', { from: () => ++calls })
      .arg('word');
    await valueFrom(parser, '5 x');
    expect(calls).toBe(0);
    await valueFrom(parser, 'x');
    expect(calls).toBe(1);
  });

  it('makes an argument optional in the usage', () => expect(warn.usage()).toBe('[it] <why>'));

  it.each([
    [() => P().arg('n', 'int', { from: 'author' }), /from: 'author' gives a user.*Change the type/],
    [() => who('channel'), /gives a channel/],
    [() => who('sender'), /cannot come from 'sender'. Give 'author'/],
  ])('refuses the definition %#', (define, message) => {
    expect(define).toThrow(DefinitionError);
    expect(define).toThrow(message);
  });
});

describe('me and here', () => {
  const me = { id: '100000000000000009', displayName: 'Me' };

  it.each([
    ['me', P().arg('member'), server, [ann]],
    ['ME 5', P().arg('user').arg('int'), server, [ann, 5]],
    ['here mod-log', P().arg('channel', { args: '+' }), server, [[general, modLog]]],
    ['me too', P().arg('member').arg('text'), server, [ann, 'too']],
    ['me too', P().arg('member', { optional: true }).arg('text'), server, [undefined, 'me too']],
    ['here we go', P().arg('channel', { from: 'channel' }).arg('text'), server, [general, 'here we go']],
    ['me', P().arg('member'), { ...server, directory: memoryDirectory({ members: [...members, me] }) }, [me]],
  ])('are read in %j (%#)', async (input, parser, context, values) =>
    expect((await valueFrom(parser, input, context)).arguments).toEqual(values),
  );

  it.each([
    ['me', P().arg('member'), { author: undefined }, 'not_found:me'],
    ['here', P().arg('member'), {}, 'not_found:here'],
    ['me', P().arg('role'), {}, 'not_found:me'],
    ['me', P().arg(types.member().refine((each) => each !== ann || 'Not yourself')), {}, 'not_allowed:me'],
  ])('are refused in %j (%#)', async (input, parser, context, mistake) =>
    expect((await verdictOn(parser, input, context))[0]).toBe(mistake),
  );
});

describe('an attachment', () => {
  const photo = { id: '1', name: 'cat.png', size: 500, contentType: 'image/png' };
  const notes = { id: '2', name: 'notes.txt', size: 20, contentType: 'text/plain' };
  const upload = P()
    .arg('file', types.attachment({ contentType: 'image/*', maxSize: 1000 }))
    .arg('name', 'word');

  it.each([
    ['takes no words', upload, 'cat', [photo], [photo, 'cat']],
    ['goes to each argument in order', P().arg('attachment').arg('attachment'), '', [photo, notes], [photo, notes]],
    ['fills a list', P().arg('attachment', { args: '+' }), '', [photo, notes], [[photo, notes]]],
    ['may be optional', P().arg('attachment', { optional: true }), '', [], [undefined]],
  ])('%s', async (_, parser, input, attachments, values) =>
    expect((await valueFrom(parser, input, { attachments })).arguments).toEqual(values),
  );

  it.each([
    [[], 'missing_required_argument:'],
    [[notes], 'not_allowed:'],
    [[{ ...photo, size: 1001 }], 'out_of_range:'],
  ])('is reported for %j', async (attachments, mistake) =>
    expect((await verdictOn(upload, 'cat', { attachments }))[0]).toBe(mistake),
  );

  it('is asked for in the report and in the usage', async () => {
    expect(JSON.stringify(await reportFrom(upload, 'cat'))).toContain('Attach');
    expect(upload.usage()).toBe('<attach file> <name>');
  });
});

describe('a message', () => {
  const posted = { id: inReply.repliedTo.id, link: 'https://chat.example/m/9' };
  const pin = P().arg('it', 'message', { from: 'reply' });
  const having = (message) => ({ directory: memoryDirectory({ messages: [message] }) });

  it.each(['', posted.id, posted.link])('is found by %j in a reply', async (input) =>
    expect((await valueFrom(pin, input, { ...inReply, ...having(posted) })).it).toBe(posted),
  );

  it('that the caller may not read is not found', async () =>
    expect((await verdictOn(pin, posted.id, having({ ...posted, visible: false })))[0]).toBe(`not_found:${posted.id}`));
});

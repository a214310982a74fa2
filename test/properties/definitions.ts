// Generated definitions over every type and builder option, with input for them. A definition is plain data, so that it
// can be built again with one thing changed. A new type gets a row in KINDS, and a new option a field in `argument` or `flag`.
import { ArgParser, defineType, fail, memoryDirectory, types } from 'argspan';
import fc from 'fast-check';

const idOf = (index) => String(200_000_000_000_000_000n + BigInt(index));
const listOf = (key, names, from) => names.map((name, index) => ({ id: idOf(from + index), [key]: name }));
const members = listOf('displayName', ['Wendel', 'Little Odile', 'Priyanka', 'Kim', 'Kim'], 0);
const commands = [{ id: 'warn', value: { name: 'warn' }, names: ['warn'] }];

export const context = {
  directory: {
    ...memoryDirectory({
      members,
      roles: listOf('name', ['Artists', 'Early Birds'], 20),
      channels: listOf('name', ['lounge', 'bug-reports'], 40),
      messages: [{ id: idOf(60) }],
    }),
    commands: { known: () => commands },
  },
  author: members[2],
  attachments: [{ id: 'f', name: 'cat.png', size: 9, contentType: 'image/png' }],
  now: new Date('2031-03-05T10:00Z'),
};

const ticket = () =>
  defineType({
    name: 'ticket',
    words: '1-2',
    parse: (text) => (/^T ?\d{3}$/.test(text) ? text.replace(' ', '') : fail('No such ticket')),
    resembles: (text) => /^T\d/.test(text),
    complete: () => ['T123'],
  });
const even = { '~standard': { validate: (text) => (/^\d*[02468]$/.test(text) ? { value: text } : { issues: [] }) } };

/** For each kind of type: how to make it, right words, and words that are nearly right or have two meanings. */
// biome-ignore format: a table
export const KINDS = {
  string: [types.string, ['pear', '"ripe pears"'], ['"ripe pears']],
  word: [types.word, ['pear'], ['"pear"']],
  alphanumeric: [types.alphanumeric, ['b12'], ['b-12']],
  number: [types.number, ['2.5', '-7'], ['1,500', '2 thousand', 'six']],
  int: [types.int, ['7', '420'], ['4o0', '3 million', '2 000', 'twenty two', '7€', '12q']],
  bigint: [types.bigint, ['12345678901234567890'], ['1.5']],
  amount: [() => types.amount({ of: () => 80 }), ['3k', '75', 'half'], ['3 k', '4 dozen', '8 or 9', 'all the']],
  'amount with units': [() => types.amount({ units: { gp: 100, sp: 10 } }), ['4gp', '2 gp 5 sp'], ['4 gpp', '4gpp']],
  range: [types.range, ['2-9', '4 to 6', '> 10'], ['9-2', '2.5-3', '2--']],
  dice: [types.dice, ['d12', '3d4 + 2'], ['3 d 4', '3f4', '900d6']],
  lookup: [() => types.lookup('fruit', ['Blood Orange', 'Blood Plum', 'Quince']), ['quince', 'blood plum'], ['blood ornage', 'blood', 'plum']],
  'choice with aliases': [() => types.choice(['stealth'], { name: 'skill', aliases: { stealth: ['sneak'] } }), ['sneak'], ['snaek']],
  'match over words': [() => types.match(/lv ?\d+/, { words: '1-2' }), ['lv 3'], ['lv']],
  boolean: [types.boolean, ['on', 'false'], ['flase', 'nope']],
  duration: [types.duration, ['3h', '2d 4h', 'for two weeks'], ['3 huors', '45', '20n', '9 year old', '2M']],
  date: [types.date, ['monday', 'tomorrow 9am', 'in 3 days', '12 May'], ['at 8', 'mondya', 'this evening', 'monday 14', '31 April']],
  timeZone: [types.timeZone, ['Asia/Tokyo', 'new york'], ['IST', 'Europe/Berlni']],
  language: [types.language, ['Swedish', 'pt-BR'], ['Swedsih', 'it']],
  color: [types.color, ['#0af', 'light blue'], ['#00aaf', 'purpel']],
  emoji: [types.emoji, ['🎉'], [':tada:']],
  url: [types.url, ['https://example.org/x'], ['example.org', 'https://example.org.']],
  code: [types.code, ['`a + b`'], ['`a']],
  snowflake: [types.snowflake, [idOf(7)], ['123']],
  userId: [types.userId, [`<@${idOf(0)}>`], ['@nobody']],
  roleId: [types.roleId, [`<@&${idOf(20)}>`], [`<@${idOf(0)}>`]],
  channelId: [types.channelId, [`<#${idOf(40)}>`], ['#nowhere']],
  user: [types.user, ['wendel', 'me'], ['wendle']],
  member: [types.member, ['Priyanka', 'little odile', '@Wendel'], ['Priyanak', 'Kim', 'Little', '@nobody']],
  role: [types.role, ['artists', 'Early Birds'], ['Artsits', 'Early']],
  channel: [types.channel, ['#lounge', 'bug-reports'], ['#lougne']],
  command: [types.command, ['warn'], ['wran']],
  message: [types.message, [idOf(60)], [idOf(61)]],
  attachment: [types.attachment, [''], ['']],
  choice: [() => types.choice(['north', 'south', 'dead ahead']), ['south', 'dead ahead'], ['nroth', 'dead']],
  match: [() => types.match(/v\d+/), ['v2'], ['v']],
  schema: [() => types.schema(even), ['48'], ['47']],
  oneOf: [() => types.oneOf('duration', types.choice(['forever'])), ['3h', 'forever'], ['45', 'forveer', '9 year old']],
  defineType: [ticket, ['T123', 'T 456'], ['T12']],
};

const NAMES = Object.keys(KINDS);
/** These meet the most rules, so they come up more often. */
const kind = fc.oneof(fc.constantFrom(...NAMES), fc.constantFrom('int', 'amount', 'duration', 'date', 'member'));
const rarely = (arbitrary) =>
  fc.option(arbitrary, { freq: 2, nil: undefined }).chain((value) => fc.constantFrom(value, undefined, undefined));
/** Which of a kind's words to type. One in four is a wrong one. */
const typing = fc.record({ isWrong: fc.constantFrom(false, false, false, true), index: fc.nat(11) });
const typings = fc.tuple(typing, typing);

const shape = {
  args: rarely(fc.constantFrom('1-3', '*', 2)),
  separator: fc.constantFrom(undefined, ',', '|'),
  lazy: rarely(fc.constant(true)),
  from: rarely(fc.constant('author')),
};
const argument = fc.record({
  kind,
  typings,
  ...shape,
  optional: fc.constantFrom(false, false, true),
  anywhere: rarely(fc.constant(true)),
  keyword: rarely(fc.constantFrom('optional', 'required')),
  isTyped: fc.boolean(),
});
const flag = fc.record({
  kind,
  typings,
  ...shape,
  required: rarely(fc.constant(true)),
  repeats: rarely(fc.constant(true)),
  spelling: fc.constantFrom('--with ', '-w ', '--with=', 'with='),
  isTyped: fc.boolean(),
});

/** `…` marks where a text can be made longer. */
const TEXTS = [
  'posts … adverts',
  'ring … dad at 6pm',
  'was … away for 3 days',
  'owes … me 2 coins',
  'water … it, tomorrow',
];

export const definition = fc.record({
  args: fc.array(argument, { minLength: 1, maxLength: 3 }),
  text: fc.option(
    fc.record({ type: fc.constantFrom('text', 'longText'), optional: fc.boolean(), typed: fc.constantFrom(...TEXTS) }),
    { freq: 4, nil: undefined },
  ),
  flag: rarely(flag),
  wordSwitch: rarely(fc.constantFrom('first', 'last', 'untyped')),
  isSwapped: fc.constantFrom(false, false, false, false, true),
  locale: fc.constantFrom(undefined, undefined, 'en-US', 'de', 'ja'),
});

const sourceOf = ({ kind, from }) => (from && ['user', 'member', 'userId'].includes(kind) ? from : undefined);

/** `wrap` changes each type but that of the text. */
export function parserOf({ args, text, flag, wordSwitch }, wrap = (type) => type) {
  let parser = new ArgParser();
  for (const each of args) {
    const { kind, args, optional, anywhere, lazy, separator, keyword } = each;
    if (keyword) parser = parser.keyword('using', { optional: keyword === 'optional' });
    const options = { args, optional, anywhere, lazy, separator: args && separator, from: sourceOf(each) };
    parser = parser.arg(wrap(KINDS[kind][0]()), options);
  }
  if (text) parser = parser.arg(text.type, { optional: text.optional });
  if (wordSwitch)
    parser = parser.include(new ArgParser().flag('urgent', 'boolean').optional().bare({ word: true }).finish());
  if (!flag) return parser;
  // Only the built-in boolean makes a switch, so a wrapper would change what the flag is.
  const type = flag.kind === 'boolean' ? 'boolean' : wrap(KINDS[flag.kind][0]());
  let begun = parser
    .flag('with', type)
    .alias('w')
    .required(flag.required === true);
  if (flag.args) begun = begun.args(flag.args);
  if (flag.args && flag.separator) begun = begun.separator(flag.separator);
  if (flag.repeats && !flag.args && !['boolean', 'attachment'].includes(flag.kind)) begun = begun.repeat();
  if (flag.lazy) begun = begun.lazy();
  if (sourceOf(flag)) begun = begun.from(sourceOf(flag));
  return (flag.spelling === 'with=' ? begun.bare() : begun).finish();
}

function valuesOf({ kind, typings, args, separator }) {
  const words = typings.map(({ isWrong, index }) => {
    const all = KINDS[kind][isWrong ? 2 : 1];
    return all[index % all.length];
  });
  return args ? words.join(separator === '|' ? ' | ' : `${separator ?? ''} `) : words[0];
}

/** The input, with so many words in place of the `…` of its text. */
export function inputOf({ args, text, flag, wordSwitch, isSwapped }, words = 3) {
  const parts = args
    .filter(({ optional, isTyped }) => isTyped || !optional)
    .map((each) => (each.keyword === 'required' ? `using ${valuesOf(each)}` : valuesOf(each)));
  if (text) parts.push(text.typed.replace('…', Array(words).fill('blah').join(' ')));
  if (isSwapped) parts.push(...parts.splice(-2).reverse());
  if (flag?.isTyped) parts.push(...Array(flag.repeats ? 2 : 1).fill(flag.spelling + valuesOf(flag)));
  if (wordSwitch === 'first') parts.unshift('urgent');
  if (wordSwitch === 'last') parts.push('urgent');
  return parts.filter(Boolean).join(' ').trim();
}

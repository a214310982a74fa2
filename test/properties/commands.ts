// A generated grammar, a valid command for it, and the values that it must give.
import { ArgParser, memoryDirectory, types } from 'argspan';
import fc from 'fast-check';
import { prose, quote, value, word } from '../support/slips.js';

const entries = (key, names) => names.map((name, index) => ({ id: `12345678901234567${index}`, [key]: name }));
export const members = entries('displayName', ['Theodora', 'Little Octavia', 'Wendell']);
const roles = entries('name', ['Veterans', 'Event Team']);
const channels = entries('name', ['giveaways', 'patch-notes']);
export const context = { directory: memoryDirectory({ members, roles, channels }) };

/** No word fits two of these, and a grammar has each at most once. So a valid command has only one reading. */
// biome-ignore format: a type reads best on one line
const TYPES = {
  int: [types.int(), [value('7'), 7], [value('40'), 40], [value('-250'), -250]],
  duration: [types.duration(), [value('2h'), 7_200_000], [value('1h30m'), 5_400_000], [word('90seconds'), 90_000]],
  member: [types.member(), [word('theodora'), members[0]], [word('Little Octavia'), members[1]], [word('@Wendell'), members[2]]],
  role: [types.role(), [word('Veterans'), roles[0]], [word('event team'), roles[1]]],
  channel: [types.channel(), [word('#giveaways'), channels[0]], [word('patch-notes'), channels[1]]],
  choice: [types.choice(['scissors', 'paper plane']), [word('SCISSORS'), 'scissors'], [word('paper plane'), 'paper plane']],
  color: [types.color(), [word('crimson'), 0xdc143c], [word('turquoise'), 0x40e0d0]],
  ticket: [types.match(/[A-Z]{3}_[A-Z]/, ([all]) => all, { name: 'ticket' }), [value('BUG_X'), 'BUG_X'], [value('DOC_Q'), 'DOC_Q']],
  string: [types.string(), [quote('golden apple'), 'golden apple'], [quote('ripe, red'), 'ripe, red']],
};
const TEXTS = ['kept posting links', 'why  not?', "it's -_- fine"];
const FLAG_NAMES = ['limit', 'notify', 'source'];
const KEYWORDS = ['versus', 'within', 'beside', 'except'];
const COUNTS = { 2: [2, 2], '1-3': [1, 3], '2+': [2, 4], '+': [1, 3], '*': [0, 2], '?': [0, 1] };

const rarely = fc.constantFrom(false, false, false, true);
const slot = fc.record({
  args: fc.constantFrom(...Array(9).fill(undefined), ...Object.keys(COUNTS)),
  optional: fc.boolean(),
  lazy: rarely,
  typed: rarely.map((absent) => !absent),
  picks: fc.array(fc.nat(5), { minLength: 5, maxLength: 5 }),
  keyword: fc.constantFrom(...Array(7).fill(undefined), 'required', 'typed', 'left out'),
  spelling: fc.constantFrom('dashes', 'dashes', 'equals', 'alias', 'bare'),
  place: fc.nat(5),
});

/** A plan of a grammar and a command, which a failure can print. */
export const plan = fc.record({
  kinds: fc.shuffledSubarray(Object.keys(TYPES), { minLength: 7 }),
  positionals: fc.array(slot, { maxLength: 4 }),
  flags: fc.array(slot, { maxLength: 3 }),
  text: fc.constantFrom(undefined, undefined, undefined, ...TEXTS),
  switches: fc.constantFrom('', '--quiet', '--no-quiet', '-q', '-qv', '-v --quiet'),
  switchesAt: fc.nat(5),
});

/** A slot's type, its options, and what is typed for it. A string takes any word, so it is always one, and there. */
function filled(kind, { args, optional, lazy, typed, picks }, hasText) {
  const [type, ...samples] = TYPES[kind];
  const options = kind === 'string' ? {} : { args, optional, lazy: lazy && !hasText };
  const [min, max] = COUNTS[options.args] ?? [1, 1];
  const isTyped = typed || !options.optional;
  // Two durations side by side are one.
  if (kind === 'duration') options.args = undefined;
  const count = !isTyped ? 0 : options.args ? min + (picks[4] % (max - min + 1)) : 1;
  const chosen = picks.slice(0, count).map((pick) => samples[pick % samples.length]);
  const values = chosen.map(([, meant]) => meant);
  const parts = chosen.map(([part]) => ({ ...part, listed: options.args !== undefined }));
  return { type, options, isTyped, parts, meant: options.args ? values : values[0], min };
}

function flagParts(name, spelling, parts) {
  const [first, ...rest] = parts.map((part) => ({ ...part, given: true }));
  const dashed = spelling === 'alias' ? prose(`-${name[0]}`) : { role: 'flag', text: `--${name}` };
  if (!first) return [dashed];
  const head = { equals: `--${name}=`, bare: `${name}:` }[spelling];
  return head ? [prose(head + first.text), ...rest] : [dashed, first, ...rest];
}

/**
 * The parser of a plan, the parts of its command, and the values. It is `loose` if a stray word could be a value.
 * `adapt` may change each type.
 */
export function commandOf({ kinds, positionals, flags, text, switches, switchesAt }, adapt = (type) => type) {
  let parser = new ArgParser();
  const values = { arguments: [] };
  const groups = [];
  for (const [index, each] of positionals.entries()) {
    if (each.keyword) parser = parser.keyword(KEYWORDS[index], { optional: each.keyword !== 'required' });
    if (each.keyword && each.keyword !== 'left out') groups.push([word(KEYWORDS[index])]);
    const { type, options, parts, meant, min } = filled(kinds[index], each, text);
    parser = parser.arg(adapt(type), options);
    values.arguments.push(options.args && parts.length === 0 && min > 0 ? undefined : meant);
    groups.push(parts);
  }
  if (text) {
    parser = parser.arg('text');
    values.arguments.push(text);
    groups.push([prose(text)]);
  }

  const insert = (place, parts) => groups.splice(place % (groups.length + 1), 0, parts);
  for (const [index, each] of flags.entries()) {
    const name = FLAG_NAMES[index];
    const { type, options, isTyped, parts, meant } = filled(kinds[positionals.length + index], each, text);
    let flag = parser.flag(name, adapt(type)).alias(name[0]).required(!options.optional);
    if (options.args) flag = flag.args(options.args);
    if (options.lazy) flag = flag.lazy();
    parser = (each.spelling === 'bare' ? flag.bare() : flag).finish();
    values[name] = isTyped ? meant : undefined;
    if (isTyped) insert(each.place, flagParts(name, each.spelling, parts));
  }
  parser = parser.flag('quiet', 'boolean').alias('q').finish().flag('v', 'boolean').finish();
  Object.assign(values, { quiet: /(?<!no)-q/.test(switches), v: switches.includes('v') });
  if (switches) insert(switchesAt, [switches === '--quiet' ? { role: 'flag', text: switches } : prose(switches)]);

  const loose = text !== undefined || kinds.slice(0, positionals.length + flags.length).includes('string');
  return { parser, parts: groups.flat(), values, loose };
}

const STRAYS = [
  '"',
  ' ',
  ',',
  '--',
  ' -- ',
  '=',
  '\n',
  '**',
  '.',
  '0',
  'x',
  ' please ',
  ' --limit ',
  ' --bogus ',
  ' me ',
];

/** Up to three stretches, each of which is lost, said twice, or replaced. */
export const damage = fc.array(
  fc.record({
    at: fc.nat(200),
    length: fc.constantFrom(0, 1, 1, 2, 8),
    put: fc.constantFrom('', '', '$&$&', ...STRAYS),
  }),
  { minLength: 1, maxLength: 3 },
);

export const damaged = (command, blows) =>
  blows.reduce((text, { at, length, put }) => {
    const start = at % (text.length + 1);
    return text.slice(0, start) + text.slice(start, start + length).replace(/.*/s, put) + text.slice(start + length);
  }, command);

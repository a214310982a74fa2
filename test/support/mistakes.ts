import { ArgParser, Command, memoryDirectory, Router, types } from 'argspan';
import { pattern } from 'argspan/pattern';

const P = () => new ArgParser();
const add = P().arg('number').arg('number');
// biome-ignore format: a flag reads best on one line
const ban = P()
  .arg('target', 'member')
  .arg('length', 'duration', { optional: true })
  .arg('reason', 'text', { optional: true })
  .flag('days', types.int({ min: 0, max: 7 })).alias('d').finish()
  .flag('notify', 'member').args('1-3').finish()
  .flag('silent', 'boolean').finish();
// biome-ignore format: a flag reads best on one line
const post = P()
  .arg('text')
  .flag('repeat', 'duration').bare().finish()
  .flag('until', 'date').finish()
  .flag('times', 'int').finish()
  .requires('repeat', 'until', 'times')
  .conflicts('until', 'times');
const range = P()
  .arg('from', 'int')
  .arg('to', 'int')
  .refine(({ from, to }, { messages }) => from <= to || (messages?.error ?? 'It ends before it starts'), {
    at: ['to', 'from'],
  });
const drop = pattern(
  `<pattern><token type="Item" attribute="name" id="item"/><dynamic related="place" attribute="preposition" default="in"/>
   <token type="Fixture" attribute="name" id="place"/></pattern>`,
  { Item: [{ name: 'key' }], Fixture: [{ name: 'kitchen counter', preposition: 'on' }] },
);
const directory = memoryDirectory({
  members: ['ann', 'bob', 'sam1', 'sam2'].map((username, index) => ({
    id: `${index}`,
    username,
    displayName: username.replace(/\d/, ''),
  })),
  roles: [{ id: '9', name: 'Admins' }],
});
const offline = { members: { known: () => [], search: () => Promise.reject(new Error('offline')) } };

async function throughRouter(text, context) {
  let report = null;
  const tag = new Command('tag').subcommand(
    new Command('create').execute(() => {}),
    new Command('delete').execute(() => {}),
  );
  const onReject = (_, given) => {
    report = given;
  };
  await new Router({ prefix: '', context, onReject })
    .add(tag)
    .handle({ text: `tag ${text}`, author: { id: '1' }, reply() {} });
  return { report };
}

/** For each code: a parser, the inputs that give it, and what the context must add. */
export const MISTAKES = {
  incorrect_argument_type: [
    [add, '1 "pineapple"'],
    [ban, 'bob 1wek spam'],
    [P().arg(types.oneOf('duration', types.choice(['forever']))), 'soon'],
  ],
  incorrect_flag_type: [[ban, 'bob --days many']],
  missing_required_argument: [
    [add, '1'],
    [ban, '--notify ann bob'],
    [P().arg('delay', 'duration').arg('text'), 'stretch'],
  ],
  missing_required_flag: [
    [P().arg('text').flag('to', 'member').required().finish(), 'hello'],
    [post, 'hello repeat=1d'],
  ],
  invalid_argument_amount: [
    [ban, 'bob --days'],
    [P().arg('options', 'string', { args: '2-10' }), 'pizza'],
  ],
  invalid_flag_name: [
    [ban, 'bob spam --silnet'],
    [ban, 'bob --force'],
  ],
  duplicate_flag: [[ban, 'bob --days 1 -d 2']],
  unexpected_argument: [
    [add, '1 + 2'],
    [P().arg('string').arg('int'), 'red apples 3'],
    [ban, 'bob spam\nand more'],
    [P().arg('int').flag('days', 'int').finish(), '5 days=3'],
  ],
  swapped_arguments: [[ban, '2 days bob spam']],
  conflicting_arguments: [[post, 'hello --times 3 --until 2031-01-01']],
  unclosed_quote: [
    [P().arg('string', { args: '*' }), 'pizza "pad thai'],
    [P().arg('string').arg('int'), 'pad thai" 2'],
  ],
  out_of_range: [
    [ban, 'bob --days 9'],
    [P().arg(types.text({ maxLength: 10 })), 'far too long a title'],
  ],
  ambiguous_value: [
    [ban, 'sam spam'],
    [add, '1,500 2'],
    [P().arg('date'), '04/06/2030'],
    [ban, 'bob 7d 2 hours of spam'],
    [
      P().arg('who', 'member', { from: 'reply' }).arg('text'),
      'ann was insulted',
      { repliedTo: { id: '7', author: { id: '1', displayName: 'bob' } } },
    ],
  ],
  not_found: [[ban, 'bbo spam']],
  not_allowed: [
    [range, '9 5'],
    [P().arg('role', types.role({ editable: true })), 'admins'],
    [P().arg('role', 'role'), 'admins', { directory: { direct: true } }],
  ],
  expected_word: [
    [drop, 'key in kitchen counter'],
    [drop, 'key kitchen counter'],
  ],
  unknown_command: [
    [{ parseAsync: throughRouter }, 'craete rules'],
    [{ parseAsync: throughRouter }, 'list'],
  ],
  lookup_failed: [[ban, 'bob', { directory: offline }]],
  input_too_long: [[add, '12 '.repeat(20_000)]],
  too_complex: [[P().arg('text').arg('text').arg('int'), 'a b c d e f', { limits: { steps: 10 } }]],
};

export const reportsFor = (code, context = {}) =>
  Promise.all(
    MISTAKES[code].map(
      async ([parser, input, own]) => (await parser.parseAsync(input, { directory, ...own, ...context })).report,
    ),
  );

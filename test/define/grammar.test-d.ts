import {
  ArgParser,
  Command,
  type Context,
  defineType,
  fail,
  parseArgs,
  type Report,
  type Result,
  Router,
  types,
} from 'argspan';
import { audit, testChat } from 'argspan/testing';
import { expectTypeOf } from 'vitest';

const P = new ArgParser();
declare function parsed<T>(parser: { parse(text: string): Result<T> }): T;
type Person = { id: string; displayName: string };

// map and refine.
const cents = types.number().map((value, context, text) => {
  expectTypeOf([value, context, text] as const).toEqualTypeOf<readonly [number, Context, string]>();
  return BigInt(value);
});
const id = types.member().map(async (member) => (member.id ? member.id : fail('No')));
const side = types.choice(['heads', 'tails']).refine((value) => value === 'heads' || 'No');
const own = defineType({ name: 'own', parse: (text) => ({ text }) })
  .refine(async ({ text }) => text !== '')
  .map(({ text }) => text.length);
expectTypeOf(parsed(P.arg(cents).arg(id).arg(side).arg(own, { args: '*' })).arguments).toEqualTypeOf<
  [bigint, string, 'heads' | 'tails', number[]]
>();
expectTypeOf(
  parsed(
    P.arg(
      'who',
      types.member().refine(({ displayName }) => displayName !== 'Clyde'),
    ),
  ).who,
).branded.toEqualTypeOf<Person>();
// @ts-expect-error a verdict is true or a reason
types.int().refine((n) => n);
// @ts-expect-error the default is a value from after the map
P.arg(cents, { default: 5 });

// from.
expectTypeOf(parsed(P.arg('who', 'member', { from: ['reply', 'author'] })).who).branded.toEqualTypeOf<Person>();
expectTypeOf(parsed(P.arg('who', 'member', { from: 'reply', optional: true })).who).branded.toEqualTypeOf<
  Person | undefined
>();
expectTypeOf(parsed(P.arg('n', 'int', { from: async ({ now }) => now?.getTime() })).n).toEqualTypeOf<number>();
expectTypeOf(
  parsed(
    P.flag('n', 'int')
      .from(() => 1)
      .required()
      .finish(),
  ).n,
).toEqualTypeOf<number>();
// @ts-expect-error no such source
P.arg('who', 'member', { from: 'sender' });
// @ts-expect-error a source of the wrong type
P.arg('n', 'int', { from: () => 'five' });

// Keywords, bare flags and '2+'.
expectTypeOf(
  parsed(P.arg('n', 'int').keyword(['to', 'for'], { optional: true }).flag('days', 'int').bare().finish()),
).branded.toEqualTypeOf<{
  arguments: [number];
  n: number;
  days: number | undefined;
}>();
expectTypeOf(parsed(P.arg('all', 'int', { args: '2+' })).all).toEqualTypeOf<[number, number, ...number[]]>();
// @ts-expect-error a keyword is a word
P.keyword(5);

// Constraints.
const range = P.arg('from', 'int').arg('to', 'int', { optional: true }).flag('all', 'boolean').finish();
const ruled = range
  .requires('to', 'all')
  .conflicts('to', 'all')
  .refine(
    (values) => {
      expectTypeOf(values).toEqualTypeOf(parsed(range));
      return true;
    },
    { at: ['to', 'from'] },
  );
expectTypeOf(parsed(ruled)).toEqualTypeOf(parsed(range));
// @ts-expect-error no such name
range.requires('too', 'all');
// @ts-expect-error no such name
range.requires('to', 'al');
// @ts-expect-error nothing to require
range.requires('to');
// @ts-expect-error no such name
range.conflicts('to', 'arguments');
// @ts-expect-error nothing to conflict with
range.conflicts('to');
// @ts-expect-error no such name
range.refine(() => true, { at: ['form'] });
// @ts-expect-error a verdict is true or a reason
range.refine(({ from }) => from);

// Attachments and messages.
const { file, post } = parsed(
  P.arg('file', types.attachment({ maxSize: 1 })).arg('post', 'message', { from: 'reply' }),
);
expectTypeOf([file.id, file.name, file.size, post.id] as const).toEqualTypeOf<
  readonly [string, string, number, string]
>();
// @ts-expect-error no such option
types.attachment({ size: 1 });

// Overloads and prompts.
const who = P.arg('who', 'member');
const profile = new Command('profile')
  .overload(who.keyword('color').arg('color', 'color'), (_, args) => {
    expectTypeOf(args).branded.toEqualTypeOf<{ arguments: [Person, number]; who: Person; color: number }>();
  })
  .overload(who, (_, args) => {
    // @ts-expect-error a name of another overload
    args.color;
  })
  .prompt({ timeout: 1000, tries: 1 });
// @ts-expect-error an unfinished flag is no parser
profile.overload(P.flag('a', 'int'), () => {});
// @ts-expect-error no such option
profile.prompt({ retries: 1 });

// parseArgs takes the types that have no options, or only optional ones.
expectTypeOf(
  await parseArgs('', [{ type: 'boolean' }, { type: 'color' }, { type: 'url' }, { type: 'snowflake' }]),
).toEqualTypeOf<[boolean, number, URL, string]>();
expectTypeOf((await parseArgs('', [{ type: 'code' }]))[0].code).toEqualTypeOf<string>();

// Testing.
const router = new Router().add(profile);
expectTypeOf(
  await testChat(router, { members: ['Ann', { displayName: 'Sam' }] }).send('', { replyTo: 'Sam' }),
).branded.toEqualTypeOf<{
  outcome: 'ignored' | 'refused' | 'rejected' | 'ran' | 'failed';
  replies: string[];
  report: Report | undefined;
}>();
expectTypeOf(await audit(router)).toEqualTypeOf<{ command: string; message: string }[]>();
// @ts-expect-error no such list
testChat(router, { people: [] });

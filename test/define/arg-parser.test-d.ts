import { ArgParser, Command, defineType, fail, parseArgs, type Result, types } from 'argspan';
import { naturalDate } from 'argspan/chrono';
import * as v from 'valibot';
import { expectTypeOf } from 'vitest';
import { z } from 'zod';

const P = new ArgParser();
declare function parsed<T>(parser: { parse(text: string): Result<T> }): T;
type Person = { id: string; displayName: string };

// biome-ignore format: a flag reads best on one line
expectTypeOf(parsed(P
  .arg('target', 'member')
  .arg('duration', { optional: true })
  .arg('reason', 'text', { default: 'None' })
  .flag('days', types.int({ max: 7 })).alias('d').default(0).finish()
  .flag('notify', 'channel').args('1-3').finish()
  .flag('silent', 'boolean').finish(),
)).branded.toEqualTypeOf<{
  arguments: [Person, number | undefined, string];
  target: Person;
  reason: string;
  days: number;
  notify: [{ id: string; name: string }, ...{ id: string; name: string }[]] | undefined;
  silent: boolean;
}>();

// Quantifiers.
expectTypeOf(parsed(P.arg('int', { args: 2 }).arg('int', { args: '1' })).arguments).toEqualTypeOf<
  [[number, number], [number]]
>();
expectTypeOf(parsed(P.arg('a', 'int', { args: '+' })).a).toEqualTypeOf<[number, ...number[]]>();
expectTypeOf(parsed(P.arg('a', 'int', { args: '*', optional: true })).a).toEqualTypeOf<number[]>();
expectTypeOf(parsed(P.arg('a', 'int', { args: '0-2' })).a).toEqualTypeOf<number[]>();
expectTypeOf(parsed(P.arg('a', 'int', { args: '?' })).a).toEqualTypeOf<[] | [number]>();
expectTypeOf(parsed(P.arg('a', 'int', { args: '+', optional: true })).a).toEqualTypeOf<
  [number, ...number[]] | undefined
>();
expectTypeOf(parsed(P.arg('a', 'int', { args: 2, default: [1, 2] })).a).toEqualTypeOf<[number, number]>();
expectTypeOf(parsed(P.arg('a', 'int', { optional: false, lazy: true })).a).toEqualTypeOf<number>();
expectTypeOf(parsed(P.arg('a', 'int', { default: undefined })).a).toEqualTypeOf<number | undefined>();

// Flags.
const flag = P.flag('a', 'int');
expectTypeOf(parsed(flag.finish()).a).toEqualTypeOf<number | undefined>();
expectTypeOf(parsed(flag.required().finish()).a).toEqualTypeOf<number>();
expectTypeOf(parsed(flag.required().required(false).finish()).a).toEqualTypeOf<number | undefined>();
expectTypeOf(parsed(flag.required(Math.random() < 1).finish()).a).toEqualTypeOf<number | undefined>();
expectTypeOf(parsed(flag.default([1]).lazy().describe('').args('*').finish()).a).toEqualTypeOf<number[]>();
expectTypeOf(parsed(P.flag('a', types.boolean()).finish()).a).toEqualTypeOf<boolean>();
expectTypeOf(parsed(P.flag('a', 'boolean').args(1).finish()).a).toEqualTypeOf<[boolean] | undefined>();
expectTypeOf(parsed(P.flag('a', defineType({ name: 'x', parse: () => true as boolean })).finish()).a).toEqualTypeOf<
  boolean | undefined
>();

// Types.
const video = defineType({ name: 'video', parse: async (text) => (text ? { id: text } : fail('No')) });
const typed = P.arg(types.choice(['a', 'b']), { default: 'a' })
  .arg(/x/)
  .arg(types.match(/x/, (match) => match.index || fail('No')))
  .arg(types.oneOf('bigint', 'url', types.choice(['all'])))
  .arg(types.schema(z.string().transform(Number)))
  .arg(types.schema(v.picklist(['x'])))
  .arg(video)
  .arg(naturalDate())
  .arg('code');
expectTypeOf(parsed(typed).arguments).toEqualTypeOf<
  [
    'a' | 'b',
    string,
    number,
    bigint | URL | 'all',
    number,
    'x',
    { id: string },
    Date,
    { language: string | undefined; code: string },
  ]
>();

// Commands.
P.arg('n', 'int')
  .attach(new Command('x'))
  .execute((_, args) => expectTypeOf(args).toEqualTypeOf<{ arguments: [number]; n: number }>());
new Command('x', P.arg('int')).execute((_, args) => expectTypeOf(args).toEqualTypeOf<{ arguments: [number] }>());
new Command('x').execute((_, args) => expectTypeOf(args).toEqualTypeOf<string[]>());

export const anyCommands: Command[] = [new Command('x'), new Command('y', P.arg('int'))];

// parseArgs.
const radixInt = ({ radix }: { radix: number }) =>
  defineType({ name: 'int', parse: (text) => Number.parseInt(text, radix) });
expectTypeOf(
  await parseArgs('', [
    { type: 'user', inGuild: true },
    { type: radixInt, radix: 16 },
    { type: video, optional: true },
    { type: 'int', args: '*' },
    { type: 'word', default: 'a' },
  ]),
).branded.toEqualTypeOf<[Person, number, { id: string } | undefined, number[], string]>();

// @ts-expect-error an unknown type
P.arg('n', 'integer');
// @ts-expect-error an unknown type
P.arg('integer', { optional: true });
// @ts-expect-error a malformed quantifier
P.arg('int', { args: '1..3' });
// @ts-expect-error a malformed quantifier
P.arg('int', { args: 0 });
// @ts-expect-error a malformed quantifier
flag.args('1.5');
// @ts-expect-error a malformed quantifier
flag.args(-1);
// @ts-expect-error a default of the wrong type
P.arg('int', { default: '1' });
// @ts-expect-error a default that is no choice
P.arg('a', types.choice(['a']), { default: 'b' });
// @ts-expect-error one value for a list
P.arg('int', { args: '+', default: 1 });
// @ts-expect-error a default of the wrong type
flag.default('1');
// @ts-expect-error one value for a list
flag.default(1).args('+').finish();
// @ts-expect-error a list for one value
flag.default([1]).finish();
// @ts-expect-error an empty list where one value is promised
flag.args('+').default([]).finish();
// @ts-expect-error a type's option in the wrong place
P.arg('int', { max: 7 });
// @ts-expect-error a duplicate name
P.arg('a', 'int').arg('a', 'int');
// @ts-expect-error a duplicate name
flag.finish().flag('a', 'int');
// @ts-expect-error a reserved name
P.arg('arguments', 'int');
// @ts-expect-error an option that the type does not have
parseArgs('', [{ type: 'int', inGuild: true }]);
// @ts-expect-error an option that the factory needs
parseArgs('', [{ type: radixInt }]);
// @ts-expect-error a handler that expects other arguments
new Command('x', P.arg('n', 'int')).execute((_, args: { n: number; other: string }) => args);

import { ArgParser, Command, type Context, defineType, fail, parseArgs, type Result, types } from 'argspan';
import { arg, flag } from 'argspan/decorators';
import { expectTypeOf } from 'vitest';

const P = new ArgParser();
declare function parsed<T>(parser: { parse(text: string): Result<T> }): T;

// The place of a value, and what stands between values, change no type.
const moving = P.arg('when', 'date', { anywhere: true }).arg('int', { anywhere: true, optional: true });
expectTypeOf(parsed(moving).arguments).toEqualTypeOf<[Date, number | undefined]>();
expectTypeOf(parsed(P.arg('all', 'int', { args: '2+', separator: [',', '|'] })).all).toEqualTypeOf<
  [number, number, ...number[]]
>();
expectTypeOf(parsed(P.flag('tags', 'string').separator(',', ';').args('+').finish()).tags).toEqualTypeOf<
  [string, ...string[]] | undefined
>();
expectTypeOf(
  parsed(P.flag('from', 'language').bare({ spaced: false }).required().finish()).from,
).toEqualTypeOf<string>();
expectTypeOf(parsed(P.arg(types.language())).arguments).toEqualTypeOf<[string]>();
expectTypeOf(
  await parseArgs('', [
    { type: 'int', anywhere: true },
    { type: 'language', args: '*', separator: ',' },
  ]),
).toEqualTypeOf<[number, string[]]>();

// @ts-expect-error A separator needs a list.
P.arg('one', 'string', { separator: ',' });
// @ts-expect-error A separator is a string.
P.arg('all', 'string', { args: '+', separator: /,/ });
// @ts-expect-error It is true or false.
P.arg('when', 'date', { anywhere: 'last' });
// @ts-expect-error There is no such option.
P.flag('from', 'string').bare({ spaces: false });
// @ts-expect-error A flag stands anywhere as it is.
flag('int', { anywhere: true });
arg('string', { args: '+', separator: ',', anywhere: true });
flag('string', { bare: { spaced: false } });

// `resembles` and `complete` get their parameters' types, and leave the value's alone.
const planet = defineType({
  name: 'planet',
  parse: (text) => (text === 'Mars' ? { moons: 2 } : fail('No')),
  resembles: (text) => text.startsWith('M'),
  complete(prefix, context, earlier) {
    expectTypeOf([prefix, context, earlier.star] as const).toEqualTypeOf<readonly [string, Context, unknown]>();
    return [];
  },
});
expectTypeOf(parsed(P.arg(planet)).arguments).toEqualTypeOf<[{ moons: number }]>();

// A handler keeps its types inside a generic wrapper.
declare function logged<C, A>(handler: (ctx: C, args: A) => unknown): (ctx: C, args: A) => unknown;
const counted = P.arg('count', 'int');
counted.attach(new Command('x')).execute(
  logged((ctx, args) => {
    expectTypeOf(args.count).toEqualTypeOf<number>();
    return ctx.reply('Done');
  }),
);
new Command('x', counted).execute(logged((_, args) => expectTypeOf(args.count).toEqualTypeOf<number>()));
new Command('x').overload(
  counted,
  logged((_, args) => expectTypeOf(args.count).toEqualTypeOf<number>()),
);

import { ArgParser, Command, type CommandContext, type Named, Router } from 'argspan';
import type { Discord } from 'argspan/discord';
import { testDiscord } from 'argspan/discord/testing';
import { testChat } from 'argspan/testing';
import type { GuildMember, Message } from 'discord.js';
import { expectTypeOf } from 'vitest';

const parser = new ArgParser().arg('target', 'member').arg('length', 'duration', { optional: true });

// `when` gets the handler's values, and the command keeps its types after it.
const ban = parser
  .attach(new Command<Discord>('ban'))
  .confirm((ctx, { target, length }) => {
    expectTypeOf(ctx).toEqualTypeOf<CommandContext<Discord>>();
    expectTypeOf(target).toEqualTypeOf<GuildMember>();
    return length === undefined && 'For good?';
  })
  .execute(async (ctx, { length }) => {
    expectTypeOf(length).toEqualTypeOf<number | undefined>();
    expectTypeOf(ctx.understood.length).toEqualTypeOf<string | undefined>();
    expectTypeOf(ctx.channel).toEqualTypeOf<Named | undefined>();
    expectTypeOf(await ctx.post({ embeds: [] })).toEqualTypeOf<Message | undefined>();
    expectTypeOf(ctx.react('✅')).toEqualTypeOf<Promise<void>>();
    // @ts-expect-error it cannot be changed
    ctx.understood.length = 'for good';
  });

export const all: Command[] = [
  parser.attach(new Command('kick')).confirm(),
  new Command('wipe').confirm(),
  new Command('x').confirm(async () => true),
];

// @ts-expect-error the first line is what `when` gives
ban.confirm('Sure?');
// @ts-expect-error a `when` that forgets to return would never ask
ban.confirm(() => {});
// @ts-expect-error there is no such value
ban.confirm((_, { days }) => days > 0);

new Command('x').execute(async (ctx) => {
  expectTypeOf(await ctx.post('Hi')).toBeUnknown();
  // @ts-expect-error only a platform's own command can send more than text
  await ctx.post({ embeds: [] });
});

// Only a chat with buttons lists them.
const router = new Router().add(ban);
expectTypeOf((await testChat(router, { buttons: true }).press('Yes')).buttons).toEqualTypeOf<string[]>();
expectTypeOf((await (await testDiscord(router, { buttons: true })).slash('ban')).buttons).toEqualTypeOf<string[]>();
expectTypeOf(await testChat(router).send('!ban')).not.toHaveProperty('buttons');

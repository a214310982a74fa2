import {
  ArgParser,
  type Check,
  Command,
  cooldown,
  type Incoming,
  type Middleware,
  type Named,
  type Outcome,
  type Person,
  type Rejection,
  type Report,
  Router,
  type Sent,
} from 'argspan';
import { connect, type Discord, guildOnly } from 'argspan/discord';
import { middleware, type Telegram } from 'argspan/telegram';
import type { Client, GuildMember, User } from 'discord.js';
import { expectTypeOf } from 'vitest';

declare const client: Client;
declare const neutralLog: Middleware;
declare const discordLog: Middleware<Discord>;
const who = new ArgParser().arg('who', 'member');

// Middleware and checks see the router's platform, and keep it.
new Router().use(async (ctx, next) => {
  expectTypeOf(ctx.author).toEqualTypeOf<Person>();
  expectTypeOf(ctx.path).toEqualTypeOf<readonly string[]>();
  expectTypeOf([ctx.calledAs, ctx.prefix]).toEqualTypeOf<string[]>();
  expectTypeOf(ctx.server).toEqualTypeOf<Named | undefined>();
  const { outcome, report, error } = await next();
  expectTypeOf(outcome).toEqualTypeOf<Outcome>();
  expectTypeOf(report).toEqualTypeOf<Report | undefined>();
  expectTypeOf(error).toBeUnknown();
});
const kept = new Router<Discord>()
  .use(neutralLog)
  .check(cooldown(1000))
  .use((ctx) => expectTypeOf(ctx.author).toEqualTypeOf<User>())
  .check((ctx) => ctx.message.inGuild())
  .check(cooldown({ per: 1, by: (ctx) => ctx.message.channelId }));
expectTypeOf(kept).toEqualTypeOf<Router<Discord>>();
const neutral = new Router().use(neutralLog).check(cooldown({ per: 1, by: 'server' }));
expectTypeOf(neutral).toEqualTypeOf<Router>();
connect(neutral, client);
middleware(neutral);

// A platform's middleware or check makes the router that platform's.
const wrapped = new Router().use(neutralLog, discordLog);
const checked = new Router().check(guildOnly, cooldown(1));
expectTypeOf(wrapped).toEqualTypeOf<Router<Discord>>();
expectTypeOf(checked).toEqualTypeOf<Router<Discord>>();
// @ts-expect-error Discord middleware on Telegram
middleware(wrapped);
// @ts-expect-error Discord middleware on a Telegram router
new Router<Telegram>().use(discordLog);
// @ts-expect-error a Discord check on a Telegram router
new Router<Telegram>().check(guildOnly);

// A cooldown keeps the command's platform, and one of a platform narrows it.
const stored = cooldown(5000);
expectTypeOf(stored).toEqualTypeOf<Check>();
export const all: Check[] = [1000, 5000].map(cooldown);
const perChannel = cooldown<Discord>({ per: 1, by: async (ctx) => ctx.message.channelId });
for (const command of [
  who.attach(new Command<Discord>('x')).check(cooldown(5000)),
  who.attach(new Command<Discord>('x').check(stored)).category('Mod').hidden(),
  who.attach(new Command<Discord>('x')).check(cooldown({ per: 1, by: (ctx) => ctx.author.username })),
  new Command('x', who).check(cooldown(5000), guildOnly),
  new Command('x', who).check(guildOnly, cooldown({ per: 1, uses: 2, refund: true })),
  new Command('x', who).check(perChannel),
  new Command('x', who).check(guildOnly, (ctx) => ctx.message.inGuild()),
]) {
  command.execute((_, args) => expectTypeOf(args.who).toEqualTypeOf<GuildMember>());
}
// @ts-expect-error a Discord cooldown on a Telegram command
new Command<Telegram>('x').check(perChannel);
// @ts-expect-error the neutral platform has no such message
new Command('x').check(cooldown({ per: 1, by: (ctx) => ctx.message.channelId }));
// @ts-expect-error no such scope
cooldown({ per: 1, by: 'guild' });
// @ts-expect-error a key may not be missing
cooldown({ per: 1, by: (ctx) => ctx.server?.id });
// @ts-expect-error no time
cooldown({ uses: 3 });
// @ts-expect-error a limiter has its own time
cooldown({ per: 1, limiter: { consume: async () => {} } });

const [listed] = kept.commands;
expectTypeOf(listed?.subcommands[0]?.usage).toEqualTypeOf<string | undefined>();
expectTypeOf(kept.remove('x')).toBeBoolean();

// A platform of one's own needs only these four, and may give more.
interface Mine extends Omit<Discord, 'message'> {
  message: { id: number };
}
declare const author: User;
const plain: Incoming<Mine> = {
  text: '',
  author,
  message: { id: 1 },
  reply: (_: string, { ping }: { ping: boolean }) => ping,
};
const drawing: Incoming<Mine> = { ...plain, reject: (rejection: Rejection) => rejection.render() };
const followed: Incoming<Mine> = {
  ...plain,
  messageId: '1',
  reply: (_, { replacing }): Sent => replacing ?? { id: '2' },
};
const mine = new Router<Mine>();
expectTypeOf(mine.handle(drawing)).resolves.toEqualTypeOf<Outcome>();
mine.edited(followed, { retry: false });
mine.pressed('id', { author, message: { id: 2 }, reply() {} });
// @ts-expect-error another platform's message
mine.edited({ ...followed, message: 'text' });

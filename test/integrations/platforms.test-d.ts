import { ArgParser, Command, cooldown, Router, types } from 'argspan';
import { connect, type Discord, guildOnly, hasPermissions, slashCommands } from 'argspan/discord';
import type { Irc } from 'argspan/irc';
import { middleware, type Telegram } from 'argspan/telegram';
import type {
  ChatInputCommandInteraction,
  Client,
  GuildBasedChannel,
  GuildMember,
  Message,
  Role,
  User,
} from 'discord.js';
import { expectTypeOf } from 'vitest';

declare const client: Client;

const result = await new ArgParser<Discord>()
  .arg('member')
  .arg(types.user({ inGuild: true }), { args: '*' })
  .arg('either', types.oneOf('role', 'int'), { optional: true })
  .flag('to', types.channel())
  .args(2)
  .finish()
  .parseAsync('');
if (result.ok) {
  expectTypeOf(result.value).toEqualTypeOf<{
    arguments: [GuildMember, User[], Role | number | undefined];
    either: Role | number | undefined;
    to: [GuildBasedChannel, GuildBasedChannel] | undefined;
  }>();
}

const parser = new ArgParser().arg('who', 'member');
const neutral = parser.attach(new Command('x').check(cooldown(1))).execute((ctx, { who }) => {
  expectTypeOf(who).branded.toEqualTypeOf<{ id: string; displayName: string }>();
  expectTypeOf(ctx.message).toBeUnknown();
});
const discord = parser.attach(new Command<Discord>('x')).execute((ctx, { who }) => {
  expectTypeOf(who).toEqualTypeOf<GuildMember>();
  expectTypeOf(ctx.message).toEqualTypeOf<Message | ChatInputCommandInteraction>();
  expectTypeOf(ctx.author).toEqualTypeOf<User>();
});
const checked = new Command('x', parser)
  .check(guildOnly, hasPermissions('BanMembers'))
  .execute((_, { who }) => expectTypeOf(who).toEqualTypeOf<GuildMember>());
const narrowed = new ArgParser<Discord>()
  .arg('who', 'member')
  .attach(new Command('x'))
  .check((ctx) => ctx.message.inGuild());
narrowed.execute((_, { who }) => expectTypeOf(who).toEqualTypeOf<GuildMember>());
parser
  .attach(new Command<Telegram>('x'))
  .execute((ctx, { who }) =>
    expectTypeOf([ctx.message.message_id, who.first_name]).toEqualTypeOf<(number | string)[]>(),
  );
parser
  .attach(new Command<Irc>('x'))
  .execute((ctx, { who }) => expectTypeOf([ctx.message.target, who.nick]).toEqualTypeOf<string[]>());

const everywhere = new Router().add(neutral);
connect(everywhere, client);
middleware(everywhere);
connect(new Router().add(neutral, discord, checked), client);
slashCommands(new Router<Discord>({ prefix: (message) => message.guildId ?? '!' }).add(neutral).add(narrowed));

// @ts-expect-error a Discord command on Telegram
new Router<Telegram>().add(discord);
// @ts-expect-error a Discord check makes a Discord command
middleware(new Router().add(neutral, checked));
// @ts-expect-error a Discord subcommand makes a Discord command
new Router<Irc>().add(new Command('x').subcommand(discord));
// @ts-expect-error a Discord check on a Telegram command
new Command<Telegram>('x').check(guildOnly);
// @ts-expect-error a Discord parser on a Telegram command
new ArgParser<Discord>().attach(new Command<Telegram>('x'));
// @ts-expect-error the arguments could not be inferred, and must not pass for words
new Command<Discord>('x', parser);
// @ts-expect-error a Discord command among neutral ones
export const neutrals: Command[] = [discord];

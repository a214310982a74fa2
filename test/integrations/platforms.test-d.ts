import type { App } from '@slack/bolt';
import type { ApiClient } from '@twurple/api';
import type { ChatClient, ChatMessage } from '@twurple/chat';
import { ArgParser, Command, cooldown, Router, types } from 'argspan';
import { connect, type Discord, guildOnly, hasPermissions, slashCommands } from 'argspan/discord';
import type { Irc } from 'argspan/irc';
import { adminOnly, connect as connectSlack, type Slack } from 'argspan/slack';
import { middleware, type Telegram } from 'argspan/telegram';
import { connect as connectTwitch, modOnly, type Twitch } from 'argspan/twitch';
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
declare const app: App;
declare const chat: ChatClient;
declare const api: ApiClient;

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
const twitch = parser.attach(new Command<Twitch>('x')).execute((ctx, { who }) => {
  expectTypeOf(ctx.message).toEqualTypeOf<ChatMessage>();
  expectTypeOf(who.login).toBeString();
});
const slack = parser.attach(new Command<Slack>('x')).execute((ctx, { who }) => {
  expectTypeOf(who.tz).toEqualTypeOf<string | undefined>();
  return ctx.reply({ text: 'Card', blocks: [{ type: 'divider' }] });
});
new Command<Slack>('x').execute(async (ctx) =>
  expectTypeOf((await ctx.post('Hi'))?.ts).toEqualTypeOf<string | undefined>(),
);
new Command<Telegram>('x').execute(async (ctx) =>
  expectTypeOf((await ctx.post('Hi'))?.message_id).toEqualTypeOf<number | undefined>(),
);
new Command<Irc>('x').execute(async (ctx) => expectTypeOf(await ctx.post('Hi')).toBeUndefined());

const everywhere = new Router().add(neutral);
connect(everywhere, client);
middleware(everywhere);
connectTwitch(everywhere, chat, { api });
connectSlack(everywhere, app);
connectTwitch(new Router().add(neutral, twitch).check(modOnly), chat);
connectSlack(new Router().add(neutral, slack).check(adminOnly), app);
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
// @ts-expect-error a Twitch command on Slack
connectSlack(new Router().add(twitch), app);
// @ts-expect-error a Slack check on a Twitch command
new Command<Twitch>('x').check(adminOnly);

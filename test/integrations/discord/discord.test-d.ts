import { ArgParser, type Check, Command, type CommandContext, type Outcome, Router, types } from 'argspan';
import { botHasPermissions, connect, type Discord, slashCommands } from 'argspan/discord';
import { testDiscord } from 'argspan/discord/testing';
import type { Telegram } from 'argspan/telegram';
import {
  type Attachment,
  type Client,
  EmbedBuilder,
  type Guild,
  type GuildMember,
  type InteractionReplyOptions,
  type Message,
  type MessageCreateOptions,
  MessageFlags,
} from 'discord.js';
import { expectTypeOf } from 'vitest';

declare const client: Client;
declare const forChannel: MessageCreateOptions;
declare const forInteraction: InteractionReplyOptions;

const rich = new ArgParser()
  .arg('who', types.member({ outranked: true }))
  .arg('about', 'message')
  .arg('proof', 'attachment')
  .attach(new Command('report').check(botHasPermissions('EmbedLinks')).ephemeral())
  .execute(async (ctx, { who, about, proof }) => {
    expectTypeOf(who).toEqualTypeOf<GuildMember>();
    expectTypeOf(about).toEqualTypeOf<Message>();
    expectTypeOf(proof).toEqualTypeOf<Attachment>();
    await ctx.reply({ embeds: [new EmbedBuilder()], files: [proof], flags: MessageFlags.Ephemeral }, { ping: true });
    await ctx.reply(forChannel);
    await ctx.reply(forInteraction);
    // @ts-expect-error no such option
    await ctx.reply({ embed: {} });
  });

// @ts-expect-error a neutral command can answer only with text
new Command('x').execute((ctx) => ctx.reply({ embeds: [] }));

// What is written for the neutral platform still fits Discord.
const greet = (ctx: CommandContext) => ctx.reply('Hello');
const anyone: Check = () => true;
const neutral = new Command('greet').execute(greet);
const narrowed = new Command<Discord>('hello').check(anyone).execute(greet);
const commands: Command<Discord>[] = [narrowed, rich];
const router = new Router<Discord>().add(neutral, ...commands);
connect(router, client, { runButton: true });

// So does a platform that extends Discord.
interface Mine extends Discord {
  member: GuildMember & { karma: number };
}
new Router<Mine>().add(neutral, narrowed);

slashCommands(router, { localizations: { de: { greet: { name: 'grüße' } }, 'pt-BR': {} } });
// @ts-expect-error no locale of Discord's
slashCommands(router, { localizations: { german: {} } });

// testDiscord takes a Discord router or a neutral one, and only discord.js's names for permissions.
const chat = await testDiscord(new Router<Discord>(), {
  members: ['Ann', { displayName: 'Bob', permissions: 'BanMembers' }],
});
await testDiscord(new Router());
// @ts-expect-error
await testDiscord(new Router<Telegram>());
// @ts-expect-error
await testDiscord(new Router(), { bot: { permissions: ['Banning'] } });
// @ts-expect-error
await chat.slash('ban', {}, { replyTo: 'Bob' });
expectTypeOf(chat.guild).toEqualTypeOf<Guild>();
expectTypeOf((await chat.send('!ping')).outcome).toEqualTypeOf<Outcome>();

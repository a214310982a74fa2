// The demo bot on Discord, with text and slash commands: DISCORD_TOKEN=… npm run example examples/discord.ts
// Turn on the Message Content intent in the developer portal. DISCORD_API points it at another server, for tests.
import { Router } from 'argspan';
import { connect, slashCommands } from 'argspan/discord';
import { Client, Events, GatewayIntentBits as Intent, Partials } from 'discord.js';
import { commands } from './bot/index.js';
import { setting } from './setting.js';

const token = setting('DISCORD_TOKEN', "your bot's token from the Discord developer portal");
const { DISCORD_API: api } = process.env;

const router = new Router({ prefix: '!', mention: true, suggestCommands: true, reportStyle: 'compact' }).add(
  ...commands,
);
const client = new Client({
  intents: [Intent.Guilds, Intent.GuildMessages, Intent.MessageContent, Intent.DirectMessages],
  // Without this, discord.js drops the first message of a DM.
  partials: [Partials.Channel],
  rest: api ? { api } : {},
});

connect(router, client, { runButton: true });
client.once(Events.ClientReady, async ({ application, user }) => {
  // This deletes every other command of the application, so give the demo one of its own.
  await application.commands.set(slashCommands(router));
  console.log(`Ready as ${user.tag}`);
});
await client.login(token);

import { resolve } from 'node:path';

// Each library's own objects go in and come out. Nothing logs in, so nothing is sent anywhere.
const BOT = `
import { ok } from 'node:assert';
import { App } from '@slack/bolt';
import { ArgParser, Command, Router } from 'argspan';
import { connect, type Discord } from 'argspan/discord';
import { connect as connectSlack, type Slack } from 'argspan/slack';
import { middleware, type Telegram } from 'argspan/telegram';
import { Client, type GuildMember } from 'discord.js';
import { Bot } from 'grammy';

export const parser = new ArgParser().arg('who', 'member').flag('quiet', 'boolean').finish();
export const kick = parser.attach(new Command<Discord>('kick')).execute((_, { who }) => {
  const member: GuildMember = who;
  // @ts-expect-error
  const text: string = who;
});
export const router = new Router<Discord>().add(kick);
connect(router, new Client({ intents: ['Guilds', 'GuildMessages', 'MessageContent'] }));
new Bot('1:token').use(middleware(new Router<Telegram>()));
connectSlack(new Router<Slack>(), new App({ signingSecret: 'none', authorize: async () => ({}) }));

// An import that the compiler cannot follow inside a declaration file is silently \`any\`.
const typed = <T>(value: 0 extends 1 & T ? never : T) => ok(value);
`;

/** The source of a bot that imports each value of each entry point, and checks that it has a type and exists. */
export async function consumerOf(exports) {
  const entries = Object.entries(exports).filter(([entry]) => entry !== './package.json');
  const uses = entries.map(async ([entry, { default: built }], index) => {
    const values = Object.keys(await import(resolve(built))).map((name) => `entry${index}.${name}`);
    const checks = values.map((value) => `typed<typeof ${value}>(${value});\n`).join('');
    return `import * as entry${index} from '${entry.replace('.', 'argspan')}';\n${checks}`;
  });
  return BOT + (await Promise.all(uses)).join('');
}

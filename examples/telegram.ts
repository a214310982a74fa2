// The demo bot on Telegram: TELEGRAM_TOKEN=… npm run example examples/telegram.ts
// TELEGRAM_API points it at another Bot API server.
import { Router } from 'argspan';
import { botCommands, middleware } from 'argspan/telegram';
import { Bot } from 'grammy';
import { commands } from './bot/index.js';
import { setting } from './setting.js';

const token = setting('TELEGRAM_TOKEN', 'the token that @BotFather gave you');
const { TELEGRAM_API: apiRoot } = process.env;

const bot = new Bot(token, { client: apiRoot ? { apiRoot } : {} });
const router = new Router({ mention: true, reportStyle: 'compact' }).add(...commands);
bot.use(middleware(router, { runButton: true }));
await bot.api.setMyCommands(botCommands(router));
await bot.start({ onStart: ({ username }) => console.log(`Ready as @${username}`) });

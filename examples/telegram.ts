// The demo bot on Telegram: TELEGRAM_TOKEN=… npm run example examples/telegram.ts
// TELEGRAM_API points it at another Bot API server.
import { Router } from 'argspan';
import { middleware } from 'argspan/telegram';
import { Bot } from 'grammy';
import { commands } from './bot/index.js';
import { setting } from './setting.js';

const token = setting('TELEGRAM_TOKEN', 'the token that @BotFather gave you');
const { TELEGRAM_API: apiRoot } = process.env;

const bot = new Bot(token, { client: apiRoot ? { apiRoot } : {} });
bot.use(middleware(new Router({ mention: true }).add(...commands)));
await bot.start({ onStart: ({ username }) => console.log(`Ready as @${username}`) });

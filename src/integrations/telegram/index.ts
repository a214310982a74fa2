export { botCommands } from './bot-commands.js';
export { adminOnly, groupOnly } from './checks.js';
export { grammyContext } from './grammy-context.js';
export { middleware } from './middleware.js';
export type { Telegram } from './platform.js';

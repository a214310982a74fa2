export { middleware } from './middleware.js';
export type { Telegram } from './platform.js';

export { testDiscord } from './chat.js';

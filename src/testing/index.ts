export { audit } from './audit.js';
export { testChat } from './chat.js';

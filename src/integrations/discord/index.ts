export { guildOnly, hasPermissions } from './checks.js';
export { connect } from './connect.js';
export { contextFrom } from './directory.js';
export type { Discord } from './platform.js';
export { replyFor } from './reply.js';
export { slashCommands } from './slash-json.js';

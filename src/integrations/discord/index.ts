export { botHasPermissions, guildOnly, hasPermissions } from './checks.js';
export { connect } from './connect.js';
export { contextFrom } from './directory/context.js';
export type { Discord } from './platform.js';
export { replyFor } from './replying/reply-for.js';
export { slashCommands } from './slash/json.js';

export { guildOnly, hasPermissions } from './checks.js';
export { connect } from './connect.js';
export { contextFrom } from './directory/directory.js';
export type { Discord } from './platform.js';
export { replyFor } from './replying/reply.js';
export { slashCommands } from './slash/json.js';

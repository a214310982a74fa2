export { adminOnly } from './checks.js';
export { connect } from './connect.js';
export { slashCommands } from './manifest.js';
export type { Slack } from './platform.js';

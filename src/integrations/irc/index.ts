export { opOnly } from './checks.js';
export { connect } from './connect.js';
export type { Irc } from './platform.js';

export { broadcasterOnly, modOnly } from './checks.js';
export { connect } from './connect.js';
export type { Twitch } from './platform.js';

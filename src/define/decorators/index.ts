export { arg, command, flag } from './decorators.js';
export { TextCommand } from './text-command.js';
export { toCommand } from './to-command.js';

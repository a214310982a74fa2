// The demo bot's commands. They know no platform, so each example runs all of them unchanged.
import { add, color, flip, poll, remind, roll } from './everyday.js';
import { drop, give, look, take } from './game.js';
import { ban, greet, role } from './moderation.js';

export const commands = [add, roll, remind, poll, color, flip, ban, greet, role, look, take, drop, give];

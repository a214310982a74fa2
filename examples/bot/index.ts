// The demo bot's commands. They know no platform, so each example runs all of them unchanged.
import { add, color, flip, pay, poll, remind, roll } from './everyday.js';
import { drop, give, look, take } from './game.js';
import { ban, greet, role } from './moderation.js';
import { profile } from './profile.js';

export const commands = [add, roll, remind, pay, poll, color, flip, profile, ban, greet, role, look, take, drop, give];

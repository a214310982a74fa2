// The demo bot's commands. They know no platform, so each example runs all of them unchanged.
import type { Command } from 'argspan';
import { add, color, flip, pay, poll, remind, roll } from './everyday.js';
import { drop, give, look, take } from './game.js';
import { ban, greet, role } from './moderation.js';
import { profile } from './profile.js';
import { buy, shop } from './shop.js';

/** Help lists them under that heading, and `!help fun` lists one category. */
const under = (category: string, ...commands: Command[]) => commands.map((command) => command.category(category));

export const commands = [
  ...under('Everyday', add, remind, poll, color, profile),
  ...under('Fun', roll, flip, pay),
  ...under('Shop', shop, buy),
  ...under('Moderation', ban, greet, role),
  ...under('Adventure', look, take, drop, give),
];

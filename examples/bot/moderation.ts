// These commands only say what they would do, so they are safe to try in a real server.
import { ArgParser, Command, types } from 'argspan';

// biome-ignore format: a flag reads best on one line
export const ban = new ArgParser()
  .arg('target', 'member')
  .arg('length', 'duration', { optional: true })
  .arg('reason', 'text', { default: 'No reason given' })
  .flag('days', types.int({ min: 0, max: 7 })).alias('d').default(0).describe('Days of messages to delete').finish()
  .flag('notify', 'channel').args('1-3').finish()
  .flag('silent', 'boolean').describe('Skip the notice').finish()
  .conflicts('notify', 'silent')
  .attach(new Command('ban').describe('Pretend to ban a member').example('big bob 1w spam --days 2'))
  .confirm((_, { length }) => length === undefined && 'Ban for good?')
  .execute((ctx, { reason, days, silent }) => {
    const { target, length = 'good', notify } = ctx.understood;
    const details = [
      days > 0 && `deleting ${days} days of messages`,
      notify && `telling ${notify}`,
      silent && 'silently',
    ];
    return ctx.reply(`Would ban ${[`${target} for ${length}`, ...details].filter(Boolean).join(', ')}: ${reason}`);
  });

// biome-ignore format: a flag reads best on one line
export const greet = new ArgParser()
  .flag('users', 'user').args('+').required().describe('Whom to greet').finish()
  .attach(new Command('greet').describe('Say hello').example('--users ann big bob'))
  .execute((ctx, { users }) => ctx.reply(`Hello, ${users.map(({ displayName }) => displayName).join(' and ')}!`));

const change = new ArgParser().arg('member', 'member').arg('role', types.role({ editable: true }));

export const role = new Command('role').describe('Pretend to manage roles').subcommand(
  change
    .attach(new Command('add').describe('Give a role'))
    .execute((ctx, { member, role }) => ctx.reply(`Would give ${role.name} to ${member.displayName}`)),
  change
    .attach(new Command('remove').describe('Take a role away'))
    .execute((ctx, { member, role }) => ctx.reply(`Would take ${role.name} from ${member.displayName}`)),
);

// One command with three signatures. Its subcommands come after the person.
import { ArgParser, Command, types } from 'argspan';

const who = new ArgParser().arg('who', 'member', { from: ['reply', 'author'] });

export const profile = new Command('profile')
  .describe('Show a profile, or pretend to change it')
  .example('ann', 'big bob colour dark green', 'rename Captain')
  .overload(who.keyword(['color', 'colour']).arg('color', 'color'), (ctx, args) =>
    ctx.reply(`Would colour ${args.who.displayName} #${args.color.toString(16).padStart(6, '0')}`),
  )
  .overload(who.keyword('rename').arg('name', types.text({ maxLength: 32 })), (ctx, args) =>
    ctx.reply(`Would rename ${args.who.displayName} to ${args.name}`),
  )
  .overload(who, (ctx, args) => ctx.reply(`Profile of ${args.who.displayName}, ID ${args.who.id}`));

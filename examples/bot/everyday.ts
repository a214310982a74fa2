import { ArgParser, Command, cooldown, fail, types } from 'argspan';

const DAY = 86_400_000;

export const add = new ArgParser()
  .arg('number')
  .arg('number')
  .attach(new Command('add').alias('sum').describe('Add two numbers').example('1 2.5'))
  .execute((ctx, { arguments: [a, b] }) => ctx.reply(`${a + b}`));

const dice = types.match(
  /(\d*)d(\d+)/i,
  ([, typedCount, typedSides]) => {
    const [count, sides] = [Number(typedCount || 1), Number(typedSides)];
    if (count >= 1 && count <= 100 && sides >= 1 && sides <= 1000) return { count, sides };
    return fail('Roll 1 to 100 dice of 1 to 1000 sides');
  },
  { name: 'roll', example: '2d6' },
);

// biome-ignore format: a flag reads best on one line
export const roll = new ArgParser()
  .arg('dice', dice, { default: { count: 1, sides: 6 } })
  .flag('plus', 'int').alias('p').default(0).describe('Added to the total').finish()
  .attach(new Command('roll').describe('Roll dice').example('2d6 --plus 3'))
  .execute((ctx, { dice: { count, sides }, plus }) => {
    const rolls = Array.from({ length: count }, () => 1 + Math.floor(Math.random() * sides));
    return ctx.reply(`Rolled ${rolls.join(', ')}: ${rolls.reduce((sum, each) => sum + each, plus)} in all`);
  });

export const remind = new ArgParser()
  .arg('delay', types.duration({ min: 1000, max: 14 * DAY }))
  .arg('note', 'text')
  .attach(new Command('remind').describe('Set a reminder').example('2h 30m take the bread out'))
  .execute((ctx, { delay, note }) => {
    setTimeout(() => ctx.reply(`Reminder for ${ctx.author.displayName}: ${note}`), delay).unref();
    const wait = delay < 120_000 ? `${delay / 1000} s` : `${Math.round(delay / 60_000)} minutes`;
    return ctx.reply(`In ${wait} I will say: ${note}`);
  });

// biome-ignore format: a flag reads best on one line
export const poll = new ArgParser()
  .arg('question', 'string')
  .arg('options', 'string', { args: '2-10' })
  .flag('closes', 'date').describe('When voting ends').finish()
  .attach(new Command('poll').describe('Start a poll').example('"Lunch?" pizza "pad thai" --closes 12:30'))
  .execute((ctx, { question, options, closes }) => {
    const lines = options.map((option, index) => `${index + 1}. ${option}`);
    return ctx.reply([question, ...lines, ...(closes ? [`Closes ${closes.toUTCString()}`] : [])].join('\n'));
  });

export const color = new ArgParser()
  .arg('color', 'color')
  .attach(new Command('color').alias('colour').describe("Show a colour's hex code"))
  .execute((ctx, args) => ctx.reply(`#${args.color.toString(16).padStart(6, '0')}`));

export const flip = new ArgParser()
  .arg('call', types.choice(['heads', 'tails']))
  .attach(new Command('flip').describe('Call a coin toss').check(cooldown(3000)))
  .execute((ctx, { call }) => {
    const side = Math.random() < 0.5 ? 'heads' : 'tails';
    return ctx.reply(`It is ${side}. You ${side === call ? 'win' : 'lose'}.`);
  });

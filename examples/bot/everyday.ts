import { ArgParser, Command, cooldown, defineType, fail, types } from 'argspan';

const DAY = 86_400_000;

export const add = new ArgParser()
  .arg('number')
  .arg('number')
  .attach(new Command('add').alias('sum').describe('Add two numbers').example('1 2.5'))
  .execute((ctx, { arguments: [a, b] }) => ctx.reply(`${a + b}`));

// biome-ignore format: a flag reads best on one line
export const roll = new ArgParser()
  .arg('dice', 'dice')
  .flag('twice', 'boolean').bare({ word: true }).describe('Roll twice, and keep the better').finish()
  .attach(new Command('roll').describe('Roll dice').example('2d6 + 3', 'd20 twice'))
  .execute((ctx, { dice, twice }) => {
    const [first, second] = [dice.roll(), dice.roll()];
    const { rolls, total } = twice && second.total > first.total ? second : first;
    return ctx.reply(`Rolled ${rolls.join(', ')}: ${total} in all`);
  });

/** The longest that a timer can wait is about 24 days. */
const soon = types
  .date({ min: 'now', hour: 9 })
  .refine(
    (when, { now = new Date() }) => when.getTime() - now.getTime() <= 14 * DAY || 'I forget things after two weeks',
  );

export const remind = new ArgParser()
  .keyword('me', { optional: true })
  .arg('when', soon, { anywhere: true, description: 'When should I remind you?' })
  .keyword('to', { optional: true })
  .arg('note', 'text', { description: 'What should I say?' })
  .attach(
    new Command('remind')
      .describe('Set a reminder')
      .example('tomorrow at 9am take the bread out', 'me to call mum in 2h')
      .prompt(),
  )
  .execute((ctx, { when, note }) => {
    const { now = new Date(), timeZone = 'UTC' } = ctx.context;
    const timer = setTimeout(
      () => ctx.reply(`Reminder for ${ctx.author.displayName}: ${note}`),
      when.getTime() - now.getTime(),
    );
    // A reminder does not keep the demo running. In a browser, a timer is only a number.
    timer.unref?.();
    return ctx.reply(`On ${ctx.understood.when} (${timeZone}) I will say: ${note}`);
  });

/** Everyone has this much, and nothing is really paid. */
const BALANCE = 25_000;

export const pay = new ArgParser()
  .arg('who', 'member', { from: 'reply', description: 'Who gets it?' })
  .arg('amount', types.amount({ min: 1, max: BALANCE, whole: true, of: () => BALANCE }), {
    description: 'How many coins?',
  })
  .attach(new Command('pay').describe('Pretend to pay someone').example('ann 2.5k', 'big bob half').prompt())
  .execute((ctx, { who, amount }) => ctx.reply(`Would pay ${who.displayName} ${amount} of your ${BALANCE} coins`));

/** Its question mark shows where it ends, so it needs no quotes. */
const question = defineType({
  name: 'question',
  words: '1-20',
  parse: (text) => (/^[^?"]+\?$/.test(text) ? text : fail('A question ends in a question mark')),
});

// biome-ignore format: a flag reads best on one line
export const poll = new ArgParser()
  .arg('question', types.oneOf(question, 'string'))
  .arg('options', 'string', { args: '2-10', separator: ['|', ','] })
  .flag('closes', 'date').describe('When voting ends').finish()
  .attach(new Command('poll').describe('Start a poll').example('Lunch? pizza, pad thai --closes 12:30'))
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

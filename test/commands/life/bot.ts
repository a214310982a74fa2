import { Command, types } from 'argspan';
import { P } from '../../support/parsing.js';
import { Chat } from '../../support/platform.js';

const parser = P()
  .arg('colour', types.choice(['green', 'red', 'rod']))
  .arg('coats', 'int', { description: 'How many coats?' })
  .arg('wall', 'text', { description: 'Which wall?' });

/** A chat with `!paint green 2 hall`, which asks for what it lacks. Its check asks `gate.check`, which a test may replace. */
export function painting(options = {}) {
  const runs = [];
  const gate = { check: () => true };
  const paint = parser
    .attach(new Command('paint').prompt().check(() => gate.check()))
    .execute((ctx, { colour, coats, wall }) => {
      runs.push(`${colour} ${coats} ${wall}`);
      return ctx.reply('Painted');
    });
  const chat = new Chat([paint, new Command('ping').execute((ctx) => ctx.reply('Pong'))], options);
  /** Sends a message, and waits until the bot is done with it. */
  async function say(text, more = undefined) {
    const message = chat.send(text, more);
    return Object.assign(message, { outcome: await message.outcome });
  }
  return { chat, say, runs, gate, paint };
}

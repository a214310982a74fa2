import { expect, it } from 'vitest';
import { compiled } from '../../support/compile.js';

const source = `
  import { Router } from 'argspan';
  import { arg, command, TextCommand, toCommand } from 'argspan/decorators';

  let made = 0;

  @command('count')
  class Count extends TextCommand {
    @arg('int') n = made++;
    execute() { return this.reply(\`\${this.n}\`); }
  }

  @command('raw')
  class Raw extends TextCommand {
    execute() { return this.reply(\`\${this.ctx.reader.getInt()}\`); }
  }

  const router = new Router({ prefix: '!' }).add(toCommand(Count), toCommand(Raw));
  for (const text of ['!count 0', '!count', '!raw 7']) {
    await router.handle({ text, author: { id: '1', displayName: 'Ann' }, message: null, reply: (answer) => console.log(answer) });
  }`;

it("keeps a typed value that equals a field's first, and leaves the words of a class with no fields to its reader", () =>
  compiled({ 'bot.ts': source }, {}, async (complaints, output) => {
    expect(complaints).toBe('');
    expect(await output('bot.ts')).toBe('0\n2\n7\n');
  }));

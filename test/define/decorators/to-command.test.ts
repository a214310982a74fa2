import { expect, it } from 'vitest';
import { compiled } from '../../support/compile.js';

const source = `
  import { Router } from 'argspan';
  import { arg, command, flag, TextCommand, toCommand } from 'argspan/decorators';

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

  @command('pick')
  class Pick extends TextCommand {
    @arg('int', { anywhere: true }) count!: number;
    @arg('string', { separator: ',' }) things: string[] = [];
    @flag('string', { separator: ';', bare: { spaced: false } }) for: string[] = [];
    execute() { return this.reply([this.count, ...this.things, ...this.for].join('/')); }
  }

  const router = new Router({ prefix: '!' }).add(toCommand(Count), toCommand(Raw), toCommand(Pick));
  for (const text of ['!count 0', '!count', '!raw 7', '!pick green tea, cola 2 for=old Ann; Bob']) {
    await router.handle({ text, author: { id: '1', displayName: 'Ann' }, message: null, reply: (answer) => console.log(answer) });
  }`;

it("keeps a typed value that equals a field's first, leaves the words of a class with no fields to its reader, and passes options on", () =>
  compiled({ 'bot.ts': source }, {}, async (complaints, output) => {
    expect(complaints).toBe('');
    expect(await output('bot.ts')).toBe('0\n2\n7\n2/green tea/cola/old Ann/Bob\n');
  }));

// What an author sees in an editor: hover text, which is what a declaration file spells out, and error messages.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { compiled } from '../support/compile.js';

const IMPORTS = "import { ArgParser, Command, Router, types } from 'argspan';\n";

it("shows a parser's result as a plain object, and can name all that a bot exports", () => {
  const source = `${IMPORTS}
    export const unfinished = new ArgParser().arg('who', 'member').arg('n', 'int', { optional: true }).flag('code', 'code');
    export const parser = unfinished.finish();
    export const router = new Router().add(new Command('x', parser));
    export const type = types.oneOf('command', 'role', 'boolean', types.boolean());
    export const result = new ArgParser().arg('n', 'int', { optional: true }).flag('on', 'boolean').finish().parse('');`;
  return compiled({ 'bot.ts': source }, { declaration: true }, (complaints, _, folder) => {
    expect(complaints).toBe('');
    expect(readFileSync(join(folder, 'bot.d.ts'), 'utf8').replace(/\s+/g, ' ')).toContain(
      'Result<{ arguments: [number | undefined]; n: number | undefined; on: boolean; }>',
    );
  });
});

it('blames the right thing for each common mistake', () => {
  const mistakes = {
    ".arg('n', 'integer')": `'"integer"' is not assignable`,
    ".arg('n', 'int').arg('n', 'int')": "the name 'n' is already used",
    ".arg('int', { args: 0 })": 'a count must be a whole number above zero',
    ".arg('int', { default: 'x' })": "'string' is not assignable to type 'number'",
    ".flag('n', 'int').args('+').default(5).finish()": 'the default must be a list',
    ".arg('n', 'int').arg('m', 'int').conflicts('n', 'x')": `'"x"' is not assignable`,
    ".flag('n', 'int').arg('m', 'int')": 'end the flag with .finish() first',
    ".arg('n', 'int', { min: 1 })": 'as in types.int({ min: 1 })',
    ".arg('string', { maxLength: 9 })": 'as in types.string({ maxLength: 1 })',
    ".arg('n', 'int').include(new ArgParser().arg('n', 'text'))": "both parsers have the name 'n'",
  };
  const source =
    IMPORTS +
    Object.keys(mistakes)
      .map((chain) => `new ArgParser()${chain};\n`)
      .join('');
  return compiled({ 'bot.ts': source }, { noEmit: true }, (complaints) =>
    expect(complaints.split(/^(?=\S)/m)).toEqual(Object.values(mistakes).map((text) => expect.stringContaining(text))),
  );
});

it("blames a misspelt type, and not the argument's name", () =>
  compiled({ 'bot.ts': `${IMPORTS}new ArgParser().arg('who', 'membr');` }, { noEmit: true }, (complaints) => {
    expect(complaints).toContain('"membr"');
    expect(complaints).not.toContain('"who"');
  }));

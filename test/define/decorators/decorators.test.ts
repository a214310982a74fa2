import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { compiled } from '../../support/compile.js';

const files = { 'commands.ts': readFileSync(new URL('commands.ts', import.meta.url)) };
const unknown = expect.stringMatching(/^DefinitionError: The type of the field 'who' is not known/);

it.each([
  ['standard decorators', {}, unknown],
  ['experimentalDecorators', { experimentalDecorators: true }, unknown],
  ['experimentalDecorators with metadata', { experimentalDecorators: true, emitDecoratorMetadata: true }, 'Ann 3 4'],
])('work through the router as %s', (_, options, fromMetadata) =>
  compiled(files, options, async (complaints, output) => {
    expect(complaints).toBe('');
    expect(JSON.parse(await output('commands.ts'))).toEqual([
      '2 hi there own Ann',
      '3 HI A,B,OWN ANN',
      '1.5 hi own Ann',
      '1.5 hi own Ann',
      expect.stringContaining('Usage: !repeat [times] <words> [--loud] [--tags <string…>]'),
      fromMetadata,
      expect.stringContaining('Bare must extend TextCommand and be decorated'),
    ]);
  }),
);

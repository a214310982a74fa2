// Commands that are valid by construction, and the same commands with damage.
import { memoryDirectory } from 'argspan';
import fc from 'fast-check';
import { expect } from 'vitest';
import { slipsIn, textOf } from '../support/slips.js';
import { commandOf, context, damage, damaged, members, plan } from './commands.js';
import { expectWellFormed, holds } from './holds.js';

holds('every valid command parses, and gives its values', [plan], (planned) => {
  const { parser, parts, values } = commandOf(planned);
  expect(parser.parse(textOf(parts), context), `${parser.usage()}\n${textOf(parts)}\n`).toEqual({
    ok: true,
    value: values,
  });
});

holds(
  'one slip is read rightly or reported, and its correction gives what was meant',
  [plan, fc.nat(), fc.nat()],
  (planned, kind, which) => {
    const { parser, parts, values, loose } = commandOf(planned);
    // Most slips are typos, so the kind is drawn first.
    const all = slipsIn(parts, loose);
    const kinds = [...new Set(all.map((slip) => slip.kind))];
    const slips = all.filter((slip) => slip.kind === kinds[kind % kinds.length]);
    // Beside a string or text, a slip may well be another valid command.
    fc.pre(slips.length > 0 && !loose);
    const { text } = slips[which % slips.length];
    const { value, report } = parser.parse(text, context);
    const about = `${parser.usage()}\n${textOf(parts)}\n${text}\n${report?.fixed}\n`;
    if (value) expect(value, about).toEqual(values);
    if (report?.fixed !== undefined) expect(parser.parse(report.fixed, context).value, about).toEqual(values);
  },
);

holds('a damaged command gets a well-formed report, whose correction parses', [plan, damage], (planned, blows) => {
  const { parser, parts } = commandOf(planned);
  const text = damaged(textOf(parts), blows);
  const result = parser.parse(text, context);
  if (result.ok) return;
  expectWellFormed(result.report, text);
  if (result.report.fixed !== undefined) expect(parser.parse(result.report.fixed, context).ok).toBe(true);
});

holds('types that answer late give the same values and reports', [plan, damage], async (planned, blows) => {
  const prompt = commandOf(planned, (type) => type.refine(() => true));
  const late = commandOf(planned, (type) => type.refine(async () => true));
  const text = damaged(textOf(prompt.parts), blows);
  expect(await late.parser.parseAsync(text, context), text).toEqual(prompt.parser.parse(text, context));
});

holds(
  'repairs make no request twice, and none past the limit',
  [plan, damage, fc.integer({ min: 1, max: 25 })],
  async (planned, blows, lookups) => {
    const { parser, parts } = commandOf(planned);
    const all = [...memoryDirectory({ members }).members.known()];
    const asked = [];
    const search = async (start) => {
      asked.push(start);
      return all.filter(({ names: [name] }) => name.toLowerCase().startsWith(start.toLowerCase()));
    };
    const directory = { ...context.directory, members: { known: () => [], search } };
    await parser.parseAsync(damaged(textOf(parts), blows), { directory, limits: { lookups } });
    expect(asked.length).toBeLessThanOrEqual(lookups);
    expect(asked).toEqual([...new Set(asked)]);
  },
);

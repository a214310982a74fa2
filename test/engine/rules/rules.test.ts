import { readFileSync } from 'node:fs';
import { memoryDirectory } from 'argspan';
import { describe, expect, it } from 'vitest';
import { INSIDE } from '../../../src/commands/definition.js';
import { Conversions } from '../../../src/engine/input/conversions.js';
import { Input } from '../../../src/engine/input/input.js';
import { Match } from '../../../src/engine/match.js';
import { RULES } from '../../../src/engine/rules/rules.js';
import { rulebookOf } from '../../../src/engine/search/questions.js';
import { saidOf } from '../../../src/engine/understood.js';
import { Scope } from '../../../src/types/contract/scope.js';
import { parserOf } from './usage-parser.js';

const members = ['Bob', 'Ann', 'Sam', 'Sam Smith', 'Tom'].map((displayName, index) => ({
  id: `10000000000000000${index}`,
  displayName,
}));
const called = (name) => members.find(({ displayName }) => displayName === name);

/** What an example comes to under some rules, or else under those that concern its grammar, in the form that the example states. */
function resultOf({ parser, input, offers, repliesTo, locale }, rules) {
  const scope = new Scope({
    directory: memoryDirectory({ members }),
    author: called('Tom'),
    repliedTo: repliesTo && { id: '1', author: called(repliesTo) },
    now: new Date('2030-06-05T12:00Z'),
    locale,
  });
  const grammar = parserOf(parser)[INSIDE];
  const matched = new Match(
    grammar,
    new Input(input),
    new Conversions(scope),
    'correction',
    undefined,
    rules && rulebookOf(rules),
  ).run();
  // Some versions of Intl put a comma after a weekday.
  if (matched.ok) return { gives: saidOf(matched, scope).map((said) => said?.replace(/(?<=day),/, '') ?? '-') };
  const { diagnostics, fixed, choices } = matched.report;
  return { gives: diagnostics[0].code, offers: offers && (choices ?? [fixed]) };
}

describe.each(RULES)('the rule $name', (rule) => {
  const { gives, offers } = rule.example;

  it('gives its example', () => expect(resultOf(rule.example)).toEqual({ gives, offers }));

  it('is what decides its example', () => {
    const others = RULES.filter((each) => each !== rule);
    expect(resultOf(rule.example, others)).not.toEqual({ gives, offers });
  });
});

it('has each rule once, under a name of its own', () =>
  expect(new Set(RULES.map(({ name }) => name)).size).toBe(RULES.length));

it('lists the rules in the manual', async () => {
  const code = (text) => `\`${text.replaceAll('|', '\\|')}\``;
  const rows = RULES.map(({ name, says, example: { parser, input, gives, offers, repliesTo } }) => {
    const result = offers
      ? `offers ${offers.map(code).join(' or ')}`
      : Array.isArray(gives)
        ? `gives ${gives.map(code).join(', ')}`
        : 'is reported';
    return `| ${name} | ${says} | For ${code(parser)}, ${code(input)}${repliesTo ? ` in reply to ${repliesTo}` : ''} ${result} |`;
  });
  const table = ['| Rule | It says | Example |', '| --- | --- | --- |', ...rows].join('\n');
  const page = readFileSync('docs/architecture.md', 'utf8');
  await expect(page.replace(/^\| Rule \| It says .*(?:\n\|.*)*/m, () => table)).toMatchFileSnapshot(
    '../../../docs/architecture.md',
  );
  expect(page).toContain('| Rule | It says ');
});

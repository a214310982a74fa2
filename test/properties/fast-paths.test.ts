// Each short cut, against the same input sent the long way round.
import { inspect } from 'node:util';
import { ArgParser } from 'argspan';
import fc from 'fast-check';
import { expect } from 'vitest';
import { INSIDE } from '../../src/commands/definition.js';
import { Conversions } from '../../src/engine/input/conversions.js';
import { Input } from '../../src/engine/input/input.js';
import { Match } from '../../src/engine/match.js';
import { resultOf } from '../../src/engine/parse.js';
import { RULES } from '../../src/engine/rules/rules.js';
import { rulebookOf } from '../../src/engine/search/questions.js';
import { lex } from '../../src/lexer/lexer.js';
import { Scope } from '../../src/types/contract/scope.js';
import { textOf } from '../support/slips.js';
import * as anything from './arbitraries.js';
import { commandOf, context, damage, damaged, plan } from './commands.js';
import * as defined from './definitions.js';
import { holds } from './holds.js';

const ascii = fc.string({
  unit: fc.constantFrom(...'aaaa1    --=="\'`!<>@#,:\\\n', '```', '<@1>'),
  maxLength: 24,
  size: 'max',
});
const isBare = (name) => name.length === 1;
const asIfAscii = (tokens) => JSON.stringify(tokens).replaceAll('ä', 'a').replaceAll('\u00a0', ' ');

holds(
  'the lexer splits ASCII as it does other letters and spaces',
  [ascii, fc.boolean()],
  (text, bare) => {
    const split = (input) => asIfAscii(lex(input, undefined, 0, bare ? isBare : undefined));
    expect(split(text.replaceAll('a', 'ä'))).toBe(split(text));
    expect(split(text.replaceAll(' ', '\u00a0'))).toBe(split(text));
  },
  3000,
);

/** A result, without the letter case of the words that it repeats. */
const caseless = (result) => JSON.stringify(result).toLowerCase();

holds(
  'a flag in capitals is read as one that is spelt as declared',
  [plan, damage, fc.boolean()],
  (planned, blows, whole) => {
    const { parser, parts } = commandOf(planned);
    const text = damaged(textOf(parts), whole ? [] : blows);
    const shouted = text.replace(/(?<=^|\s)(?:--(?:limit|notify|source|quiet|no-quiet)|-[lnsqv])(?=[\s=]|$)/g, (name) =>
      name.toUpperCase(),
    );
    expect(caseless(parser.parse(shouted, context))).toBe(caseless(parser.parse(text, context)));
  },
);

const digits = (maxLength) =>
  fc.string({ unit: fc.constantFrom(...'0123456789'), minLength: 1, maxLength, size: 'max' });
const decimal = fc.tuple(digits(17), fc.option(digits(9))).map(([whole, part]) => (part ? `${whole}.${part}` : whole));

holds(
  'a plain decimal gives what the same number with a plus sign gives',
  [decimal, fc.constantFrom('int', 'number'), fc.constantFrom(undefined, 'en', 'de', 'fr')],
  (text, type, locale) => {
    const read = (typed) => new ArgParser().arg('n', type).parse(typed, { locale }).value?.n;
    const signed = read(`+${text}`);
    expect(read(text)).toBe(signed);
    expect(read(`-${text}`)).toBe(signed && -signed);
    if (signed !== undefined && !/\.\d{3}$/.test(text)) expect(signed).toBe(Number(text));
  },
  2000,
);

const oneWord = fc.constantFrom('int', 'number', 'string', 'string', 'word', 'boolean');
const WORDS = '1 1 -2 a a yes true "a" "-n" **1** 1, = -- -s -s -n -n -n=1 -n= -s=no --no-s -S -x n:1 b"'.split(' ');

// A grammar that leaves no choices is read in one pass, unless it has a rule.
holds(
  'one pass over the words gives what the search does',
  [
    fc.array(fc.record({ type: oneWord, optional: fc.boolean() }), { maxLength: 3 }),
    oneWord,
    fc.boolean(),
    fc.array(fc.constantFrom(...WORDS), { maxLength: 5 }),
  ],
  (slots, type, bare, words) => {
    const positional = slots.reduce(
      (built, slot) => built.arg(slot.type, { optional: slot.optional }),
      new ArgParser(),
    );
    const flag = positional.flag('s', 'boolean').finish().flag('n', type);
    const parser = (bare ? flag.bare() : flag).finish();
    expect(parser.parse(words.join(' '))).toEqual(parser.refine(() => true).parse(words.join(' ')));
  },
  3000,
);

const PROSE = '1 2 hours of a a a a "a b" "a a", `a` ** , — \u200b Ann Wendel me 3h 5x \n'.split(' ');
const prose = (words, minLength, maxLength) =>
  fc.array(fc.constantFrom(...words), { minLength, maxLength, size: 'max' }).map((all) => all.join(' '));

// The words far into a last text are not split, unless the grammar has a rule.
holds(
  'a long text in one piece gives what its words do',
  [
    fc.array(fc.record({ type: fc.constantFrom('int', 'string', 'duration', 'member'), optional: fc.boolean() }), {
      maxLength: 2,
    }),
    fc.constantFrom('text', 'longText'),
    prose(PROSE, 0, 4),
    prose(PROSE.slice(0, -1), 5, 100),
    prose(PROSE, 0, 2),
  ],
  (slots, last, ...stretches) => {
    const parser = slots
      .reduce((built, { type, optional }) => built.arg(type, { optional }), new ArgParser())
      .arg(last);
    const text = stretches.join(' ');
    expect(parser.parse(text, context)).toEqual(parser.refine(() => true).parse(text, context));
  },
  400,
);

// A grammar with no rule is spared the checks that follow the search.
holds(
  'a rule that always holds changes nothing',
  [anything.grammar, anything.input, plan],
  (description, text, planned) => {
    fc.pre(description !== 'sentence');
    const { parser, parts } = commandOf(planned);
    for (const [plain, typed, known] of [
      [anything.parserOf(description), text, anything.context],
      [parser, textOf(parts), context],
    ]) {
      expect(plain.refine(() => true).parse(typed, known)).toEqual(plain.parse(typed, known));
    }
  },
);

const ALL_RULES = rulebookOf(RULES);

holds('the rules that concern a grammar give what all the rules do', [defined.definition, damage], (each, blows) => {
  const grammar = defined.parserOf(each)[INSIDE];
  for (const text of [defined.inputOf(each), damaged(defined.inputOf(each), blows)]) {
    const under = (rules) => {
      const conversions = new Conversions(new Scope({ ...defined.context, locale: each.locale }));
      const matched = new Match(grammar, new Input(text), conversions, 'correction', undefined, rules).run();
      return inspect(resultOf(matched), { depth: null });
    };
    expect(under(undefined)).toBe(under(ALL_RULES));
  }
});

import { fold, startingWith } from '../diagnostics/fold.js';
import { isDash } from '../lexer/characters.js';
import { typeable } from '../lexer/quotes.js';
import type { Token } from '../lexer/token.js';
import type { Context } from '../types/contract/context.js';
import type { Converter, Earlier } from '../types/contract/converter.js';
import { Scope, within } from '../types/contract/scope.js';
import { bareName } from './flags/flag-name.js';
import type { Grammar } from './grammar/grammar.js';
import { dashed, type Flag } from './grammar/parameter.js';
import { OverBudget } from './input/budget.js';
import { Conversions } from './input/conversions.js';
import { Input } from './input/input.js';
import { untilSettled } from './input/pending.js';
import { Words } from './input/words.js';
import { Match } from './match.js';
import { tooLong } from './parse.js';
import { rulebookFor } from './rules/rules.js';
import { Descent } from './search/descent.js';
import { Step } from './search/step.js';
import { byName, givenIn } from './values.js';

const LONGEST_VALUE = 20;
/** Each completion of a pattern is tried in the sentence, so a list of ten thousand is cut short. */
const MOST_TRIED = 200;

const prefixOf = (word: Token | undefined) => (word?.kind === 'unclosed' ? word.text.slice(1) : (word?.text ?? ''));

/** Completions for the last word of the input. After a space, that is a new word. `given` is known besides. */
export async function complete(
  grammar: Grammar,
  input: Input,
  context: Context = {},
  given: Earlier = {},
): Promise<string[]> {
  const scope = new Scope(context);
  const { text } = input;
  if (tooLong(text, scope)) return [];
  const end = input.tokens(grammar.isBare).at(-1);
  const last = end?.end === text.length ? end : undefined;
  const head = input.slice(0, last?.start);
  const words = new Words(grammar, head, new Conversions(scope), rulebookFor(grammar));
  const steps = await explore(words);
  const here = steps.filter(({ to }) => to === words.list.length);
  const needsValue = here.length > 0 && here.every(({ outer }) => outer);
  const flags = steps[0]?.ended ? [] : grammar.flags.filter((flag) => hasRoom(flag, words));

  const earlierAt = (step: Step | undefined) => ({
    ...given,
    ...byName(grammar, givenIn(grammar, step?.pieces() ?? [])),
  });

  const isFlag = last?.kind === 'word' && flags.length > 0 && (isDash(last.text.charCodeAt(0)) || last.assigned);
  if (isFlag && last.assigned) {
    const type = grammar.spellings.get(bareName(last))?.flag.type;
    const values = type ? await completions(type, prefixOf(last.assigned), 0, scope, earlierAt(steps[0])) : [];
    return values.map((value) => text.slice(last.start, last.assigned?.start) + value);
  }
  const names = isFlag
    ? flags.filter(({ name }) => fold(name).startsWith(bareName(last))).map(({ name }) => dashed(name))
    : flags.flatMap(({ name, bare, isWord }) =>
        needsValue ? [] : bare ? startingWith(prefixOf(last), [isWord ? name : `${name}=`]) : last ? [] : dashed(name),
      );

  const lists = await Promise.all(steps.map((step) => completionsAt(step, words, prefixOf(last), earlierAt)));
  const values = [...new Set(lists.flat())];
  const fitting = grammar.review ? await thoseThatFit(values.slice(0, MOST_TRIED), words) : values;
  return [...new Set([...fitting, ...names])];
}

/** Every state that the words can lead to, the furthest first. A mistake before the last flag does not hide that flag. */
async function explore(words: Words): Promise<Step[]> {
  const { grammar, list, conversions } = words;
  const reached = async (from: number) => {
    const descent = new Descent(words, () => false).begin(new Step(undefined, undefined, grammar.start, from, 0));
    await untilSettled(() => words.findFlags() && descent.run(), conversions.scope);
    return descent.deadSteps ?? [];
  };
  try {
    const steps = await reached(0);
    const lastFlag = list.findLastIndex((_, index) => words.nameAt(index, false)?.kind === 'flag');
    if (lastFlag > 0 && steps.every(({ to }) => to <= lastFlag))
      steps.push(...(await reached(lastFlag)).filter(({ outer }) => outer));
    return steps.sort((a, b) => b.to - a.to || a.order - b.order);
  } catch (thrown) {
    if (thrown instanceof OverBudget) return [];
    throw thrown;
  }
}

function hasRoom(flag: Flag, words: Words): boolean {
  const names = (index: number) => {
    const name = words.nameAt(index, false);
    return name?.kind === 'flag'
      ? name.flag === flag
      : name?.kind === 'switches' && name.spellings.some((each) => each.flag === flag);
  };
  return flag.max > 1 || flag.repeats || !words.list.some((_, index) => names(index));
}

/** The completions of a step whose value may hold the words from there on, and one more. */
async function completionsAt(
  step: Step,
  words: Words,
  prefix: string,
  earlierAt: (step: Step) => Earlier,
): Promise<string[]> {
  const { node, to, assigned, ended } = step;
  const { length } = words.list;
  const { parameter } = node;
  if (!parameter?.type.complete) return [];
  const { scope } = words.conversions;
  const isInReach =
    to === length || ((assigned || !words.nameAt(to, ended)) && words.runEnd(to, ended, length) === length);
  if (!isInReach) return [];
  const own = words.list.slice(to).map((word, index) => (index === 0 && assigned ? assigned : word).text);
  const typed = [...own, prefix].join(' ');
  // A value of a list starts after the last separator, which may stand inside a word: `ann,wen`.
  const separator = parameter.separators.find((each) => typed.includes(each) && !/\p{L}/u.test(each));
  const value = separator ? typed.slice(typed.lastIndexOf(separator) + separator.length).trimStart() : typed;
  const wordsBefore = separator ? value.split(' ').length - 1 : own.length;
  if (wordsBefore >= Math.min(parameter.type.maxWords, LONGEST_VALUE)) return [];
  const found = await completions(parameter.type, value, wordsBefore, scope, earlierAt(step));
  return found.map((each) => prefix.slice(0, Math.max(0, prefix.length - value.length)) + each);
}

/** Of a value of several words, the completion is what is left to type. A list that is too long in coming is left out. */
async function completions(
  type: Converter,
  typed: string,
  wordsBefore: number,
  scope: Scope,
  earlier: Earlier,
): Promise<string[]> {
  const values = await within(
    scope.limits.typeTimeout,
    Promise.resolve(type.complete?.(typed, scope, earlier) ?? []),
    () => [],
  );
  if (wordsBefore === 0) return values.map((value) => typeable(value, type.maxWords));
  return startingWith(typed, values).map((value) => value.split(/\s+/).slice(wordsBefore).join(' '));
}

/** A pattern's review may refuse what a word's own type takes, such as `on sink` where it is `in sink`. */
async function thoseThatFit(values: readonly string[], { grammar, input, conversions }: Words): Promise<string[]> {
  const fitting: string[] = [];
  for (const value of values) {
    const longer = new Input(input.text + value, input.marks);
    const match = new Match(grammar, longer, new Conversions(conversions.scope), 'diagnostics');
    const matched = await untilSettled(() => match.run(), conversions.scope);
    const isRefused = (code: string, spanned: boolean) =>
      code === 'not_allowed' || (code === 'expected_word' && spanned);
    const diagnostics = matched.ok ? [] : matched.report.diagnostics;
    if (!diagnostics.some(({ code, labels: [label] }) => isRefused(code, label?.span.start !== label?.span.end)))
      fitting.push(value);
  }
  return fitting;
}

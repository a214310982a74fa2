import { fold, startingWith } from '../diagnostics/fold.js';
import { isDash } from '../lexer/characters.js';
import { lex } from '../lexer/lexer.js';
import type { Token } from '../lexer/token.js';
import type { Context } from '../types/contract/context.js';
import type { Converter } from '../types/contract/converter.js';
import { Scope } from '../types/contract/scope.js';
import { bareName } from './flags/flag-name.js';
import { FlagReader } from './flags/flag-reader.js';
import { dashed, type Grammar } from './grammar/grammar.js';
import { Conversions } from './input/conversions.js';
import { Words } from './input/words.js';
import { tooLong, untilSettled } from './parse.js';
import { typeable } from './report/explain.js';
import { OverBudget, Search } from './search/search.js';

/** A type whose value may hold the last word, and the words of that value that come before it. */
interface Opening {
  type: Converter;
  before: readonly Token[];
}

/** Candidates for the last word of the input. After a space, that is a new word. */
export async function complete(grammar: Grammar, input: string, context: Context = {}): Promise<string[]> {
  const scope = new Scope(context);
  if (tooLong(input, scope)) return [];
  const tokens = lex(input);
  const last = tokens.at(-1)?.end === input.length ? tokens.pop() : undefined;
  const prefix = prefixOf(last);

  const conversions = new Conversions(input, scope, tokens.length);
  const flags = grammar.flags.length > 0 ? new FlagReader(grammar, tokens, conversions, undefined) : undefined;
  await untilSettled(() => flags?.read());
  const unused = flags?.ended
    ? []
    : grammar.flags.filter((flag) => (flags?.uses[flag.position]?.count ?? 0) < flag.max);
  const names = unused.map(({ name }) => dashed(name));

  if (last?.kind === 'word' && isDash(prefix.charCodeAt(0)) && names.length > 0) {
    const type = grammar.spellings.get(bareName(last))?.flag.type;
    if (!last.assigned) return names.filter((name) => fold(name.replace(/^--?/, '')).startsWith(bareName(last)));
    const values = type ? await candidates({ type, before: [] }, prefixOf(last.assigned), scope) : [];
    return values.map((value) => input.slice(last.start, last.assigned?.start) + value);
  }

  const words = flags?.words ?? new Words(tokens);
  const hungry = flags?.hungry;
  const onlyFlag = hungry !== undefined && hungry.count < hungry.flag.min;
  const openings = onlyFlag ? [] : await positionalOpenings(grammar, words, conversions);
  if (hungry) openings.unshift({ type: hungry.flag.type, before: [] });
  const values = await Promise.all(openings.map((opening) => candidates(opening, prefix, scope)));
  return [...new Set([...values.flat(), ...(last || onlyFlag ? [] : names)])];
}

const prefixOf = (word: Token | undefined) => (word?.kind === 'unclosed' ? word.text.slice(1) : (word?.text ?? ''));

async function positionalOpenings(grammar: Grammar, words: Words, conversions: Conversions): Promise<Opening[]> {
  const { list } = words;
  const search = new Search(grammar, words, conversions, undefined);
  await untilSettled(() => search.run()).catch((thrown) => {
    if (!(thrown instanceof OverBudget)) throw thrown;
  });
  const steps = (search.stuck ?? []).toSorted((a, b) => b.to - a.to || a.order - b.order);
  return steps.flatMap(({ node: { parameter }, to }) => {
    const open = parameter?.type.complete && list.length - to < Math.min(parameter.type.maxWords, 20);
    return open ? [{ type: parameter.type, before: list.slice(to) }] : [];
  });
}

/** Of a value of several words, the candidate is what is left to type. */
async function candidates({ type, before }: Opening, prefix: string, scope: Scope): Promise<string[]> {
  const typed = [...before.map(({ text }) => text), prefix].join(' ');
  const values = (await type.complete?.(typed, scope)) ?? [];
  if (before.length === 0) return values.map((value) => typeable(value, type.maxWords));
  return startingWith(typed, values).map((value) => value.split(/\s+/).slice(before.length).join(' '));
}

import type { Grammar } from '../engine/grammar/grammar.js';
import { dashed, isSwitch, mayBeLeftOut, type Parameter } from '../engine/grammar/parameter.js';
import { Conversions } from '../engine/input/conversions.js';
import { Input } from '../engine/input/input.js';
import { untilSettled } from '../engine/input/pending.js';
import { Words } from '../engine/input/words.js';
import { rulebookFor } from '../engine/rules/rules.js';
import { Search } from '../engine/search/search.js';
import { typeable } from '../lexer/quotes.js';
import type { Context } from '../types/contract/context.js';
import type { Converter } from '../types/contract/converter.js';
import { Refusal } from '../types/contract/refusal.js';
import { Scope } from '../types/contract/scope.js';

/** A mention of the first one that the directory has of a type's kind. */
function mentionsFor({ searches, native }: Converter, { directory }: Context): string[] {
  const kinds = {
    user: ['@', directory?.members],
    role: ['@&', directory?.roles],
    channel: ['#', directory?.channels],
  } as const;
  const [sigil, roster] = searches && native && native.kind in kinds ? kinds[native.kind as keyof typeof kinds] : [];
  const [entry] = roster?.known() ?? [];
  return entry ? [`<${sigil}${entry.id}>`] : [];
}

/** The numbers at and just past a type's bounds, where another type may differ from it. */
export const edgesOf = ({ native }: Converter): string[] =>
  native?.kind === 'int' || native?.kind === 'number'
    ? [native.min, native.max].flatMap((bound) =>
        bound === undefined ? [] : [bound - 1, bound, bound + 1].map(String),
      )
    : [];

/** Words that types take, and sentences that grammars take. */
export class Samples {
  constructor(readonly context: Context) {}

  async takes(type: Converter, text: string): Promise<boolean> {
    const scope = new Scope(this.context);
    const conversions = new Conversions(scope);
    const words = new Input(text).tokens();
    const [first] = words;
    if (!first || words.length > type.maxWords) return false;
    const convert = () => conversions.convert(type, first, words.length > 1 ? text : first.text, words.length);
    return !((await untilSettled(convert, scope)) instanceof Refusal);
  }

  /** The examples that a type takes as it is set up, with those of `more`. */
  async of(type: Converter, more: readonly string[] = []): Promise<string[]> {
    const own = [type, ...(type.members ?? [])].flatMap((each) => [
      ...mentionsFor(each, this.context),
      ...edgesOf(each),
    ]);
    const all = [
      ...new Set([
        ...type.examples.map((example) => (type.maxWords === 1 && type.catchAll ? typeable(example, 1) : example)),
        ...own,
        ...more,
      ]),
    ];
    const taken = await Promise.all(all.map((example) => this.takes(type, example)));
    return all.filter((_, index) => taken[index]);
  }

  /** Each example of each parameter that is `typed`, in a sentence, and in each place where it may stand. There are none if one has no example. */
  async sentences(
    grammar: Grammar,
    typed: (parameter: Parameter) => boolean,
    more: readonly string[] = [],
  ): Promise<string[]> {
    const all = [...(grammar.elements as readonly Parameter[]), ...grammar.flags];
    const parameters = all.filter((each) => typed(each) && !each.type.attached);
    const examples = await Promise.all(parameters.map(({ type }) => this.of(type, more)));
    if (examples.some(({ length }) => length === 0)) return [];
    const written = (parameter: Parameter, example: string) => {
      const values = Array(Math.max(parameter.min, 1))
        .fill(example)
        .join(parameter.type.free ? '\n' : ' ');
      if (parameter.kind !== 'flag') return values;
      return isSwitch(parameter) ? dashed(parameter.name ?? '') : `${dashed(parameter.name ?? '')} ${values}`;
    };
    const rounds = Array.from({ length: Math.max(1, ...examples.map(({ length }) => length)) }, (_, round) =>
      parameters.map((parameter, index) => written(parameter, examples[index]?.[round] ?? examples[index]?.[0] ?? '')),
    );
    const moved = (parts: string[], from: number) =>
      parts.map((_, to) => parts.toSpliced(from, 1).toSpliced(to, 0, parts[from] as string));
    const orders = (parts: string[]) => [
      parts,
      ...parameters.flatMap(({ anywhere }, index) => (anywhere ? moved(parts, index) : [])),
    ];
    return [...new Set(rounds.flatMap(orders).map((parts) => parts.join(' ')))];
  }

  /** The parameters that get words of a sentence, if it has a reading with no mistake. */
  async readersOf(grammar: Grammar, sentence: string): Promise<Set<Parameter | undefined> | undefined> {
    const scope = new Scope(this.context);
    const words = new Words(grammar, new Input(sentence), new Conversions(scope), rulebookFor(grammar));
    await untilSettled(() => words.findFlags(), scope);
    const search = new Search(words, false);
    const reading = await untilSettled(() => search.run(), scope);
    return reading && new Set(reading.pieces.map(({ parameter }) => parameter));
  }
}

export const isRequired = (parameter: Parameter): boolean => !mayBeLeftOut(parameter);

import { DefinitionError } from '../../diagnostics/errors.js';
import { fold, startingWith } from '../../diagnostics/fold.js';
import { inDigits, numberWords } from '../../time/number-words.js';
import { sharesIn } from '../../vocabulary/amounts.js';
import { asciiDigits, inFull, product, readNumeral, scaled, sum, truncated } from '../../vocabulary/numerals.js';
import { sayNumber } from '../../vocabulary/saying.js';
import { powersOf } from '../../vocabulary/scales.js';
import { type Awaitable, andThen } from '../contract/awaitable.js';
import type { Context } from '../contract/context.js';
import { Converter, type Parts, type ValueType } from '../contract/converter.js';
import { attempt } from '../contract/derived.js';
import { checkBounds } from '../contract/quantifier.js';
import { ambiguous, type Failure, Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';
import { doubtAmount } from './amount-doubts.js';
import { type Counted, MOST_WORDS_WITH_UNITS, Units } from './amount-units.js';
import { notANumber } from './like-a-number.js';
import { missedWords } from './missed-words.js';
import {
  type Bounds,
  examplesWithin,
  intFrom,
  listType,
  NUMBER_FACTS,
  notWhole,
  numberFrom,
  shownWithin,
  TOO_LARGE,
  withinBounds,
} from './number.js';

export interface AmountOptions extends Bounds<number> {
  /** Refuses a fraction. A share such as `half` is rounded down. */
  whole?: boolean;
  /** What `all`, `half` and `50%` are shares of, such as a balance. It is asked only when one of them is typed. */
  of?: (context: Context) => number | Failure | PromiseLike<number | Failure>;
  /** Units of your own, by what each is worth. With `{ gp: 100, sp: 10 }`, `5gp 3sp` is 530. */
  units?: Readonly<Record<string, number>>;
}

/** A cent is no unit of currency like the others: `50¢` is not 50. */
const CURRENCY = /^([+-]?)(?![¢￠])\p{Sc} ?(?=[\d.,+-])|(?<=[\da-z]) ?(?![¢￠])\p{Sc}$/iu;
const SCALED = /^(.*\d) ?([\p{L}\p{M}]+)$/u;
const AROUND_NUMERAL = /^(\p{Sc}?)(?=[\d.,]*o)([\d.,o]+)([kmb%\p{Sc}]?)$/iu;
const PER_CENT = /^(.*\d) ?[%％]$/;

/** The words for a share, such as `half`, in the form that `missedWords` takes. */
const shareWords = ({ context }: Scope) => new Map([...sharesIn(context).keys()].map((word) => [word, word]));

/** What is typed, apart from any share: `10k`, `$5`, `2.5 million`. */
function decimalsOf(text: string, whole: boolean, scope: Scope): string[] {
  const bare = text.replace(CURRENCY, '$1');
  const [, numeral = '', scale = ''] = SCALED.exec(bare) ?? [];
  const inScale = (power: number) => readNumeral(numeral, 'any', scope).map((decimal) => scaled(decimal, power));
  const powers = powersOf(scale, scope);
  if (powers.length > 0) return powers.flatMap(inScale);
  // Money does not have three decimals, so `$1,000` is read as a whole number would be.
  return readNumeral(bare, whole || bare !== text ? 'whole' : 'any', scope);
}

function percentagesOf(text: string, scope: Scope): string[] {
  const share = sharesIn(scope.context).get(fold(text));
  return share === undefined ? readNumeral(PER_CENT.exec(text)?.[1] ?? '', 'any', scope) : [String(share)];
}

function totalFrom(of: NonNullable<AmountOptions['of']>, scope: Scope): Awaitable<number | Refusal> {
  const checked = (total: unknown) => {
    // The word was a share for sure, so it must not be passed on as text.
    if (total instanceof Refusal) return total.raisedTo('whole');
    if (typeof total === 'number' && Number.isFinite(total)) return total;
    throw new DefinitionError(`The function 'of' of amount gave ${String(total)}. It must give a finite number.`);
  };
  return scope.load(of, () =>
    andThen<unknown, number | Refusal>(
      attempt(() => of(scope.context)),
      checked,
    ),
  );
}

/**
 * A number as people type money: also `10k`, `2.5m`, `$5` and `5€`.
 *
 * @example
 * types.amount({ min: 1, whole: true, of: ({ author }) => balanceOf(author) });
 */
export function amount({ min, max, whole = false, of, units: sizes }: AmountOptions = {}): ValueType<number> {
  checkBounds('amount', min, max);
  if (of !== undefined && typeof of !== 'function') {
    throw new DefinitionError("The option 'of' of amount must be a function: types.amount({ of: () => 100 }).");
  }
  const units = sizes === undefined ? undefined : new Units(sizes);
  const typical = { '250': 250, ...(units ? Object.fromEntries([units.example]) : { '10k': 10_000 }) };
  const shown = [...shownWithin({ min, max }, whole, typical), ...(of ? [...sharesIn({}).keys()] : [])];
  const fraction = notWhole(shown);
  const bounded = withinBounds<number>({ min, max });

  const share = (percentage: string, total: number | Refusal) => {
    if (total instanceof Refusal) return total;
    const exact = scaled(product(percentage, String(total)), -2);
    const value = Number(exact) + 0;
    if (!Number.isFinite(value)) return TOO_LARGE;
    return bounded(whole ? intFrom(truncated(exact), fraction) : value);
  };
  const fromUnits = (counted: readonly Counted[], scope: Scope): number | Refusal => {
    const worths = counted.map(({ count, size }) =>
      decimalsOf(count, false, scope).map((each) => product(each, String(size))),
    );
    if (worths.some(({ length }) => length === 0)) return unlike(shown, { sure: 'whole' });
    // `1,000gp` has two meanings, as `1,000` does.
    const [first, last] = [0, -1].map((at) => worths.map((all) => all.at(at) as string).reduce(sum)) as [
      string,
      string,
    ];
    if (first !== last) return ambiguous([inFull(first), inFull(last)]);
    const value = bounded(whole ? intFrom(first, fraction) : numberFrom(first));
    return value instanceof Refusal ? value.raisedTo('understood') : value;
  };
  const read = (text: string, scope: Scope): Awaitable<number | Refusal> => {
    const typed = inDigits(text, scope) ?? asciiDigits(text).replace(/\s+/g, ' ');
    const counted = units?.partsOf(typed);
    if (counted) return fromUnits(counted, scope);
    const meant = units?.mended(typed) ?? [];
    if (meant.length > 0) return unlike(shown, { suggestWeakly: () => meant });
    const percentages = of ? percentagesOf(typed, scope) : [];
    const [decimal, other] = percentages.length > 0 ? percentages : decimalsOf(typed, whole, scope);
    if (decimal === undefined) {
      if (/\p{N}/u.test(typed)) return notAnAmount(typed, scope, shown);
      return unlike(shown, of && missedWords(fold(typed), shareWords(scope)));
    }
    const unit = percentages.length > 0 ? '%' : '';
    if (other !== undefined) return ambiguous([decimal, other].map((each) => inFull(each) + unit));
    if (of && unit) return andThen(totalFrom(of, scope), (total) => share(decimal, total));
    return bounded(whole ? intFrom(decimal, fraction) : numberFrom(decimal));
  };
  const parts = {
    name: 'amount',
    read,
    numeric: true,
    maxWords: units ? MOST_WORDS_WITH_UNITS : 1,
    indivisible: units !== undefined,
    wordLimit: (scope, first, ahead) =>
      units?.wordsAtStart(ahead(MOST_WORDS_WITH_UNITS)) || numberWords(scope, first, ahead),
    facts: {
      ...NUMBER_FACTS,
      doubt: (around, scope) => doubtAmount(around, scope) ?? units?.doubt(around, scope),
      say: (value, scope) => units?.said(value, (count) => sayNumber(count, scope)) ?? sayNumber(value, scope),
    },
    hint: (m) => m.tryLike(shown),
    complete: of && ((prefix, { context }) => startingWith(prefix, sharesIn(context).keys())),
    spell: String,
    examples: examplesWithin({ min, max }, whole, { ...typical, $5: 5 }),
  } satisfies Parts<number>;
  // It has no `native`: a platform's own field for numbers would refuse `10k` and `all`.
  return new Converter<number>({ ...parts, inList: listType(parts) });
}

/** A letter for a digit may stand within a currency's sign and a scale, which the correction keeps: `$1o0`, `1ok`. */
function notAnAmount(text: string, scope: Scope, examples: readonly string[]): Refusal {
  const [, start = '', numeral = '', end = ''] = AROUND_NUMERAL.exec(text) ?? [];
  const { reason, suggestions } = notANumber(numeral || text, 'any', scope, examples);
  return unlike(examples, { sure: reason.sure, suggest: () => suggestions.map((each) => start + each + end) });
}

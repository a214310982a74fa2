import type { Locale } from '../../vocabulary/locale.js';
import type { UnitWord } from '../../vocabulary/roles.js';
import { HOUR, MINUTE, SECOND } from '../../vocabulary/units.js';
import { type Define, Either, type Found } from './chart.js';
import type { Part, Span } from './symbols.js';
import { has, isSymbol, type Tags, type Term } from './tags.js';

const STOPWATCH = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;
const ON_A_STOPWATCH = [HOUR, MINUTE, SECOND];

export function part(times: number, { count, size, direction }: UnitWord, first: Term, last: Term): Part {
  const isCompact = has(first, 'figure') && (last.joined || last === first);
  const isCountedByWord = has(first, 'article') || (has(first, 'number') && times === 1);
  return { count: times * count, size, direction, start: first.start, end: last.end, isCompact, isCountedByWord };
}

/** A unit with no number is a length only beside another word: `day care` has none. */
export const isLoneUnit = ({ first, last }: Found<unknown>): boolean => first === last && has(first, 'single');

/** Where a language has no articles, `через час` says "in an hour". `in day care` does not. */
export const isCounted = (found: Found<unknown>, locale: Locale): boolean => !locale.hasArticles || !isLoneUnit(found);

export function lengths(rule: Define): void {
  // 2 days, 2 more days, 30-minutes
  rule('measured', 'count dash? hedge* unit', ([count, dash, hedge, unit], { tags }) => {
    if (dash && !(dash.first.joined && dash.first.text === '-' && (hedge ?? unit).first.joined)) return false;
    if (has(unit.first, 'single')) return part(count.value, unit.value, count.first, unit.last);
    const [typed, isShort] = [tags.typed(count.first, count.last), isSymbol(unit.first)];
    // `1/2 days` may be one or two.
    const times = /^\d\/\d$/.test(typed) && !isShort ? Number.NaN : count.value;
    return (!isShort || /[\d¼-¾]/.test(typed)) && part(times, unit.value, count.first, unit.last);
  });
  rule('measured', 'unitFirst count', ([unit, count]) => part(count.value, unit.value, unit.first, count.last));
  rule('measured', 'measure', ([{ value, first }]) => part(1, value, first, first));
  // (for the next) hour, (через) час, минут 5
  rule('measured', 'unit count?', ([{ value, first }, count]) => {
    return has(first, count ? 'inverted' : 'single') && part(count?.value ?? 1, value, first, count?.last ?? first);
  });

  rule('length', 'measured', ([{ value }]) => [value]);
  // `a year and a day`, but not `2 days a second offence` or `min 5 days`
  rule('length', 'measured and* length', ([lead, and, rest]) => {
    // A unit that is said twice is a slip, which gets its report. More often than that, it is a list.
    const isList = rest.value.filter(({ size }) => size === lead.value.size).length > 1;
    const goesOn = !isList && !has(rest.first, 'single') && (and !== undefined || !has(rest.first, 'article'));
    return (
      goesOn && !(isLoneUnit(lead) && lead.value.size <= (rest.value[0] as Part).size) && [lead.value, ...rest.value]
    );
  });
  // an hour and a half, 1時間半
  rule('length', 'measured and? share', ([{ value }, and, share]) => {
    const isShareOfUnit = (and !== undefined || share.first.joined) && share.value < 1 && !has(share.first, 'figure');
    return isShareOfUnit && [{ ...value, count: value.count + share.value, end: share.last.end }];
  });
  // 1h30, in a language that writes its clock so too
  rule('length', 'measured numeral', ([{ value, last }, { first }]) => {
    const isOneTime = has(last, 'hourMark') && value.size === HOUR && first.joined && /^[0-5]\d$/.test(first.text);
    return isOneTime && [value, part(Number(first.text), { count: 1, size: MINUTE }, first, first)];
  });

  rule('span', 'plus? hedge* length hedgeAfter?', ([plus, hedge, length]) => {
    const isWhole = !isLoneUnit(length) || has(length.first, 'alone');
    return isWhole && (!plus || (hedge ?? length).first.joined) && { parts: length.value, lead: plus && 'ahead' };
  });
  for (const lead of ['lasting', 'ahead'] as const) {
    rule('span', `hedge? ${lead} hedge* length hedgeAfter?`, ([, { first }, , length], { tags }) => {
      // A phrase has its article in it: `for the next hour`.
      return (first.text.includes(' ') || isCounted(length, tags.locale)) && { parts: length.value, lead };
    });
    // минут через 10
    rule('span', `unit ${lead} count`, ([{ value, first }, , count]) => {
      return has(first, 'inverted') && { parts: [part(count.value, value, first, count.last)], lead };
    });
  }
  // 1:30:00, and 1:30, which does not say what it counts
  rule('span', 'lasting? digital', ([lead, digits], { tags }) => onStopwatch(digits, lead && 'lasting', tags));
  rule('span', 'ahead digital', ([, digits], { tags }) => onStopwatch(digits, 'ahead', tags));
}

function onStopwatch({ first, to }: Found<true>, lead: Span['lead'], tags: Tags): Either<Span> | undefined {
  if (tags.at(to)?.joined && has(tags.at(to), 'meridiem')) return undefined;
  const counts = STOPWATCH.exec(first.text)?.slice(1).filter(Boolean).map(Number);
  const partsIn = (sizes: number[]) =>
    counts?.map((count, at) => part(count, { count: 1, size: sizes[at] ?? 0 }, first, first)) ?? [];
  const ways = counts?.length === 2 ? [ON_A_STOPWATCH, ON_A_STOPWATCH.slice(1)] : [ON_A_STOPWATCH];
  return counts && new Either(ways.map((sizes) => ({ parts: partsIn(sizes), lead })));
}

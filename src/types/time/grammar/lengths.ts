import { HOUR, MINUTE, SECOND } from '../units.js';
import type { UnitWord } from '../words/roles.js';
import { has, isSymbol, type Term } from '../words/tags.js';
import { type Define, Either } from './chart.js';
import type { Part } from './symbols.js';

const STOPWATCH = /^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/;
const ON_A_STOPWATCH = [HOUR, MINUTE, SECOND];

export function part(times: number, { count, size, direction }: UnitWord, first: Term, last: Term): Part {
  const isCompact = has(first, 'figure') && (last.joined || last === first);
  const isCasual = has(first, 'article') || (has(first, 'number') && times === 1);
  return { count: times * count, size, direction, start: first.start, end: last.end, isCompact, isCasual };
}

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

  rule('length', 'measured', ([{ value }]) => [value]);
  // `a year and a day`, but not `2 days a second offence`
  rule('length', 'measured and* length', ([{ value }, and, rest]) => {
    return (and !== undefined || !has(rest.first, 'article')) && [value, ...rest.value];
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

  rule('span', 'plus? hedge* length hedgeAfter?', ([plus, hedge, { value, first }]) => {
    return (!plus || (hedge?.first ?? first).joined) && { parts: value, isLed: false };
  });
  for (const lead of ['lasting', 'ahead'] as const) {
    rule('span', `${lead} hedge* length hedgeAfter?`, ([, , { value }]) => ({ parts: value, isLed: true }));
    // for the next hour and a half, на неделю
    rule('span', `${lead} unit and? share?`, ([, { value, first }, and, share]) => {
      const isOne = has(first, 'single') && (and === undefined) === (share === undefined);
      return isOne && { parts: [part(1 + (share?.value ?? 0), value, first, share?.last ?? first)], isLed: true };
    });
  }
  // 1:30:00, and 1:30, which does not say what it counts
  rule('span', 'lasting? digital', ([lead, { first }]) => {
    const counts = STOPWATCH.exec(first.text)?.slice(1).filter(Boolean).map(Number);
    const partsIn = (sizes: number[]) =>
      counts?.map((count, at) => part(count, { count: 1, size: sizes[at] ?? 0 }, first, first)) ?? [];
    const ways = counts?.length === 2 ? [ON_A_STOPWATCH, ON_A_STOPWATCH.slice(1)] : [ON_A_STOPWATCH];
    return counts && new Either(ways.map((sizes) => ({ parts: partsIn(sizes), isLed: lead !== undefined })));
  });
}

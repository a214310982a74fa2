import type { Direction, Measure } from '../../vocabulary/roles.js';
import { DAY, HOUR, LAST_SMALL_HOUR, WEEK } from '../../vocabulary/units.js';
import type { Define, Found } from './chart.js';
import { alone } from './days.js';
import { isCounted, isLoneUnit, part } from './lengths.js';
import type { Part, Said, Shift, Slots } from './symbols.js';
import { has, type Term } from './tags.js';

const JOINTS = ['link', 'until', 'at', 'hedgeAfter'] as const;

const shift = (parts: readonly Part[], direction?: Direction): Said => ({ slots: { shift: { parts, direction } } });

/** `next week` is a week from now. */
function leap(times: number, unit: Measure, term: Term): Shift {
  return { parts: [part(Math.abs(times), unit, term, term)], direction: times < 0 ? -1 : 1 };
}

const leapOf = (which: Found<number>, unit: Found<Measure>): Shift | false =>
  unit.value.size > DAY && unit.cost === 0 && isLoneUnit(unit) && leap(which.value, unit.value, unit.first);

export const namesDay = ({ day, weekday, date, period }: Slots): boolean =>
  (day ?? weekday ?? date ?? period) !== undefined;
export const namesTime = ({ clock, part, meridiem }: Slots): boolean => (clock ?? part ?? meridiem) !== undefined;
export const hasDay = (slots: Slots): boolean => namesDay(slots) || slots.shift !== undefined;
export const isOnlyDate = (slots: Slots): boolean => Object.keys(slots).join() === 'date';
/** `now` needs nothing more, and nor does `in 2h`. `in 2 days` leaves the time open. */
export const isComplete = ({ instant, shift }: Slots): boolean =>
  instant !== undefined || shift?.parts.some(({ size }) => size < DAY) === true;

/** The slots of both, unless one is said twice. */
function together(first: Found<Said>, joint: Found<true> | undefined, rest: Found<Said>): Said | undefined {
  const [a, b] = [first.value, rest.value];
  for (const key in b.slots) if (key in a.slots) return undefined;
  // `tomorrow 5pm weekend plans`: only a weekday can pick a day of a period.
  const hasPeriod = (a.slots.period ?? b.slots.period) !== undefined;
  if (hasPeriod && (a.slots.day ?? b.slots.day ?? a.slots.date ?? b.slots.date) !== undefined) return undefined;
  // `9am morning run`: the time is complete without the weak word.
  const hasHalf = a.slots.meridiem || (a.slots.clock?.hour ?? 0) > 12;
  if (hasHalf && !joint && b.slots.part && rest.first.senses.get('part')?.[0]?.cost) return undefined;
  // `17:00 so geht das`: a common word is no weekday, unless it has a capital.
  if (b.isLoose && !joint && has(rest.first, 'everyday') && /^\p{Ll}+$/u.test(rest.first.text)) return undefined;
  // `tomorrow 2nd warning`: an ordinal is a date only after a link, a weekday or a month's `next`.
  const mayBeDate = joint || a.slots.weekday || a.slots.shift;
  if (!mayBeDate && (has(rest.first, 'ordinal') || b.isLoose) && b.slots.date && !b.slots.month) return undefined;
  // `17 del 11` and `20 next month` begin with a day, and not with an hour.
  if (a.isLoose && a.slots.clock && (b.slots.date || b.slots.shift)) return undefined;
  // A link shows that a weak word belongs: `5pm on sat`, but `5pm for first aid`.
  const isLinked = (joint && !has(rest.first, 'ordinal')) || a.slots.weekday;
  const isBound = isLinked && standsWithLink(b.slots) && b.tail === rest.first.start;
  const tail = isBound ? undefined : b.tail === rest.first.start && joint ? joint.first.start : b.tail;
  const slots = Object.assign({}, a.slots, b.slots);
  return isComplete(slots) ? undefined : { slots, isLoose: Boolean(a.isLoose && b.isLoose), head: a.head, tail };
}

/** Whether some loose words make a moment once a link leads to them: `on sat`, `the 27th`, but not `on 5`. */
const standsWithLink = ({ weekday, date }: Slots) => weekday !== undefined || date !== undefined;

/** The start of a closing word, if it could belong to the text. `5pm sharp` is a time, but `tomorrow sharp` is not. */
function looseClosing({ first, cost }: Found<true>, { clock, shift }: Slots): number | undefined {
  const isOneWord = !first.joined && !first.text.includes(' ');
  return isOneWord && (cost > 0 || !(clock || shift)) ? first.start : undefined;
}

function shifts(rule: Define): void {
  // in 2 days, +2d, vor 2 Tagen, 2 days later, 2 days ago, неделю назад, 3 napja
  rule('slot', 'span', ([{ value }]) => value.lead === 'ahead' && shift(value.parts, 1));
  rule('slot', 'back hedge* length', ([, , { value }]) => shift(value, -1));
  rule('slot', 'ahead? hedge* length hedgeAfter? later', ([, , length], { tags }) => {
    return isCounted(length, tags.locale) && shift(length.value, 1);
  });
  // A weak word may begin the text: `10m back exercises`.
  rule('slot', 'back? hedge* length hedgeAfter? ago', ([, , length, , { first, cost }], { tags }) => {
    return isCounted(length, tags.locale) && { ...shift(length.value, -1), tail: cost > 0 ? first.start : undefined };
  });
  rule('slot', 'length', ([{ value }]) => value.at(-1)?.direction && shift(value, value.at(-1)?.direction));
  // 来週, next week, la semaine prochaine
  rule('leap', 'step', ([{ value, first }]) => leap(value.count, { count: 1, size: value.size }, first));
  rule('leap', 'which link? unit', ([which, , unit]) => leapOf(which, unit));
  rule('leap', 'unit whichAfter', ([unit, which]) => leapOf(which, unit));
  rule('slot', 'leap', ([{ value: shift }]) => ({ slots: { shift } }));
  rule('slot', 'leap dayOfWeek', ([{ value: shift }, { value: weekday, first }]) => {
    return shift.parts[0]?.size === WEEK && first.joined && { slots: { shift, weekday } };
  });
}

export function moments(rule: Define): void {
  shifts(rule);
  rule('slot', 'now', () => ({ slots: { instant: 'now' as const } }));
  rule('slot', 'instant', ([{ value }]) => ({ slots: { instant: value } }));
  rule('slot', 'zone', ([zone]) => ({ ...alone(zone, { zone: zone.value }), isLoose: true }));

  for (const [index, role] of JOINTS.entries()) {
    // A word with several of these roles is one joint.
    const earlier = JOINTS.slice(0, index);
    rule('joint', role, ([{ first }]) => !has(first, ...earlier), 1);
  }
  rule('slots', 'slot', ([{ value }]) => value, 1);
  rule('slots', 'slot joint* slots', ([first, joint, rest]) => together(first, joint, rest), 1);
  // 2 days after Friday
  rule('counting', 'hedge* length after', ([, { value }]) => ({ parts: value, direction: 1 as const }), 1);
  rule('counting', 'hedge* length before', ([, { value }]) => ({ parts: value, direction: -1 as const }), 1);
  rule('slots', 'counting joint* slots', ([from, , { value }]) => {
    const isAnchor = !value.slots.from && (!value.isLoose || standsWithLink(value.slots));
    return isAnchor && { slots: { ...value.slots, from: from.value }, tail: value.tail };
  });

  rule('moment', 'joint* slots hedgeAfter*', ([joint, { value, first }, closing]) => {
    // A mark is a link only between two slots, and `in 2 days back up` is not in the past.
    if (has(joint?.first, 'stop', 'dash')) return false;
    if (has(joint?.first, 'ahead') && value.slots.shift?.direction === -1 && value.tail) return false;
    // A link binds a weak word to the rest, but not a number: `a table for 2 tomorrow`.
    const head = joint && !has(first, 'figure') ? undefined : value.head;
    if (!value.isLoose)
      return { slots: value.slots, head, tail: closing ? looseClosing(closing, value.slots) : value.tail };
    const isNth = value.slots.date !== undefined && has(first, 'figure');
    return (joint !== undefined || isNth) && standsWithLink(value.slots) && { slots: value.slots };
  });
  // A bare length is a moment only on its own: `2h`, `for 2 days`, `after 2 days`. `17h30` and `for 7:30` are times.
  rule('bareShift', 'after? span', ([after, { value, first, last }]) => {
    const [hours] = value.parts;
    const hasLateHour = hours?.size === HOUR && hours.count >= LAST_SMALL_HOUR;
    const isClock = has(last, 'digital') || (has(last, 'figure') && (first === last || hasLateHour));
    return !isClock && shift(value.parts, after || value.lead ? 1 : undefined);
  });
  rule('moment', 'bareShift', ([{ value }]) => value, 1);
}

import { DAY, HOUR, LAST_SMALL_HOUR } from '../units.js';
import type { Direction, Measure } from '../words/roles.js';
import { has, type Term } from '../words/tags.js';

import type { Define, Found } from './chart.js';
import { alone } from './days.js';
import { part } from './lengths.js';
import type { Part, Said, Slots } from './symbols.js';

const JOINTS = ['link', 'until', 'at', 'hedgeAfter'] as const;

const shift = (parts: readonly Part[], direction: Direction | undefined): Said => ({
  slots: { shift: { parts, direction } },
});

/** `next week` is a week from now. */
const step = ({ count, size }: Measure, term: Term): Said =>
  shift([part(Math.abs(count), { count: 1, size }, term, term)], count < 0 ? -1 : 1);

function stepOf(which: Found<number>, { value, first, cost }: Found<Measure>): Said | false {
  const isWeekOrMore = value.size > DAY && cost === 0 && has(first, 'single');
  return isWeekOrMore && step({ count: which.value * value.count, size: value.size }, first);
}

/** `now` needs nothing more, and nor does `in 2h`. `in 2 days` leaves the time open. */
function fitTogether(slots: Slots): boolean {
  const isComplete = slots.instant !== undefined || slots.shift?.parts.some(({ size }) => size < DAY);
  return !isComplete || Object.keys(slots).every((key) => key === (slots.shift ? 'shift' : 'instant'));
}

/** The slots of both, unless one is said twice. */
function together(first: Found<Said>, joint: Found<true> | undefined, rest: Found<Said>): Said | undefined {
  const { value: a } = first;
  const { value: b } = rest;
  for (const key in b.slots) if (key in a.slots) return undefined;
  // `9am morning run`: the time is complete without the weak word.
  if (a.slots.meridiem && !joint && b.slots.part && rest.first.senses.get('part')?.[0]?.cost) return undefined;
  // `tomorrow 2nd warning`: an ordinal is a date only after a link, a weekday or a month's `next`.
  const mayBeDate = joint || a.slots.weekday || a.slots.shift;
  if (!mayBeDate && (has(rest.first, 'ordinal') || b.isLoose) && b.slots.date && !b.slots.month) return undefined;
  // `17 del 11` and `20 next month` begin with a day, and not with an hour.
  if (a.isLoose && a.slots.clock && (b.slots.date || b.slots.shift)) return undefined;
  // A link shows that a weak word belongs: `5pm on sat`.
  const isBound = (joint || a.slots.weekday) && standsWithLink(b.slots) && b.tail === rest.first.start;
  const tail = isBound ? undefined : b.tail === rest.first.start && joint ? joint.first.start : b.tail;
  const slots = Object.assign({}, a.slots, b.slots);
  return fitTogether(slots) ? { slots, isLoose: Boolean(a.isLoose && b.isLoose), head: a.head, tail } : undefined;
}

/** Whether some loose words make a moment once a link leads to them: `on sat`, `the 27th`, but not `on 5`. */
const standsWithLink = ({ weekday, date }: Slots) => weekday !== undefined || date !== undefined;

function shifts(rule: Define): void {
  // in 2 days, +2d, vor 2 Tagen, 2 days later, 2 days ago, неделю назад, 3 napja
  rule('slot', 'span', ([{ value, first }]) => (has(first, 'ahead') || has(first, 'plus')) && shift(value.parts, 1));
  rule('slot', 'back hedge* length', ([, , { value }]) => shift(value, -1));
  for (const [role, direction] of [['later', 1] as const, ['ago', -1] as const]) {
    rule('slot', `ahead? hedge* length hedgeAfter? ${role}`, ([, , { value }]) => shift(value, direction));
    rule('slot', `unit ${role}`, ([{ value, first }], { tags }) => {
      return tags.locale.isForeign && has(first, 'single') && shift([part(1, value, first, first)], direction);
    });
  }
  rule('slot', 'length', ([{ value }]) => value.at(-1)?.direction && shift(value, value.at(-1)?.direction));
  // 来週, next week, la semaine prochaine
  rule('slot', 'step', ([{ value, first }]) => step(value, first));
  rule('slot', 'which link? unit', ([which, , unit]) => stepOf(which, unit));
  rule('slot', 'unit whichAfter', ([unit, which]) => stepOf(which, unit));
}

export function moments(rule: Define): void {
  shifts(rule);
  rule('slot', 'now', () => ({ slots: { instant: 'now' as const } }));
  rule('slot', 'instant', ([{ value }]) => ({ slots: { instant: value } }));
  rule('slot', 'zone', ([zone]) => ({ ...alone(zone, { zone: zone.value }), isLoose: true }));

  for (const role of JOINTS) rule('joint', role, ([{ first }]) => JOINTS.find((each) => has(first, each)) === role, 1);
  rule('slots', 'slot', ([{ value }]) => value, 1);
  rule('slots', 'slot joint* slots', ([first, joint, rest]) => together(first, joint, rest), 1);
  // 2 days after Friday
  for (const [role, direction] of [['after', 1] as const, ['before', -1] as const]) {
    rule('counting', `hedge* length ${role}`, ([, { value }]) => ({ parts: value, direction }), 1);
  }
  rule('slots', 'counting joint* slots', ([from, , { value }]) => {
    const isAnchor = !value.slots.from && (!value.isLoose || standsWithLink(value.slots));
    return isAnchor && { slots: { ...value.slots, from: from.value }, tail: value.tail };
  });

  rule('moment', 'joint* slots hedgeAfter*', ([joint, { value, first }, closing]) => {
    // A mark is a link only between two slots.
    if (has(joint?.first, 'stop') || has(joint?.first, 'dash')) return false;
    // A link binds a weak word to the rest, but not a number: `a table for 2 tomorrow`.
    const head = joint && !has(first, 'figure') ? undefined : value.head;
    if (!value.isLoose) return { slots: value.slots, head, tail: closing ? undefined : value.tail };
    const isNth = value.slots.date !== undefined && has(first, 'figure');
    return (joint !== undefined || isNth) && standsWithLink(value.slots) && { slots: value.slots };
  });
  // A bare length is a moment only on its own: `2h`, `for 2 days`, `after 2 days`. `17h30` is a time.
  rule('bareShift', 'after? span', ([after, { value, first, last }]) => {
    const [hours] = value.parts;
    const isClock = has(last, 'figure') && (first === last || (hours?.size === HOUR && hours.count >= LAST_SMALL_HOUR));
    return !isClock && shift(value.parts, after || value.isLed ? 1 : undefined);
  });
  rule('moment', 'bareShift', ([{ value }]) => value, 1);
}

import { EXAMPLES } from '../../vocabulary/languages/en.js';
import { HOUR, MINUTE } from '../../vocabulary/units.js';
import type { Line } from '../grammar/line.js';
import type { Slots } from '../grammar/symbols.js';
import { Zone } from '../zones/zone.js';
import { momentsAmong, type Setting } from './moment.js';

/** `7pm` and `7:30pm` in English, and `19:00` in other languages. */
function showTime(wall: number, isForeign: boolean): string {
  const digits = new Date(wall).toISOString().slice(11, 16);
  const hour = Number(digits.slice(0, 2));
  if (isForeign) return digits;
  return `${hour % 12 || 12}${digits.slice(2).replace(':00', '')}${EXAMPLES.halves[hour < 12 ? 0 : 1]}`;
}

/** A moment written so that it has only one reading. Where it can be, it is the person's own words with a plainer time. */
export function spell(moment: number, readings: readonly Slots[], line: Line, setting: Setting): string {
  const { text, scope } = setting;
  const zone = Zone.of(scope);
  const asLength = readings.some(({ shift }) => shift && !shift.direction) ? [`+${text}`] : [];
  const plainer = readings.flatMap(({ clock, zone: typedZone }) => {
    const start = clock ? text.slice(0, clock.start) : `${text.replace(/[.,!?]+$/, '')} `;
    const end = clock ? text.slice(clock.end) : '';
    const asTyped = typedZone && clock && [0, 12].map((half) => (clock.hour + half) * HOUR + clock.minutes * MINUTE);
    return (asTyped || [zone.wallAt(moment)]).map((wall) => start + showTime(wall, line.tags.locale.isForeign) + end);
  });
  const meansIt = (candidate: string) => {
    const slots = line.of(candidate).slotsUpTo(candidate.length);
    return String(momentsAmong(slots, { ...setting, text: candidate })) === String(moment);
  };
  const whole = zone.show(moment);
  return [...asLength, ...plainer, whole.replace(/ 00:00$/, ''), whole].find(meansIt) ?? zone.show(moment, true);
}

import { ambiguous, Refusal } from '../../contract/refusal.js';
import type { Scope } from '../../contract/scope.js';
import { HOUR } from '../units.js';
import { SEASONS, Zone } from './zone.js';

/** A zone that uses a name, and the hours from UTC that the name stands for. With none, it follows the zone's clocks. */
type Use = readonly [zone: string, hours?: number];

// biome-ignore format: a table
const NAMES: Readonly<Record<string, readonly Use[]>> = {
  et: [['America/New_York']], est: [['America/New_York', -5]], edt: [['America/New_York', -4]],
  ct: [['America/Chicago']], cst: [['America/Chicago', -6], ['Asia/Shanghai', 8], ['America/Havana', -5]], cdt: [['America/Chicago', -5]],
  mt: [['America/Denver']], mst: [['America/Denver', -7]], mdt: [['America/Denver', -6]],
  pt: [['America/Los_Angeles']], pst: [['America/Los_Angeles', -8]], pdt: [['America/Los_Angeles', -7]],
  akst: [['America/Anchorage', -9]], akdt: [['America/Anchorage', -8]], hst: [['Pacific/Honolulu', -10]],
  ast: [['America/Halifax', -4], ['Asia/Riyadh', 3]], adt: [['America/Halifax', -3]], brt: [['America/Sao_Paulo', -3]],
  bst: [['Europe/London', 1]], cet: [['Europe/Berlin', 1]], cest: [['Europe/Berlin', 2]],
  eet: [['Europe/Athens', 2]], eest: [['Europe/Athens', 3]], msk: [['Europe/Moscow', 3]], wat: [['Africa/Lagos', 1]], sast: [['Africa/Johannesburg', 2]],
  ist: [['Asia/Kolkata', 5.5], ['Europe/Dublin', 1], ['Asia/Jerusalem', 2]], pkt: [['Asia/Karachi', 5]], wib: [['Asia/Jakarta', 7]],
  sgt: [['Asia/Singapore', 8]], hkt: [['Asia/Hong_Kong', 8]], pht: [['Asia/Manila', 8]], jst: [['Asia/Tokyo', 9]], kst: [['Asia/Seoul', 9]],
  awst: [['Australia/Perth', 8]], acst: [['Australia/Adelaide', 9.5]], acdt: [['Australia/Adelaide', 10.5]],
  aet: [['Australia/Sydney']], aest: [['Australia/Sydney', 10]], aedt: [['Australia/Sydney', 11]],
  nzst: [['Pacific/Auckland', 12]], nzdt: [['Pacific/Auckland', 13]],
};

export const ZONE_NAMES = Object.keys(NAMES);

export const zonesCalled = (name: string): string[] => (NAMES[name] ?? []).map(([zone]) => zone);

/** Whether the person's own zone goes by a name, in either season. They then mean their own clock. */
function isOwn([home, hours]: Use, own: Zone): boolean {
  if (hours === undefined || own.seasonNames.length === 0) return false;
  const zone = Zone.named(home);
  const season = SEASONS.findIndex((instant) => zone.offsetAt(instant) === hours * HOUR);
  return own.seasonNames.includes(zone.seasonNames[season] ?? '');
}

/** The moments that a reading gives in the zone of a name such as `EST`, unless the name leaves room for two zones. */
export function inZoneCalled(name: string, read: (zone: Zone) => number[] | Refusal, scope: Scope): number[] | Refusal {
  const uses = NAMES[name] ?? [];
  const own = Zone.of(scope);
  if (uses.some((use) => isOwn(use, own))) return read(own);

  const zones = uses.map(([home, hours]) => (hours === undefined ? Zone.named(home) : new Zone(hours * HOUR)));
  const [first, home] = [zones[0] as Zone, Zone.named((uses[0] as Use)[0])];
  const moments = read(first);
  if (moments instanceof Refusal) return moments;
  if (zones.length === 1 && moments.every((each) => home.offsetAt(each) === first.offsetAt(each))) return moments;
  const readings = (zones.length > 1 ? zones : [first, home]).flatMap((zone) => {
    const others = read(zone);
    return others instanceof Refusal ? [] : others.map((other) => zone.show(other, true));
  });
  return ambiguous(readings, { notes: (m) => [m.nameTheZone(zonesCalled(name))] });
}

import { ambiguous, Refusal } from '../../types/contract/refusal.js';
import type { Scope } from '../../types/contract/scope.js';
import { HOUR } from '../../vocabulary/units.js';
import { type Use, ZONE_USES, zonesCalled } from '../../vocabulary/zone-names.js';
import { SEASONS, Zone } from './zone.js';

/** Whether the person's own zone goes by a name, in either season. They then mean their own clock. */
function isOwn([home, hours]: Use, own: Zone): boolean {
  if (hours === undefined || own.seasonNames.length === 0) return false;
  const zone = Zone.named(home);
  const season = SEASONS.findIndex((instant) => zone.offsetAt(instant) === hours * HOUR);
  return own.seasonNames.includes(zone.seasonNames[season] ?? '');
}

/** The moments that a reading gives in the zone of a name such as `EST`, unless the name leaves room for two zones. */
export function inZoneCalled(name: string, read: (zone: Zone) => number[] | Refusal, scope: Scope): number[] | Refusal {
  const uses = ZONE_USES[name] ?? [];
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

import { nearMisses } from '../../diagnostics/near-miss.js';
import { Recent } from '../../types/contract/recent.js';
import { keyOf, tidy } from '../../vocabulary/keys.js';
import { Zone } from './zone.js';

/** Today's names of the zones that some versions of Intl list under an older one. */
const RENAMED = [
  'Asia/Kolkata Asia/Kathmandu Asia/Yangon Asia/Ho_Chi_Minh Europe/Kyiv America/Nuuk Atlantic/Faroe Africa/Asmara',
  'Pacific/Chuuk Pacific/Pohnpei Pacific/Kanton',
].flatMap((line) => line.split(' '));
/** What has the shape of an IANA name. `and/or` has not. */
export const ZONE_PATH =
  /(?:africa|america|antarctica|arctic|asia|atlantic|australia|europe|indian|pacific|etc|us|canada|brazil|mexico)\/[\w+/-]{1,40}/iy;
const WHOLE_PATH = new RegExp(`^${ZONE_PATH.source}$`, 'i');

/** The zones under their names and their cities, listed on first use. */
class Places {
  private listed: Map<string, string[]> | undefined = undefined;
  private readonly unlisted = new Recent<string[]>(256);

  private get byName(): Map<string, string[]> {
    if (this.listed) return this.listed;
    this.listed = new Map();
    for (const zone of new Set([...Intl.supportedValuesOf('timeZone'), ...RENAMED])) {
      for (const key of new Set([zone, cityOf(zone)].map(placeKey))) {
        this.listed.set(key, [...(this.listed.get(key) ?? []), zone]);
      }
    }
    return this.listed;
  }

  /** The zones that a name or a city stands for, in any letter case. */
  find(text: string): readonly string[] {
    return this.byName.get(placeKey(text)) ?? (WHOLE_PATH.test(text) ? this.alias(text) : []);
  }

  /** The zones that the text is a slip from. */
  near(text: string): string[] {
    return nearMisses(placeKey(text), this.byName.keys()).flatMap((key) => this.byName.get(key) ?? []);
  }

  startingWith(prefix: string): string[] {
    const start = placeKey(prefix);
    return [...new Set([...this.byName].flatMap(([key, zones]) => (key.startsWith(start) ? zones : [])))];
  }

  /** Intl takes more names than it lists, such as `US/Pacific`. */
  private alias(text: string): string[] {
    const key = text.toLowerCase();
    return this.unlisted.keep(key, () => resolved(key));
  }
}

function resolved(name: string): string[] {
  try {
    return [Zone.named(name).ianaName];
  } catch {
    return [];
  }
}

const cityOf = (zone: string) => zone.slice(zone.lastIndexOf('/') + 1);
const placeKey = (text: string) => keyOf(tidy(text)).replace(/[_-]/g, ' ').replace(/[.']/g, '');

export const places = new Places();

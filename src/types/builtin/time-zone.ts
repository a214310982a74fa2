import { places } from '../../time/zones/places.js';
import { offsetOf, showOffset } from '../../time/zones/zone.js';
import { tidy } from '../../vocabulary/keys.js';
import { localeOf } from '../../vocabulary/locale.js';
import { HOUR } from '../../vocabulary/units.js';
import { zonesCalled } from '../../vocabulary/zone-names.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { ambiguous, type Refusal, unlike } from '../contract/refusal.js';
import type { Scope } from '../contract/scope.js';

const EXAMPLES = ['Europe/Berlin', 'Tokyo', 'UTC+2'];
/** No zone's name is longer. */
const LONGEST = 50;
/** A shorter word is a slip from some city by chance: `home` from Rome. */
const SHORTEST_TYPO = 6;
/** Zones that keep an offset of part hours all year. */
const STEADY: Readonly<Record<string, string>> = {
  '-09:30': 'Pacific/Marquesas',
  '+03:30': 'Asia/Tehran',
  '+04:30': 'Asia/Kabul',
  '+05:30': 'Asia/Kolkata',
  '+05:45': 'Asia/Kathmandu',
  '+06:30': 'Asia/Yangon',
  '+08:45': 'Australia/Eucla',
  '+09:30': 'Australia/Darwin',
};

/** An IANA name wherever there is one, since Intl takes no offsets before Node 22. IANA's signs are the reverse. */
function nameOfOffset(offset: number): string {
  const hours = offset / HOUR;
  if (hours === 0) return 'UTC';
  if (Number.isInteger(hours) && hours >= -12 && hours <= 14)
    return `Etc/GMT${hours > 0 ? '-' : '+'}${Math.abs(hours)}`;
  return STEADY[showOffset(offset)] ?? showOffset(offset);
}

const spellZone = (name: string) => name.replace(/^Etc\/GMT([+-])/, (_, sign) => `UTC${sign === '-' ? '+' : '-'}`);

function noZone(text: string): Refusal {
  const label = { label: (m, word) => m.unknownZone(word) } satisfies Refusal['reason'];
  const near = () => places.near(text);
  if (/^(?:utc|gmt) ?[+-]|^[a-z]{4,}\/\w/i.test(text))
    return unlike(EXAMPLES, { ...label, sure: 'alike', suggest: near });
  return unlike(EXAMPLES, { ...label, [text.length < SHORTEST_TYPO ? 'suggestWeakly' : 'suggest']: near });
}

function readZone(typed: string, scope: Scope): string | Refusal {
  if (typed.length > LONGEST) return unlike(EXAMPLES);
  const text = tidy(typed);
  const offset = /^(?:utc|gmt)$/i.test(text) ? 0 : offsetOf(text);
  if (offset !== undefined) return nameOfOffset(offset);
  const [named] = localeOf(scope).words.meanings(text, 'zone');
  const place = named && 'place' in named ? named.place : text;
  const zones = named && 'name' in named ? zonesCalled(named.name) : places.find(place);
  return zones.length > 1 ? ambiguous(zones) : (zones[0] ?? noZone(text));
}

/** A name that `context.timeZone` accepts, from `europe/berlin`, `New York` or `UTC+2`. */
export function timeZone(): ValueType<string> {
  return new Converter<string>({
    name: 'timeZone',
    maxWords: 3,
    hint: (m) => m.tryLike(EXAMPLES),
    examples: EXAMPLES,
    complete: (prefix) => places.startingWith(prefix.slice(0, LONGEST)),
    spell: spellZone,
    facts: { say: spellZone },
    read: readZone,
  });
}

export const plural = (count: number, noun: string) => `${count} ${noun}${count === 1 ? '' : 's'}`;
export const either = (items: readonly string[]) =>
  items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} or ${items.at(-1)}`;
export const few = (items: readonly string[], most: number) =>
  items.length > most + 1 ? [...items.slice(0, most), `one of ${items.length - most} more`] : items;
export const ticked = (items: readonly string[]) => items.map((item) => `\`${item}\``);
const TYPE_NOUNS = new Map([
  ['int', 'a whole number'],
  ['bigint', 'a whole number'],
  ['boolean', 'yes or no'],
  ['string', 'a word'],
  ['alphanumeric', 'letters and digits'],
  ['text', 'some text'],
  ['longText', 'some text'],
  ['code', 'code'],
  ['dice', 'a dice roll'],
  ['url', 'a link'],
  ['snowflake', 'an ID'],
  ['userId', 'a user ID'],
  ['roleId', 'a role ID'],
  ['channelId', 'a channel ID'],
  ['timeZone', 'a time zone'],
]);
export const indefinite = (name: string) => `${/^(?!us|uni)[aeiou]/i.test(name) ? 'an' : 'a'} ${name}`;
const one = (type: string) => TYPE_NOUNS.get(type) ?? indefinite(type);
export const noun = (type: string) => either(type.split('|').map(one));

const SIZE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'] as const;

/** A limit of 8 × 1024 × 1024 bytes is called 8 MB, as one of 8,000,000 is. */
export function fileSize(bytes: number, locale = 'en'): string {
  const step = bytes % 1024 === 0 && bytes % 1000 !== 0 ? 1024 : 1000;
  const power = [3, 2, 1].find((each) => bytes >= step ** each) ?? 0;
  const size = Math.floor((100 * bytes) / step ** power) / 100;
  const unitDisplay = power === 0 ? 'long' : 'short';
  return size.toLocaleString(locale, { style: 'unit', unit: SIZE_UNITS[power], unitDisplay, useGrouping: false });
}

/** `image` for `image/*`, and `pdf` for `application/pdf`. */
export const fileKind = (mediaType: string) =>
  mediaType.replace(/\/\*$|^(?:application|image|audio|video)\/(?!\*)/, '');

const WAIT_UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
  ['second', 1],
] as const;

export type WaitUnit = 'day' | 'hour' | 'minute' | 'second';

/** A wait in its two largest units. It is rounded up, so that it is never too short. */
export function waitParts(seconds: number): [count: number, unit: WaitUnit][] {
  const largest = WAIT_UNITS.findIndex(([, size]) => seconds >= size);
  const step = WAIT_UNITS[largest + 1]?.[1] ?? 1;
  const rounded = largest < 0 ? 1 : Math.ceil(seconds / step) * step;
  return WAIT_UNITS.flatMap(([unit, size], index) => {
    const count = Math.floor((rounded % (WAIT_UNITS[index - 1]?.[1] ?? Number.POSITIVE_INFINITY)) / size);
    return count > 0 ? [[count, unit]] : [];
  });
}

/** `Send TTS Messages`, from `SendTTSMessages`. */
export const spacedName = (name: string) => name.replace(/(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ');

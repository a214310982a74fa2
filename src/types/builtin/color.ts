import colorNames from 'color-name';
import { fold, startingWith } from '../../diagnostics/fold.js';
import { nearMisses } from '../../diagnostics/near-miss.js';
import { Converter, type ValueType } from '../contract/converter.js';
import { outOfRange, unlike } from '../contract/refusal.js';

const pack = (channels: readonly number[]) => channels.reduce((sum, channel) => sum * 256 + channel, 0);

const NAMES = new Map(Object.entries(colorNames).map(([name, channels]) => [name, pack(channels)]));
const HEX = /^(?:#([\da-f]{3})|(?:#|0x)?([\da-f]{6}))$/;
const RGB = /^rgb ?\( ?(\d+)(?: ?, ?| )(\d+)(?: ?, ?| )(\d+) ?\)$/;
const EXAMPLES = ['#ff8000', 'orange'];

/** A colour as `0xRRGGBB`, from `#f80`, `rgb(255, 128, 0)` or a CSS name. */
export function color(): ValueType<number> {
  return new Converter<number>({
    name: 'color',
    maxWords: 8,
    hint: (m) => m.tryLike(EXAMPLES),
    show: (value) => `#${value.toString(16).padStart(6, '0')}`,
    complete: (prefix) => startingWith(prefix, NAMES.keys()),
    convert(text) {
      const typed = fold(text);
      const [, short, long = short?.replace(/./g, '$&$&')] = HEX.exec(typed) ?? [];
      if (long !== undefined) return Number.parseInt(long, 16);
      const channels = RGB.exec(typed)?.slice(1).map(Number);
      if (channels?.some((channel) => channel > 255)) return outOfRange((m, word) => m.aboveMax(word, '255'));
      if (channels) return pack(channels);
      return (
        NAMES.get(typed) ??
        unlike(EXAMPLES, {
          claim: /^(?:(?:#|0x)[\da-f]{4,8}|rgb ?\([^)]*\))$/.test(typed) ? 'near' : undefined,
          suggest() {
            const joined = typed.replaceAll(' ', '');
            if (joined !== typed) return NAMES.has(joined) ? joined : undefined;
            return nearMisses(typed, NAMES.keys())[0];
          },
        })
      );
    },
  });
}

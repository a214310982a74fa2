import { Converter, type ValueType } from '../contract/converter.js';
import { unlike } from '../contract/refusal.js';

const EXAMPLES = ['Europe/Berlin', 'Tokyo', 'UTC+2'];

/** A name that `context.timeZone` accepts. */
export function timeZone(): ValueType<string> {
  return new Converter<string>({
    name: 'timeZone',
    convert(text) {
      try {
        return new Intl.DateTimeFormat('en', { timeZone: text }).resolvedOptions().timeZone;
      } catch {
        return unlike(EXAMPLES);
      }
    },
  });
}

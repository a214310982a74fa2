import { bare, type Gaps } from './neighbours.js';

const ERA = /^(?:AD|BC|BCE|CE|BE)$/;
const ZONE = /^\(?(?:[A-Z]{1,3}[SD]?T|UTC|GMT)(?:[+-]\d.*)?\)?$/;
/** What `time` follows in a sentence, where it names no zone. `my time` is the zone that was assumed. */
const NO_PLACE =
  /^(?:tea|coffee|lunch|dinner|breakfast|snack|bed|nap|bath|break|game|play|movie|story|study|gym|work|raid|party|family|screen|free|quiet|christmas|sleep|workout|pizza|show|quality|prime|face|part|full|log|track|check|book|make|take|spend|find|set|pick|its|it's|is|on|in|of|for|about|the|a|some|more|no|this|that|next|last|first|every|one|what|my|local)$/i;
const TWO_WORD_PLACE = /^(?:new|south|north|east|west|central|us|san|los|las|hong|sri|sao) /i;
/** `submit time sheet` */
const AFTER_TIME = /^(?:sheets?|cards?|off|logs?|tracking|slots?|zones?|machine|travel)$/i;

/** How many of the words after a time may name its zone in a way that is not read: `uk time`, `east coast time`. */
export function zoneInWords(after: readonly string[]): number {
  const at = after.slice(0, 3).findIndex((word) => /^time(?:zone)?$/i.test(bare(word)));
  const name = after.slice(0, at);
  if (at < 1 || AFTER_TIME.test(after[at + 1] ?? '')) return 0;
  if (name.some((word) => NO_PLACE.test(word) || /[,:;!?]$/.test(word))) return 0;
  const isName = at === 1 || name.every((word) => /^\p{Lu}/u.test(word)) || TWO_WORD_PLACE.test(name.join(' '));
  return isName ? at + 1 : 0;
}

/** How many of the words after a date may name its zone or its era: `WAT`, `BC`. */
export function trailingName(after: readonly string[], gaps: Gaps): number {
  const [first = '', second = ''] = after.map(bare);
  if (/^\d+$/.test(first) && ERA.test(second)) return 2;
  const shouting = /^\p{Lu}{2,}$/u.test(second);
  return !shouting && (ERA.test(first) || (gaps.zone && ZONE.test(first) && first.length > 2)) ? 1 : 0;
}

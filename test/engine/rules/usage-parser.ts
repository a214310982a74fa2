import { ArgParser, types } from 'argspan';

const PART = /(?:--(\w+) )?([<[])([\w|=]+)(, …|…)?( anywhere)?( from reply)?[>\]]/g;

function typeOf(names: string) {
  const [first, ...others] = names.split('|');
  return others.length > 0 ? types.oneOf(first, ...others) : first;
}

/** The parser of a usage line, such as `<member from reply> [duration anywhere] <text> --notify <member, …>`. `[=to]` is a keyword. */
export function parserOf(usage: string) {
  let parser = new ArgParser();
  for (const [, flag, bracket, names, more, anywhere, reply] of usage.matchAll(PART)) {
    const args = more && (bracket === '<' ? '+' : '*');
    if (names.startsWith('=')) {
      parser = parser.keyword(names.slice(1), { optional: bracket === '[' });
      continue;
    }
    if (flag) {
      const begun = parser.flag(flag, typeOf(names));
      parser = (args ? begun.args(args) : begun).finish();
      continue;
    }
    parser = parser.arg(typeOf(names), {
      args,
      optional: bracket === '[',
      separator: more === ', …' ? ',' : undefined,
      anywhere: anywhere !== undefined,
      from: reply && 'reply',
    });
  }
  return parser;
}

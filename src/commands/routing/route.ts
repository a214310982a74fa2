import type { Input } from '../../engine/input/input.js';
import { skipBlank, withoutPadding } from '../../lexer/characters.js';
import { type AnyCommand, INSIDE, isRunnable, leafOf, type Path } from '../definition.js';
import { inputIn } from '../incoming.js';
import type { Call } from '../running/call.js';
import type { CommandTable } from './command-table.js';
import type { Settings } from './settings.js';

/** The commands that a text names from its start on, and where their arguments begin. */
export interface Route {
  path: Path;
  rest: number;
  /** The last of the names, as it was typed. */
  calledAs: string;
}

/** The tables in which the next name after a path is found. */
export function tablesUnder(settings: Settings, path: Path): CommandTable<AnyCommand>[] {
  if (path.length > 0) return [leafOf(path)[INSIDE].subcommands];
  return settings.help ? [settings.table, settings.helpTable] : [settings.table];
}

const LONGEST_NAME = 100;
const UNSPACED = /[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/u;

/** In Japanese and Chinese, a name needs no space after it: `天气北京`. */
function beforeUnspaced(table: CommandTable<AnyCommand>, text: string, start: number) {
  if (!UNSPACED.test(text.slice(start, start + LONGEST_NAME))) return undefined;
  return table.startsOf(text, start).find(({ end }) => UNSPACED.test(text.slice(end - 1, end + 1)));
}

export function route(settings: Settings, text: string, start: number, above: Path = [], calledAs = ''): Route {
  for (const table of tablesUnder(settings, above)) {
    if (table.commands.size === 0) continue;
    // With no prefix, or where the command above has arguments of its own, the word is more likely text.
    const mayGoOn = above.length > 0 ? !isRunnable(leafOf(above)) : start > 0;
    const found = table.find(text, start) ?? (mayGoOn ? beforeUnspaced(table, text, start) : undefined);
    if (found)
      return route(settings, text, skipBlank(text, found.end), [...above, found.command], text.slice(start, found.end));
  }
  return { path: above, rest: start, calledAs };
}

/** What follows the first `rest` characters of a message. */
export function restOf({ incoming }: Call, rest: number): Input {
  return inputIn(incoming).slice(rest, Math.max(rest, withoutPadding(incoming.text).length));
}

import { DefinitionError } from '../../diagnostics/errors.js';
import { skipBlank } from '../../lexer/characters.js';
import { type Awaitable, adopt, andThen } from '../../types/contract/awaitable.js';
import type { Incoming } from '../incoming.js';
import { hasPrefix, longestFirst } from './prefix.js';
import { type Route, route } from './route.js';
import type { Settings } from './settings.js';

/** A message that has a prefix. Its path is empty if no command follows. */
export interface Found extends Route {
  /** As usage lines should show it. */
  prefix: string;
  isMention: boolean;
}

function anyPrefix(text: string, start: number, prefixes: readonly string[] | undefined): boolean {
  if (prefixes) for (const prefix of prefixes) if (hasPrefix(text, start, prefix)) return true;
  return false;
}

function listOf(prefix: unknown): string[] {
  const list = [prefix ?? []].flat();
  if (list.every((each) => typeof each === 'string')) return longestFirst(list);
  throw new DefinitionError("A prefix must be a string or a list of strings, as in new Router({ prefix: '!' }).");
}

/** Finds the prefix and the command in a message. */
export class Finder {
  /** Unknown where they depend on the message. */
  private readonly prefixes: readonly string[] | undefined;

  constructor(private readonly settings: Settings) {
    const { prefix } = settings.options;
    this.prefixes = typeof prefix === 'function' ? undefined : listOf(prefix);
  }

  /** A quick look, since most messages are no commands. */
  mayFind(incoming: Incoming): boolean {
    const { text } = incoming;
    const start = skipBlank(text, 0);
    return (
      !this.prefixes ||
      anyPrefix(text, start, this.prefixes) ||
      anyPrefix(text, start, incoming.prefixes) ||
      (this.settings.options.mention ? anyPrefix(text, start, incoming.botMentions) : false)
    );
  }

  /** The longest prefix of a message after which `names`, the start of its text, has a command; else the longest. */
  find(incoming: Incoming, names = incoming.text): Awaitable<Found | undefined> {
    const { prefix } = this.settings.options;
    if (incoming.quoted) return undefined;
    if (this.prefixes) return this.findWith(this.prefixes, incoming, names);
    const given = adopt(typeof prefix === 'function' ? prefix(incoming.message) : []);
    return andThen(given, (own) => this.findWith(listOf(own), incoming, names));
  }

  private findWith(own: readonly string[], incoming: Incoming, names: string): Found | undefined {
    const { settings } = this;
    const { text, prefixes } = incoming;
    const mentions = settings.options.mention ? incoming.botMentions : undefined;
    const all = prefixes || mentions ? longestFirst([...own, ...(prefixes ?? []), ...(mentions ?? [])]) : own;
    const start = skipBlank(text, 0);
    let best: Found | undefined;
    for (const typed of all) {
      if (!hasPrefix(text, start, typed)) continue;
      const { path, rest, calledAs } = route(settings, names, skipBlank(text, start + typed.length));
      const isMention = mentions?.includes(typed) ?? false;
      const prefix = isMention ? `${incoming.botName ?? typed} ` : typed;
      if (path.length > 0 || !best) best = { path, rest, calledAs, prefix, isMention };
      if (path.length > 0) break;
    }
    return best;
  }
}

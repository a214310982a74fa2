import { checkOptions, DefinitionError } from '../../diagnostics/errors.js';
import { startingWith } from '../../diagnostics/fold.js';
import { complete } from '../../engine/complete.js';
import { tooLong } from '../../engine/parse.js';
import { skipBlank } from '../../lexer/characters.js';
import type { Platform } from '../../types/contract/platform.js';
import { Scope } from '../../types/contract/scope.js';
import { enlist } from '../command.js';
import { type AnyCommand, INSIDE, leafOf, type NEEDS, type WorksOn } from '../definition.js';
import { helpCommand } from '../help.js';
import type { Incoming, Outcome } from '../incoming.js';
import { ErrorLimit } from '../replying/error-limit.js';
import { Call } from '../running/call.js';
import { reject, run } from '../running/run.js';
import { CommandTable } from './command-table.js';
import { hasPrefix, longestFirst } from './prefix.js';
import { invocationOf, nearCommand, type Route, route, tablesUnder } from './route.js';
import { OPTION_NAMES, type RouterOptions, reportError, type Settings } from './settings.js';

/** A router, as a platform's integration takes it. */
export interface AnyRouter<P extends Platform> extends WorksOn<P> {
  readonly [INSIDE]: Settings;
  handle(incoming: Incoming): Promise<Outcome>;
}

/** Most messages are no commands, and share this answer. */
const IGNORED: Promise<Outcome> = Promise.resolve('ignored');

function anyPrefix(text: string, start: number, prefixes: readonly string[] | undefined): boolean {
  if (prefixes) for (const prefix of prefixes) if (hasPrefix(text, start, prefix)) return true;
  return false;
}

function listOf(prefix: unknown): string[] {
  const list = [prefix ?? []].flat();
  if (list.every((each) => typeof each === 'string')) return list;
  throw new DefinitionError("A prefix must be a string or a list of strings, as in new Router({ prefix: '!' }).");
}

/**
 * Finds the command in a message, and runs it or answers its mistakes. It knows no platform.
 *
 * @example
 * const router = new Router({ prefix: '!' }).add(ping, ban);
 */
export class Router<P extends Platform = Platform> {
  declare readonly [NEEDS]?: (platform: P) => void;
  readonly [INSIDE]: Settings;
  /** Unknown where they depend on the message. */
  private readonly prefixes: readonly string[] | undefined;

  constructor(options: RouterOptions<P> = {}) {
    checkOptions(options, OPTION_NAMES, 'Router');
    const { prefix, errorLimit = {} } = options;
    const limit = typeof errorLimit === 'number' ? { replies: errorLimit } : errorLimit;
    const help = options.help === false ? undefined : helpCommand();
    if (help) enlist(new CommandTable(), help);
    this.prefixes = typeof prefix === 'function' ? undefined : listOf(prefix);
    this[INSIDE] = {
      options: options as RouterOptions,
      table: new CommandTable(),
      help,
      errorLimit: limit ? new ErrorLimit(limit.replies, limit.per) : undefined,
    };
  }

  /** Adds commands and returns the router. A platform's command makes this that platform's router. */
  add<Q extends P = P>(...commands: AnyCommand<Q>[]): Router<Q> {
    const settings = this[INSIDE];
    for (const command of commands) enlist(settings.table, command);
    if (settings.table.has('help')) settings.help = undefined;
    return this as unknown as Router<Q>;
  }

  /** Answers one message. It never rejects, and ends when every answer is sent. Platforms call this. */
  handle(incoming: Incoming<P>): Promise<Outcome> {
    const { text } = incoming;
    if (typeof text !== 'string') {
      throw new TypeError('router.handle needs { text, author, message, reply }, with text a string.');
    }
    const start = skipBlank(text, 0);
    const possible =
      !this.prefixes ||
      anyPrefix(text, start, this.prefixes) ||
      anyPrefix(text, start, incoming.prefixes) ||
      (this[INSIDE].options.mention && anyPrefix(text, start, incoming.botMentions));
    if (!possible || incoming.fromBot) return IGNORED;
    return this.dispatch(incoming).catch((error) => reportError(this[INSIDE], error).then(() => 'failed'));
  }

  /** Candidates for the last word of a message that is being typed. At the first word, they include the prefix. */
  async complete(incoming: Incoming<P>): Promise<string[]> {
    const { text } = incoming;
    const lastWord = text.length - (text.split(/\s/).at(-1) as string).length;
    const found = await this.find(incoming, text.slice(0, lastWord), text);
    if (!found) return [];
    const { call, path } = found;
    await call.loadContext();
    if (!(await call.mayKnow(path))) return [];
    const typed = text.slice(found.rest);
    const below = tablesUnder(this[INSIDE], path).flatMap(({ commands }) =>
      [...commands].map((each) => [...path, each]),
    );
    const names = startingWith(
      typed,
      (await call.known(below)).map((each) => leafOf(each).name),
    );
    const grammar = path.at(-1)?.[INSIDE].grammar;
    return [
      ...names.map((name) => (text.slice(0, found.rest) + name).slice(lastWord)),
      ...(grammar ? await complete(grammar, typed, call.context) : []),
    ];
  }

  private async dispatch(incoming: Incoming<P>): Promise<Outcome> {
    const found = await this.find(incoming, incoming.text, incoming.text);
    if (!found) return 'ignored';
    const { call, path, rest } = found;
    if (path.length > 0)
      return await run(
        call,
        invocationOf(call, found, incoming.text, [...(incoming.mentions ?? []), ...(incoming.marks ?? [])] as never),
      );
    if (!this[INSIDE].options.suggestCommands) return 'ignored';

    await call.loadContext();
    const text = incoming.text.slice(rest).trimEnd();
    const near = tooLong(text, new Scope(call.context)) ? undefined : await nearCommand(call, [], text);
    if (!near) return 'ignored';
    await reject(call, { path: near.path, text, head: incoming.text.slice(0, rest).trimStart() }, near.report);
    await call.sent;
    return 'rejected';
  }

  /** The longest prefix of `text` after which `names` has a command; failing that, the longest prefix. */
  private async find(
    incoming: Incoming<P>,
    names: string,
    text: string,
  ): Promise<(Route & { call: Call }) | undefined> {
    const settings = this[INSIDE];
    const { prefix, mention } = settings.options;
    const own = this.prefixes ?? listOf(typeof prefix === 'function' && (await prefix(incoming.message)));
    const mentions = (mention && incoming.botMentions) || [];
    const start = skipBlank(text, 0);
    const typed = [...own, ...(incoming.prefixes ?? []), ...mentions].filter((each) => hasPrefix(text, start, each));
    const routes = longestFirst(typed).map((each) => ({
      prefix: mentions.includes(each) ? `${incoming.botName ?? each} ` : each,
      ...route(settings, names, skipBlank(text, start + each.length)),
    }));
    const best = routes.find(({ path }) => path.length > 0) ?? routes[0];
    return best && { path: best.path, rest: best.rest, call: new Call(settings, incoming, best.prefix) };
  }
}

import { checkOptions, DefinitionError } from '../../diagnostics/errors.js';
import { startingWith } from '../../diagnostics/fold.js';
import { complete } from '../../engine/complete.js';
import { tooLong } from '../../engine/parse.js';
import { skipBlank } from '../../lexer/characters.js';
import { type Awaitable, adopt, andThen } from '../../types/contract/awaitable.js';
import type { Platform } from '../../types/contract/platform.js';
import { Scope } from '../../types/contract/scope.js';
import { enlist } from '../command.js';
import { type AnyCommand, INSIDE, leafOf, type NEEDS, signaturesOf, type WorksOn } from '../definition.js';
import { helpCommand } from '../help.js';
import { type Incoming, inputIn, type Outcome } from '../incoming.js';
import { ErrorLimit } from '../replying/error-limit.js';
import { reject } from '../replying/reject.js';
import { Call } from '../running/call.js';
import { Questions } from '../running/questions.js';
import { run } from '../running/run.js';
import { CommandTable } from './command-table.js';
import { hasPrefix, longestFirst } from './prefix.js';
import { invocationOf, nearCommand, type Route, restOf, route, tablesUnder } from './route.js';
import { OPTION_NAMES, type RouterOptions, reportError, type Settings } from './settings.js';

/** A router, as a platform's integration takes it. */
export interface AnyRouter<P extends Platform> extends WorksOn<P> {
  readonly [INSIDE]: Settings;
  handle(incoming: Incoming): Promise<Outcome>;
}

/** A message that has a prefix. Its path is empty if no command follows. */
interface Found extends Route {
  call: Call;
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
    const helpTable = new CommandTable<AnyCommand>();
    if (help) enlist(helpTable, [help]);
    this.prefixes = typeof prefix === 'function' ? undefined : longestFirst(listOf(prefix));
    this[INSIDE] = {
      options: options as RouterOptions,
      table: new CommandTable(),
      help,
      helpTable,
      questions: new Questions(),
      errorLimit: limit ? new ErrorLimit(limit.replies, limit.per) : undefined,
    };
  }

  /** Adds commands and returns the router. A platform's command makes this that platform's router. */
  add<Q extends P = P>(...commands: AnyCommand<Q>[]): Router<Q> {
    const settings = this[INSIDE];
    enlist(settings.table, commands);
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
      (this[INSIDE].options.mention && anyPrefix(text, start, incoming.botMentions)) ||
      this[INSIDE].questions.awaits(incoming);
    if (!possible || incoming.fromBot) return IGNORED;
    const failed = (error: unknown) => reportError(this[INSIDE], error).then((): Outcome => 'failed');
    try {
      const outcome = andThen(this.find(incoming, text), (found) => this.dispatch(incoming, found));
      return Promise.resolve(outcome).catch(failed);
    } catch (error) {
      return failed(error);
    }
  }

  /** Candidates for the last word of a message that is being typed. At the first word, they include the prefix. */
  async complete(incoming: Incoming<P>): Promise<string[]> {
    const { text } = incoming;
    const lastWord = text.length - (text.split(/\s/).at(-1) as string).length;
    const found = await this.find(incoming, text.slice(0, lastWord));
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
    const input = inputIn(incoming).slice(found.rest);
    const grammars = path.length > 0 ? signaturesOf(leafOf(path)).flatMap(({ grammar }) => grammar ?? []) : [];
    const values = await Promise.all(grammars.map((grammar) => complete(grammar, input, call.context)));
    return [...new Set([...names.map((name) => (text.slice(0, found.rest) + name).slice(lastWord)), ...values.flat()])];
  }

  private dispatch(incoming: Incoming<P>, found: Found | undefined): Awaitable<Outcome> {
    const { questions, options } = this[INSIDE];
    if (found && found.path.length > 0) {
      questions.drop(incoming);
      return run(found.call, invocationOf(found.call, found));
    }
    if (questions.awaits(incoming)) return questions.answer(incoming, incoming.text.slice(found?.rest));
    return found && options.suggestCommands ? suggest(found) : 'ignored';
  }

  /** The longest prefix of a message after which `names`, the start of its text, has a command; else the longest. */
  private find(incoming: Incoming<P>, names: string): Awaitable<Found | undefined> {
    const { prefix } = this[INSIDE].options;
    if (this.prefixes) return this.findWith(this.prefixes, incoming, names);
    const given = adopt(typeof prefix === 'function' ? prefix(incoming.message) : []);
    return andThen(given, (own) => this.findWith(longestFirst(listOf(own)), incoming, names));
  }

  private findWith(own: readonly string[], incoming: Incoming<P>, names: string): Found | undefined {
    const settings = this[INSIDE];
    const { text, prefixes } = incoming;
    const mentions = settings.options.mention ? incoming.botMentions : undefined;
    const start = skipBlank(text, 0);
    let best: Found | undefined;
    for (const prefix of prefixes || mentions
      ? longestFirst([...own, ...(prefixes ?? []), ...(mentions ?? [])])
      : own) {
      if (!hasPrefix(text, start, prefix)) continue;
      const { path, rest } = route(settings, names, skipBlank(text, start + prefix.length));
      const shown = mentions?.includes(prefix) ? `${incoming.botName ?? prefix} ` : prefix;
      if (path.length > 0 || !best) best = { path, rest, call: new Call(settings, incoming, shown) };
      if (path.length > 0) break;
    }
    return best;
  }
}

/** Answers an unknown command that is a near miss. */
async function suggest({ call, rest }: Found): Promise<Outcome> {
  await call.loadContext();
  const input = restOf(call, rest);
  const near = tooLong(input.text, new Scope(call.context)) ? undefined : await nearCommand(call, [], input);
  if (!near) return 'ignored';
  await reject(call, { path: near.path, input, head: call.incoming.text.slice(0, rest).trimStart() }, near.rejected);
  await call.sent;
  return 'rejected';
}

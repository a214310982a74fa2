import { checkMessages } from '../../diagnostics/chat-messages.js';
import { checkOptions, DefinitionError } from '../../diagnostics/errors.js';
import type { Awaitable } from '../../types/contract/awaitable.js';
import type { Platform } from '../../types/contract/platform.js';
import { checkFunction, delist, enlist } from '../command.js';
import type { Check } from '../context.js';
import { type AnyCommand, INSIDE, type NEEDS, type WorksOn } from '../definition.js';
import { helpCommand } from '../help/help-command.js';
import { type Listing, listingsOf } from '../help/listing.js';
import type { Incoming, Outcome, Press } from '../incoming.js';
import { Events } from '../life/events.js';
import type { Middleware } from '../middleware.js';
import { ErrorLimit } from '../replying/error-limit.js';
import { Translations } from '../replying/translations.js';
import { CommandTable } from './command-table.js';
import { completions } from './completions.js';
import { Finder } from './finder.js';
import { OPTION_NAMES, type RouterOptions, reportError, type Settings } from './settings.js';

/** A router, as a platform's integration takes it. */
export interface AnyRouter<P extends Platform> extends WorksOn<P>, Pick<Router, 'edited' | 'deleted' | 'pressed'> {
  readonly [INSIDE]: Router[typeof INSIDE];
  handle(incoming: Incoming): Promise<Outcome>;
}

/** Most messages are no commands, and share this answer. */
const IGNORED: Promise<Outcome> = Promise.resolve('ignored');

function settingsOf(options: RouterOptions): Settings {
  checkOptions(options, OPTION_NAMES, 'Router');
  const { errorLimit = {}, reportStyle = 'rich', translations, context } = options;
  if (reportStyle !== 'rich' && reportStyle !== 'compact') {
    throw new DefinitionError(`'${reportStyle}' is not a reportStyle. Use 'rich' or 'compact'.`);
  }
  if (typeof context === 'object' && context?.messages) checkMessages(context.messages, 'context.messages');
  const limit = typeof errorLimit === 'number' ? { replies: errorLimit } : errorLimit;
  const help = options.help === false ? undefined : helpCommand();
  const helpTable = new CommandTable<AnyCommand>();
  if (help) enlist(helpTable, [help]);
  return {
    options,
    table: new CommandTable(),
    help,
    helpTable,
    errorLimit: limit ? new ErrorLimit(limit.replies, limit.per) : undefined,
    translations: translations === undefined ? undefined : new Translations(translations),
    checks: [],
    middleware: [],
  };
}

function checkText({ text }: Pick<Incoming, 'text'>, method: string): void {
  if (typeof text === 'string') return;
  throw new TypeError(`router.${method} needs { text, author, message, reply }, with text a string.`);
}

/**
 * Finds the command in a message, and runs it or answers its mistakes. It knows no platform.
 *
 * @example
 * const router = new Router({ prefix: '!' }).add(ping, ban);
 */
export class Router<P extends Platform = Platform> {
  declare readonly [NEEDS]?: (platform: P) => void;
  readonly [INSIDE]: Settings & { readonly events: Events };
  private readonly finder: Finder;
  private readonly failed = (error: unknown) => reportError(this[INSIDE], error).then((): Outcome => 'failed');

  constructor(options: RouterOptions<P> = {}) {
    const settings = settingsOf(options as RouterOptions);
    this.finder = new Finder(settings);
    this[INSIDE] = Object.assign(settings, { events: new Events(settings, this.finder) });
  }

  /** The commands that were added and are not hidden, for a help of your own. No check is asked. */
  get commands(): Listing[] {
    return listingsOf([...this[INSIDE].table.commands].map((command) => [command]));
  }

  /** Adds commands and returns the router. A platform's command makes this that platform's router. */
  add<Q extends P = P>(...commands: AnyCommand<Q>[]): Router<Q> {
    const settings = this[INSIDE];
    enlist(settings.table, commands);
    if (settings.table.get('help')) settings.help = undefined;
    return this as unknown as Router<Q>;
  }

  /** Takes a command out by its name or an alias, ends its questions and buttons, and says whether it was there. */
  remove(name: string): boolean {
    if (typeof name !== 'string') {
      throw new DefinitionError("router.remove needs the name of a command, as in router.remove('ping').");
    }
    const settings = this[INSIDE];
    const command = settings.table.get(name);
    if (!command) return false;
    delist(settings.table, command);
    settings.events.removed(command);
    if (!settings.table.get('help')) settings.help = settings.helpTable.get('help');
    return true;
  }

  /** Adds checks for every command. They run before a command's own, and help obeys them. */
  check(...checks: Check<P>[]): Router<P>;
  /** A platform's check makes this that platform's router. */
  check<Q extends P = P>(...checks: Check<Q>[]): Router<Q>;
  check<Q extends P>(...checks: Check<Q>[]): Router<Q> {
    const settings = this[INSIDE];
    settings.checks = [...settings.checks, ...checks.map((check) => checkFunction(check, 'check') as Check)];
    return this as unknown as Router<Q>;
  }

  /** Adds middleware around the checks, the parse and the handler of every command. The first is the outermost. */
  use<Q extends P = P>(...middleware: Middleware<Q>[]): Router<Q> {
    const settings = this[INSIDE];
    settings.middleware = [
      ...settings.middleware,
      ...middleware.map((each) => checkFunction(each, 'use') as Middleware),
    ];
    return this as unknown as Router<Q>;
  }

  /** Answers one message. It never rejects, and ends when every answer is sent. Platforms call this. */
  handle(incoming: Incoming<P>): Promise<Outcome> {
    checkText(incoming, 'handle');
    const { events } = this[INSIDE];
    const isOurs = this.finder.mayFind(incoming) || events.awaits(incoming);
    return isOurs && !incoming.fromBot ? this.guarded(() => events.sent(incoming)) : IGNORED;
  }

  /**
   * Tells of a message as it is after an edit. Its old words will never run. If it was rejected within the last five
   * minutes, the new words are read, unless `retry` is `false`.
   */
  edited(incoming: Incoming<P>, { retry = true }: { retry?: boolean } = {}): Promise<Outcome> {
    checkText(incoming, 'edited');
    return this.guarded(() => this[INSIDE].events.edited(incoming, retry));
  }

  /** Tells that a message is deleted, by its `messageId`. It will never run, and its report or question is deleted too. */
  async deleted(messageId: string): Promise<void> {
    await this.guarded(() => this[INSIDE].events.deleted(messageId));
  }

  /** Runs what one of `rejection.buttons` offers, or tells the person why not. */
  pressed(buttonId: string, press: Press<P>): Promise<Outcome> {
    return this.guarded(() => this[INSIDE].events.presses.pressed(buttonId, press));
  }

  /** Candidates for the last word of a message that is being typed. At the first word, they include the prefix. */
  complete(incoming: Incoming<P>): Promise<string[]> {
    return completions(this[INSIDE], this.finder, incoming);
  }

  private guarded(event: () => Awaitable<Outcome>): Promise<Outcome> {
    try {
      return Promise.resolve(event()).catch(this.failed);
    } catch (error) {
      return this.failed(error);
    }
  }
}

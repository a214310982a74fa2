import { INSIDE } from '../commands/definition.js';
import { listingsOf } from '../commands/help/listing.js';
import type { Incoming } from '../commands/incoming.js';
import { Finder } from '../commands/routing/finder.js';
import { tablesUnder } from '../commands/routing/route.js';
import type { AnyRouter } from '../commands/routing/router.js';
import { commandsOf, reportError } from '../commands/routing/settings.js';
import { Call } from '../commands/running/call.js';
import { loadContext } from '../commands/running/load-context.js';
import { chatMessagesWith } from '../diagnostics/chat-messages.js';
import type { ChatWording } from '../diagnostics/messages.js';
import { withoutPadding } from '../lexer/characters.js';
import type { Context } from '../types/contract/context.js';
import type { Platform } from '../types/contract/platform.js';

/** A command, as a platform's menu of slash commands lists it. */
interface MenuItem {
  /** Its name, then its aliases. A platform takes the first that its rules allow. */
  names: string[];
  /** The command's own, or else its name. */
  description: string;
  /** Such as `ban <target> [reason]`. Overloads have a line each. */
  usage: string;
  isEphemeral: boolean;
}

/** A message that has one of the router's prefixes. */
interface Addressed {
  /** As a usage line shows it. */
  prefix: string;
  /** What follows the prefix and the command's name. */
  rest: string;
  /** There is none if the router has no command of that name. */
  command: { isEphemeral: boolean; isTextOnly: boolean } | undefined;
}

/** One person in one channel. */
type Place = Pick<Incoming, 'author' | 'identity' | 'channel'>;

/**
 * The whole catalogue in the caller's language, for the refusal of a check.
 *
 * @example
 * const modOnly: Check = (ctx) => mods.has(ctx.author.id) || wordingOf(ctx.context).modOnly;
 */
export const wordingOf = (context: Context): ChatWording => chatMessagesWith(context.messages);

/**
 * What an integration may ask a router, besides giving it messages. A bot's own code needs none of this.
 *
 * @example
 * const bridge = new Bridge(router);
 * socket.on('error', bridge.reportError);
 */
export class Bridge<P extends Platform = Platform> {
  private readonly inside: AnyRouter<P>[typeof INSIDE];
  private readonly finder: Finder;

  constructor(readonly router: AnyRouter<P>) {
    this.inside = router[INSIDE];
    this.finder = new Finder(this.inside);
  }

  /** Tells the router's `onError`. It never rejects, and works apart from the bridge too. */
  readonly reportError = (error: unknown): Promise<void> => reportError(this.inside, error);

  /** The commands to register with a platform, `help` among them. Those that are `hidden` or `textOnly` are left out. */
  menu(): MenuItem[] {
    const { options, help } = this.inside;
    const { helpDescription } = wordingOf(typeof options.context === 'object' ? options.context : {});
    return commandsOf(this.inside)
      .filter(({ [INSIDE]: own }) => !own.hidden && !own.textOnly)
      .map((command) => ({
        names: [command.name, ...command.aliases],
        description: command === help ? helpDescription : command.description?.trim() || command.name,
        get usage() {
          return listingsOf([[command]])[0]?.usage ?? command.name;
        },
        isEphemeral: command[INSIDE].ephemeral,
      }));
  }

  /** Whether a name or an alias is that of a command which is not `textOnly`. A `hidden` one counts. */
  hasSlashCommand(name: string): boolean {
    const command = tablesUnder(this.inside, [])
      .map((table) => table.get(name))
      .find(Boolean);
    return command !== undefined && !command[INSIDE].textOnly;
  }

  /** The prefix and the command of a message. Nothing runs. It rejects if the router's `prefix` function throws. */
  async find(incoming: Incoming): Promise<Addressed | undefined> {
    const found = await this.finder.find(incoming);
    if (!found) return undefined;
    const definitions = found.path.map((each) => each[INSIDE]);
    const command = {
      isEphemeral: definitions.some(({ ephemeral }) => ephemeral),
      isTextOnly: definitions.some(({ textOnly }) => textOnly),
    };
    const rest = withoutPadding(incoming.text.slice(found.rest));
    return { prefix: found.prefix, rest, command: definitions.length > 0 ? command : undefined };
  }

  /** The catalogue in one person's language, outside a command. It is English if the router's `context` fails. */
  async wordingFor({ author, message, locale }: Pick<Incoming, 'author' | 'message' | 'locale'>): Promise<ChatWording> {
    const call = new Call(this.inside, { text: '', author, message, locale, reply() {} }, '');
    try {
      await loadContext(call);
    } catch (error) {
      await this.reportError(error);
    }
    return call.messages;
  }

  /** Whether this person's next message in this channel may answer a question. */
  awaits(incoming: Incoming): boolean {
    return this.inside.events.awaits(incoming);
  }

  /** Ends this person's question in this channel, and says nothing. */
  interrupt(place: Place): void {
    this.inside.events.interrupt(place);
  }

  /** Whether a button is one of this router's, and still works. */
  offers(buttonId: string): boolean {
    return this.inside.events.offers(buttonId);
  }

  /** Whether a message may still run, so that an edit or a deletion of it matters. */
  follows(messageId: string): boolean {
    return this.inside.events.follows(messageId);
  }

  /** All such messages, on every platform that the router serves. */
  followed(): Incoming[] {
    return this.inside.events.followed();
  }
}

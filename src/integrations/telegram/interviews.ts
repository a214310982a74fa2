import type { Context } from 'grammy';
import type { Message } from 'grammy/types';
import type { INSIDE } from '../../commands/definition.js';
import type { Incoming } from '../../commands/incoming.js';
import { hasPrefix } from '../../commands/routing/prefix.js';
import { route } from '../../commands/routing/route.js';
import type { Router } from '../../commands/routing/router.js';
import { skipBlank } from '../../lexer/characters.js';
import { Recent } from '../../types/contract/recent.js';
import { updates } from './grammy-context.js';
import type { Telegram } from './platform.js';

/** As many as a router keeps open. */
const QUESTIONS = 1000;

const placeOf = ({ author, channel }: Incoming) => `${author.id} ${channel?.id}`;

/** What the middleware must know of the router's open questions. */
export class Interviews {
  /** The command that each question is about. */
  private readonly commands = new Recent<Message>(QUESTIONS);

  constructor(private readonly settings: Router[typeof INSIDE]) {}

  awaits(incoming: Incoming): boolean {
    return this.settings.questions.awaits(incoming);
  }

  drop(incoming: Incoming): void {
    this.settings.questions.drop(incoming);
  }

  /** Remembers a rejected command, if it has led to a question. */
  note(command: Incoming<Telegram>): void {
    if (this.awaits(command)) this.commands.set(placeOf(command), command.message);
  }

  /** Gives the command the answer's update. Its own is over, and grammY would not save a change to its session. */
  resume(answer: Incoming, ctx: Context): void {
    const command = this.commands.get(placeOf(answer));
    if (command) updates.set(command, ctx);
  }

  /** Whether the router will take a message for a new command, and so not for an answer. */
  async isCommand({ text, message, prefixes = [], botMentions = [] }: Incoming): Promise<boolean> {
    const { prefix, mention } = this.settings.options;
    const own = typeof prefix === 'function' ? await prefix(message) : prefix;
    const start = skipBlank(text, 0);
    return [own ?? [], prefixes, mention ? botMentions : []]
      .flat()
      .filter((each) => hasPrefix(text, start, each))
      .some((each) => route(this.settings, text, skipBlank(text, start + each.length)).path.length > 0);
  }
}

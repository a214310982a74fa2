import { chatMessagesWith } from '../../diagnostics/chat-messages.js';
import { Grammar } from '../../engine/grammar/grammar.js';
import { parameter } from '../../engine/grammar/parameter.js';
import type { Platform } from '../../types/contract/platform.js';
import type { CommandInfo } from '../../types/directory/directory.js';
import { converterOf, types } from '../../types/registry.js';
import { Command } from '../command.js';
import { type AnyCommand, INSIDE, leafOf } from '../definition.js';
import { Parser } from '../parser.js';
import { allowedPaths } from '../running/access.js';
import type { CallContext } from '../running/call-context.js';
import { details } from './details.js';
import { listPage } from './list.js';
import { namesakeOf } from './topics.js';

/** A topic is a command or a category. */
type Asked = { arguments: [topic: CommandInfo | undefined, page: number | undefined] };

/** `help`, `help 2`, `help <category>` and `help <command>`. */
export function helpCommand(): AnyCommand {
  const grammar = new Grammar([
    parameter({ type: converterOf('command'), optional: true }),
    parameter({
      type: converterOf(types.int({ min: 1 })),
      optional: true,
      name: 'page',
      wordedName: (m) => m.helpPageName,
      position: 1,
    }),
  ]);
  return new Command('help', new Parser<Platform, Asked>(grammar))
    .describe(chatMessagesWith(undefined).helpDescription)
    .execute(async (ctx, { arguments: [topic, page] }) => {
      const { call } = (ctx as CallContext)[INSIDE];
      const allowed = await allowedPaths(call);
      const path = allowed.find((each) => leafOf(each) === topic);
      if (path) return await ctx.reply(await details(call, path));
      // With a command `music` in the category Music, `help music` shows both, and `help music 2` only the category.
      const namesake = topic && page === undefined ? namesakeOf(topic.name, allowed) : undefined;
      if (namesake) await ctx.reply(await details(call, namesake));
      await ctx.reply(listPage(call, allowed, topic?.name, page ?? 1));
    });
}

import type { CommandContext } from '../../commands/context.js';
import type { Platform } from '../../types/contract/platform.js';

/**
 * A command as a class. Each call gets a fresh instance, with the arguments in its decorated fields.
 *
 * @example
 * \@command('double')
 * class Double extends TextCommand {
 *   \@arg('int') n!: number;
 *   execute() { return this.reply(`${2 * this.n}`); }
 * }
 */
export abstract class TextCommand<P extends Platform = Platform> {
  /** The call. It is set before `execute`, but after the constructor. */
  declare readonly ctx: CommandContext<P>;

  abstract execute(): unknown;

  /** As `ctx.reply`. */
  reply(...answer: Parameters<CommandContext<P>['reply']>): Promise<void> {
    return this.ctx.reply(...answer);
  }
}

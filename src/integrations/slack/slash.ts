import type { SlackCommandMiddlewareArgs, SlashCommand } from '@slack/bolt';
import type { Incoming } from '../../index.js';
import { type Bridge, printable, shorten } from '../../platform/index.js';
import { withKnownEmoji } from './emoji.js';
import { incomingOf, learnNames, type Said, type Send } from './incoming.js';
import type { Authorized, Installations } from './installations.js';
import { NO_THREAD } from './messages.js';
import type { Slack } from './platform.js';
import { ChannelAnswers, SlashAnswers } from './replying/answers.js';

const LONGEST_QUOTE = 40;

type Called = Pick<SlackCommandMiddlewareArgs, 'command' | 'ack' | 'respond'> & Authorized;

/** Runs slash commands. Slack gives their arguments as one string, so they are read as a typed command is. */
export class SlashCommands {
  constructor(
    private readonly bridge: Bridge<Slack>,
    private readonly installations: Installations,
    private readonly options: { slash: string | undefined; runButton: boolean },
  ) {}

  /** A command that is not the router's is left for the app's own listeners, and is not acknowledged. */
  async take(called: Called): Promise<void> {
    const { bridge } = this;
    const { command } = called;
    if (!this.isOurs(command)) return;
    // Slack shows an error unless it hears within three seconds.
    await called.ack();
    const said = this.saidIn(called);
    await learnNames(said);

    const inTurn = this.installations.turnsIn(said.channel);
    const inChannel = new ChannelAnswers(said.workspace, said.channel, inTurn);
    // Slack counts these apart from the channel's messages.
    const answers = new SlashAnswers(
      called.respond,
      said.user,
      inChannel,
      this.installations.turnsIn(command.trigger_id),
    );
    const asPrivate = this.incomingOf(said, command, answers, true);
    const found = await bridge.find(asPrivate);
    if (found?.command && !found.command.isTextOnly) {
      await bridge.router.handle(this.incomingOf(said, command, answers, found.command.isEphemeral));
      return;
    }
    const hasSuggested = !found?.command && (await bridge.router.handle(asPrivate)) !== 'ignored';
    if (!hasSuggested) await this.tellUnknown(asPrivate);
  }

  private isOurs({ command }: SlashCommand): boolean {
    const { slash } = this.options;
    return slash === undefined ? this.bridge.hasSlashCommand(command.slice(1)) : command === slash;
  }

  /** Nobody else will answer, and silence after a slash command looks like a fault. */
  private async tellUnknown(incoming: Incoming<Slack>): Promise<void> {
    const [, name = ''] = incoming.text.split(/\s+/);
    const { noSuchCommand } = await this.bridge.wordingFor(incoming);
    await incoming.reply(noSuchCommand(shorten(printable(name), LONGEST_QUOTE)), { ping: false, notice: true });
  }

  private saidIn(called: Called): Said {
    const { command, context } = called;
    const { slash, runButton } = this.options;
    const typed = command.text.trim() || (slash === undefined ? '' : 'help');
    return {
      workspace: this.installations.workspaceOf(called),
      bot: context.botUserId,
      message: command,
      markup: `${command.command} ${withKnownEmoji(typed)}`,
      user: command.user_id,
      channel: command.channel_id,
      isDirect: command.channel_name === 'directmessage',
      runButton,
    };
  }

  /** Reports, refusals and questions are private, since nobody else saw the command. */
  private incomingOf(said: Said, command: SlashCommand, answers: SlashAnswers, isEphemeral: boolean): Incoming<Slack> {
    const { slash } = this.options;
    const send: Send = (post, { kind, asks = false }) => answers.post(post, isEphemeral || asks || kind !== 'answer');
    return incomingOf(said, send, {
      prefixes: [slash === undefined ? '/' : `${slash} `],
      messageId: command.trigger_id,
      thread: NO_THREAD,
      audience: isEphemeral ? said.user : undefined,
    });
  }
}

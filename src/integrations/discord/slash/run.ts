import type { AutocompleteInteraction, ChatInputCommandInteraction } from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { Incoming, Outcome } from '../../../commands/incoming.js';
import type { Events } from '../../../commands/life/events.js';
import { reportError, type Settings } from '../../../commands/routing/settings.js';
import { Call } from '../../../commands/running/call.js';
import type { Wording } from '../../../diagnostics/messages.js';
import { attachmentsOf, channelOf, serverOf } from '../directory/context.js';
import { directoryOf } from '../directory/directory.js';
import { probes } from '../probe.js';
import { blockOf } from '../replying/block.js';
import { post, postsOf } from '../replying/post.js';
import { invocationOf } from './invocation.js';
import { shareWithHandler } from './own-answers.js';
import { type Closing, Responder } from './responder.js';
import { locate } from './tree.js';

/** A private answer cannot flood a channel, so the error limit does not apply. */
export function callOf(
  settings: Settings,
  interaction: ChatInputCommandInteraction | AutocompleteInteraction,
  answers: Pick<Incoming, 'reply' | 'replyRich' | 'reject'>,
): Call {
  const incoming = {
    text: '',
    author: interaction.user,
    message: interaction,
    channel: channelOf(interaction),
    server: serverOf(interaction),
    locale: interaction.locale,
    attachments: attachmentsOf(interaction),
    directory: directoryOf(interaction),
    ...answers,
    [INSIDE]: probes.get(interaction),
  };
  return new Call(settings, incoming, '/', false);
}

export async function runSlash(
  settings: Settings & { readonly events: Events },
  interaction: ChatInputCommandInteraction,
  color: boolean,
): Promise<Outcome> {
  const called = locate(settings, interaction.commandName, interaction.options.data);
  if (!called) return 'ignored';
  const ephemeral = called.branch.path.some((command) => command[INSIDE].ephemeral);
  const responder = new Responder(interaction, ephemeral, (error) => void reportError(settings, error));
  shareWithHandler(responder);
  const reply: NonNullable<Incoming['replyRich']> = async (answer, options) => {
    for (const each of postsOf(answer, options)) await responder.send(each, options.notice);
  };
  const call = callOf(settings, interaction, {
    reply,
    replyRich: reply,
    reject: (rejection) => responder.send(post(blockOf(rejection, call.context.directory, color).block), true),
  });
  const outcome = await settings.events.submitted(call, invocationOf(called));
  await responder.finish(closingOf(outcome, call.messages)).catch((error) => reportError(settings, error));
  return outcome;
}

/** What to say if nothing was said, as when a middleware refuses without a word. A `'quiet'` mistake stays quiet. */
function closingOf(outcome: Outcome, m: Wording): Closing | undefined {
  if (outcome === 'ran') return { done: post(m.done), lost: post(m.answerLost) };
  return outcome === 'refused' ? { done: post(m.didNotRun), lost: post(m.didNotRun) } : undefined;
}

import type { AutocompleteInteraction, ChatInputCommandInteraction } from 'discord.js';
import { INSIDE } from '../../../commands/definition.js';
import type { Incoming, Manner, Outcome } from '../../../commands/incoming.js';
import type { Events } from '../../../commands/life/events.js';
import { reportError, type Settings } from '../../../commands/routing/settings.js';
import { Call } from '../../../commands/running/call.js';
import type { ChatWording } from '../../../diagnostics/messages.js';
import { attachmentsOf, channelOf, serverOf } from '../directory/context.js';
import { directoryOf } from '../directory/directory.js';
import { messageIdOf } from '../message-id.js';
import { probes } from '../probe.js';
import { blockOf } from '../replying/block.js';
import { post } from '../replying/post.js';
import { answerSlash } from './answers.js';
import { invocationOf } from './invocation.js';
import { shareWithHandler } from './own-answers.js';
import { type Closing, Responder } from './responder.js';
import { locate } from './tree.js';

/** A private answer cannot flood a channel, so the error limit does not apply. */
export function callOf(
  settings: Settings,
  interaction: ChatInputCommandInteraction | AutocompleteInteraction,
  own: Pick<Incoming, 'reply'> & Partial<Incoming>,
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
    ...own,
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
  const reply = (answer: string | object, manner: Manner) => answerSlash(responder, answer, manner);
  const call = callOf(settings, interaction, {
    messageId: messageIdOf(interaction.client, interaction.id),
    buttons: true,
    // After a typed yes too, the answers are the interaction's, so that a private one stays private.
    audience: interaction.id,
    reply,
    replyRich: reply,
    reject: (rejection) => responder.send(post(blockOf(rejection, call.context.directory, color).block), true),
  });
  const finish = (outcome: Outcome) =>
    responder.finish(closingOf(outcome, call.messages)).catch((error) => reportError(settings, error));
  const outcome = await settings.events.submitted(call, { ...invocationOf(called), afterLateRun: () => finish('ran') });
  await finish(outcome);
  return outcome;
}

/** What to say if nothing was said, as when a middleware refuses without a word. A `'quiet'` mistake stays quiet. */
function closingOf(outcome: Outcome, m: ChatWording): Closing | undefined {
  if (outcome === 'ran') return { done: post(m.done), lost: post(m.answerLost) };
  return outcome === 'refused' ? { done: post(m.didNotRun), lost: post(m.didNotRun) } : undefined;
}

import type { Message } from 'discord.js';
import type { Manner, Sent } from '../../../commands/incoming.js';
import { unlessUnknown } from '../errors.js';
import { postsWithButtons, WITHOUT_BUTTONS } from '../replying/buttons.js';
import type { Responder } from './responder.js';

const sentOf = (message: Message): Sent => ({ id: message.id, sentAt: message.createdTimestamp, message });

/** Only the interaction can edit a private message. */
function removeButtons(responder: Responder, { id }: Message): Promise<unknown> {
  return responder.inTurn(() => unlessUnknown(responder.direct.editReply({ ...WITHOUT_BUTTONS, message: id })));
}

/** Sends an answer to a slash command. A confirmation is private, as a mistake is: it may show what nobody else saw. */
export async function answerSlash(responder: Responder, content: string | object, manner: Manner): Promise<Sent[]> {
  const { notice, asks = false, buttons } = manner;
  const sent: Sent[] = [];
  for (const post of postsWithButtons(content, manner)) {
    const message = await responder.send(post, notice || asks);
    if (message)
      sent.push({ ...sentOf(message), ...(buttons && { removeButtons: () => removeButtons(responder, message) }) });
  }
  if (asks) responder.noteQuestion();
  return sent;
}

import type { Message } from 'discord.js';
import type { Sent } from '../../../commands/incoming.js';
import { unlessUnknown } from '../errors.js';
import { WITHOUT_BUTTONS } from '../replying/buttons.js';
import type { Post } from '../replying/post.js';
import { send } from '../replying/send.js';

/** An edit cannot add all that a message can hold, such as a poll or a sticker. */
const EDITABLE = ['content', 'allowedMentions', 'components'];

const fitsAnEdit = (post: Post) => Object.keys(post).every((key) => EDITABLE.includes(key));

/** Replies to a message, or edits an earlier answer if that is still there. */
export async function answer(to: Message, post: Post, replacing: Sent | undefined): Promise<Sent> {
  const { channel } = to;
  const whole = { components: [], embeds: [], attachments: [], ...post };
  const edited = replacing && fitsAnEdit(post) && (await unlessUnknown(channel.messages.edit(replacing.id, whole)));
  const message = edited || (await send(channel, post, to));
  const { id, createdTimestamp } = message;
  return { id, sentAt: createdTimestamp, message, delete: () => unlessUnknown(channel.messages.delete(id)) };
}

/** A confirmation stays when it is answered, and only loses its buttons. A report whose button ran is deleted. */
export function asConfirmation(sent: Sent, { channel }: Message): Sent {
  return { ...sent, removeButtons: () => unlessUnknown(channel.messages.edit(sent.id, WITHOUT_BUTTONS)) };
}

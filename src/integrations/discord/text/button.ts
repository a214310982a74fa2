import {
  type ActionRowData,
  type ButtonComponentData,
  ButtonStyle,
  ComponentType,
  type Message,
  type Snowflake,
  SnowflakeUtil,
  type User,
} from 'discord.js';
import type { Rejection } from '../../../commands/incoming.js';
import { reportError, type Settings } from '../../../commands/routing/settings.js';
import { Call } from '../../../commands/running/call.js';
import { loadContext } from '../../../commands/running/load-context.js';
import { shorten } from '../../../diagnostics/excerpt.js';
import type { Wording } from '../../../diagnostics/messages.js';

const BUTTON_ID = /^argspan:run:(\d+):\d+$/;
const LONGEST_LABEL = 80;

/** A corrected command that a button can run. The button holds only the ID. */
export interface Offer {
  /** It names the message, and differs for each report, so that an outdated button runs nothing. */
  id: string;
  text: string;
}

export function offerOf(message: Message, { correction }: Rejection): Offer | undefined {
  return correction && { id: `argspan:run:${message.id}:${SnowflakeUtil.generate()}`, text: correction.text };
}

/** The message that a button offers to correct. Nothing if the button is not ours. */
export const messageIdIn = (customId: string): Snowflake | undefined => BUTTON_ID.exec(customId)?.[1];

export function buttonFor({ id }: Offer, label: string): ActionRowData<ButtonComponentData> {
  const button = { customId: id, label: shorten(label, LONGEST_LABEL), style: ButtonStyle.Primary } as const;
  return { type: ComponentType.ActionRow, components: [{ type: ComponentType.Button, ...button }] };
}

/** The catalogue in a person's language, or in English if the router's `context` fails. */
export async function wordingFor(settings: Settings, message: Message, author: User): Promise<Wording> {
  const call = new Call(settings, { text: '', author, message, reply() {} }, '');
  try {
    await loadContext(call);
  } catch (error) {
    await reportError(settings, error);
  }
  return call.messages;
}

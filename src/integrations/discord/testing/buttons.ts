import { ComponentType, InteractionType } from 'discord.js';
import { DefinitionError } from '../../../diagnostics/errors.js';
import type { MessageData } from './data.js';
import type { Interaction } from './interaction.js';
import { Form } from './routes/form.js';
import { componentsIn } from './routes/message-limits.js';

export interface Button {
  /** A button with no label goes by its emoji. */
  label: string;
  /** A link has none. */
  customId: unknown;
  isDisabled: boolean;
  message: MessageData;
}

export const buttonsOf = (message: MessageData): Button[] =>
  componentsIn(new Form(message))
    .filter((component) => component.get('type') === ComponentType.Button)
    .map((button) => ({
      label: String(button.get('label') ?? button.part('emoji').get('name') ?? ''),
      customId: button.get('custom_id'),
      isDisabled: button.get('disabled') === true,
      message,
    }));

/** A press as Discord would send it. */
export function pressOf(interaction: Interaction, { label, customId, isDisabled, message }: Button): { id: string } {
  if (isDisabled || customId === undefined) {
    throw new DefinitionError(`The button '${label}' is disabled or a link, so the bot would not hear of a press.`);
  }
  const data = { component_type: ComponentType.Button, custom_id: customId };
  return interaction.begin({ type: InteractionType.MessageComponent, data, message }, { pressedId: message.id });
}

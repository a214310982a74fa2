import { type ActionRowData, type ButtonComponentData, ButtonStyle, ComponentType } from 'discord.js';
import type { Rejection } from '../../../commands/incoming.js';
import { shorten } from '../../../diagnostics/excerpt.js';
import { visible } from '../../../render/cells.js';
import type { Directory } from '../../../types/directory/directory.js';
import { withNames } from '../replying/block.js';

/** Tells our buttons from the bot's others. */
const OURS = 'argspan:run:';
const LONGEST_LABEL = 80;
const BLANK = /^[\s\p{Default_Ignorable_Code_Point}\u2800]*$/u;

/** The router's ID of a button. Nothing if the button is not ours. */
export const buttonIdIn = (customId: string): string | undefined =>
  customId.startsWith(OURS) ? customId.slice(OURS.length) : undefined;

/** The buttons under a report. Labels that are blank or the same get numbers, in the order of the report's lines. */
export function rowOf(
  buttons: NonNullable<Rejection['buttons']>,
  directory: Directory,
): ActionRowData<ButtonComponentData> {
  const labels = buttons.map(({ label }) => visible(withNames(label, directory)).trim());
  const needNumbers = new Set(labels).size < labels.length || labels.some((label) => BLANK.test(label));
  return {
    type: ComponentType.ActionRow,
    components: buttons.map(({ id }, index) => ({
      type: ComponentType.Button,
      style: ButtonStyle.Primary,
      customId: OURS + id,
      label: shorten(`${needNumbers ? `${index + 1}. ` : ''}${labels[index]}`.trim(), LONGEST_LABEL),
    })),
  };
}

import { type ActionRowData, type ButtonComponentData, ButtonStyle, ComponentType } from 'discord.js';
import type { Manner, Rejection } from '../../../commands/incoming.js';
import { shorten } from '../../../diagnostics/excerpt.js';
import { visible } from '../../../render/cells.js';
import type { Directory } from '../../../types/directory/directory.js';
import { withNames } from './block.js';
import { type Post, postsOf } from './post.js';

/** These tell our buttons from the bot's others: those under a report, and those under a confirmation. */
const [RUN, CONFIRM] = ['argspan:run:', 'argspan:yes:'];
const LONGEST_LABEL = 80;
const BLANK = /^[\s\p{Default_Ignorable_Code_Point}\u2800]*$/u;

/** An edit that leaves out `allowedMentions` would get the client's own. */
export const WITHOUT_BUTTONS = { components: [], allowedMentions: { parse: [] } };

type Buttons = NonNullable<Rejection['buttons']>;

/** The router's ID of a button. Nothing if the button is not ours, as one under a report is not without `runButton`. */
export function buttonIdIn(customId: string, runButton: boolean): string | undefined {
  const mark = (runButton ? [RUN, CONFIRM] : [CONFIRM]).find((each) => customId.startsWith(each));
  return mark && customId.slice(mark.length);
}

/** Labels that are blank or the same get numbers, in the order of the report's lines. */
function rowOf(mark: string, buttons: Buttons, directory?: Directory): ActionRowData<ButtonComponentData> {
  const labels = buttons.map(({ label }) => visible(directory ? withNames(label, directory) : label).trim());
  const needNumbers = new Set(labels).size < labels.length || labels.some((label) => BLANK.test(label));
  return {
    type: ComponentType.ActionRow,
    components: buttons.map(({ id }, index) => ({
      type: ComponentType.Button,
      style: mark === CONFIRM && index > 0 ? ButtonStyle.Secondary : ButtonStyle.Primary,
      customId: mark + id,
      label: shorten(`${needNumbers ? `${index + 1}. ` : ''}${labels[index]}`.trim(), LONGEST_LABEL),
    })),
  };
}

export const rowUnderReport = (buttons: Buttons, directory: Directory): ActionRowData<ButtonComponentData> =>
  rowOf(RUN, buttons, directory);

/** An answer as messages. If it is a confirmation, the last has its buttons. */
export function postsWithButtons(answer: string | object, manner: Manner): Post[] {
  const { buttons } = manner;
  return postsOf(buttons ? { content: answer, components: [rowOf(CONFIRM, buttons)] } : answer, manner);
}

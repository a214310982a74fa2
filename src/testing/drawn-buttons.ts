import { DefinitionError } from '../diagnostics/errors.js';

const REMEMBERED = 1000;

/** What a result also has in a chat with `buttons`. */
export interface WithButtons {
  /** The labels of the buttons that the bot drew. */
  buttons: string[];
}

interface Drawn {
  readonly label: string;
  /** The person whom the bot was answering. */
  readonly forId: string;
  /** The bot's message that has the button. */
  readonly message: unknown;
}

/** The buttons that a bot has drawn in a test. One that it has removed can still be pressed, as on a slow phone. */
export class DrawnButtons<Button extends Drawn> {
  private all: Button[] = [];

  /** Without `areWanted`, the test has not asked for buttons. */
  constructor(private readonly areWanted: boolean) {
    if (typeof areWanted !== 'boolean') throw new DefinitionError("'buttons' must be true or false.");
  }

  add(button: Button): void {
    const isRedrawn = ({ message, label }: Button) => message === button.message && label === button.label;
    this.all = [...this.all.filter((each) => !isRedrawn(each)), button].slice(-REMEMBERED);
  }

  /** The latest button with a label: of those that were drawn for the presser, or else of all. */
  find(label: string, presserId: string): Button {
    if (!this.areWanted) throw new DefinitionError('This chat has no buttons. Open it with { buttons: true }.');
    const labelled = this.all.filter((button) => button.label === label);
    const found = labelled.findLast(({ forId }) => forId === presserId) ?? labelled.at(-1);
    if (found) return found;
    const labels = [...new Set(this.all.map((button) => `'${button.label}'`))];
    const remedy = labels.length > 0 ? `Press one of ${labels.join(', ')}` : 'Send a message that gets one first';
    throw new DefinitionError(`The bot has drawn no button '${label}'. ${remedy}.`);
  }
}

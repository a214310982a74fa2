// What stands under a report: how the command is used, and what to type instead.
import type { Wording } from '../diagnostics/messages.js';
import { visibleLines } from './cells.js';
import { wrap } from './wrap.js';

export interface Advice {
  usage: readonly string[];
  /** The same lines as the compact style has them. */
  plainUsage?: readonly string[];
  /** The correction, or the choices. */
  commands: readonly string[];
}

const usageLines = ({ usage, plainUsage = usage }: Advice, m: Wording, isCompact: boolean) =>
  (isCompact ? plainUsage : usage).map((line) => m.usage(line));

const commandLines = ({ commands }: Advice, m: Wording) =>
  commands.map((text, index) => (index === 0 ? m.corrected(text) : m.otherChoice(text)));

/** In the compact style, a command to run makes the usage needless. */
export function adviceLines(advice: Advice, m: Wording, isCompact: boolean): string[] {
  const needsUsage = !isCompact || advice.commands.length === 0;
  return [...(needsUsage ? usageLines(advice, m, isCompact) : []), ...commandLines(advice, m)];
}

interface Room {
  isCompact: boolean;
  ascii: boolean;
  width: number;
  /** For the advice alone. */
  maxLength: number;
}

/** The advice as text that follows a report, and whether the commands are in it. */
export function drawAdvice(advice: Advice, m: Wording, room: Room): { text: string; hasCommands: boolean } {
  const { isCompact, ascii, width, maxLength } = room;
  const textOf = (lines: readonly string[]) => (lines.length > 0 ? (isCompact ? '\n' : '\n\n') + lines.join('\n') : '');
  // A command is there to be copied, so it is never wrapped or cut. If all of them do not fit, none is shown.
  const whole = commandLines(advice, m).flatMap((line) => visibleLines(line.trimEnd(), ascii));
  const commands = textOf(whole).length <= maxLength ? whole : [];
  const usage: string[] = [];
  for (const line of isCompact && commands.length > 0 ? [] : usageLines(advice, m, isCompact)) {
    const drawn = visibleLines(ascii ? line.replaceAll('…', '...') : line, ascii).flatMap((part) =>
      wrap(part, width - 2, width).map((row, index) => (index > 0 ? `  ${row}` : row)),
    );
    if (textOf([...usage, ...drawn, ...commands]).length <= maxLength) usage.push(...drawn);
  }
  return { text: textOf([...usage, ...commands]), hasCommands: commands.length > 0 };
}

import { Chalk } from 'chalk';

export type Tone = 'plain' | 'error' | 'headline' | 'frame' | 'primary' | 'secondary' | 'help';

/** A line that has been laid out, but has no colours yet. */
export type Line = (readonly [Tone, string])[];

/** The characters of the frame. */
export type Glyphs = Record<'corner' | 'across' | 'down' | 'gap' | 'top' | 'bottom' | 'ellipsis', string>;

export const UNICODE: Glyphs = { corner: '┌', across: '─', down: '│', gap: '·', top: '╭', bottom: '╰', ellipsis: '…' };
export const ASCII: Glyphs = { corner: '+', across: '-', down: '|', gap: '.', top: '/', bottom: '\\', ellipsis: '...' };

// The level is fixed because the caller asked for colour, and basic colours are all that chat clients know.
const chalk = new Chalk({ level: 1 });
const BRUSHES: Record<Tone, (text: string) => string> = {
  plain: (text) => text,
  error: chalk.bold.red,
  headline: chalk.bold,
  frame: chalk.blue,
  primary: chalk.red,
  secondary: chalk.blue,
  help: chalk.green,
};

export function paint(lines: readonly Line[], color: boolean): string {
  return lines
    .map((line) => {
      let painted = '';
      for (const [tone, text] of line) painted += color && text.trim() ? BRUSHES[tone](text) : text;
      return painted.endsWith(' ') ? painted.trimEnd() : painted;
    })
    .join('\n');
}

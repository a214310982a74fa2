export type Tone = 'plain' | 'error' | 'headline' | 'frame' | 'primary' | 'secondary' | 'help';

/** A line that has been laid out, but has no colours yet. */
export type Line = (readonly [Tone, string])[];

/** The characters of the frame. */
export type Glyphs = Record<'corner' | 'across' | 'down' | 'gap' | 'top' | 'bottom' | 'ellipsis', string>;

export const UNICODE: Glyphs = { corner: '┌', across: '─', down: '│', gap: '·', top: '╭', bottom: '╰', ellipsis: '…' };
export const ASCII: Glyphs = { corner: '+', across: '-', down: '|', gap: '.', top: '/', bottom: '\\', ellipsis: '...' };

type Brush = (text: string) => string;

/** Text between the ANSI codes that switch a style on and off. Basic colours are all that chat clients know. */
function styled(on: number, off: number): Brush {
  return (text) => `\u001b[${on}m${text}\u001b[${off}m`;
}

const bold = styled(1, 22);
const red = styled(31, 39);
const green = styled(32, 39);
const blue = styled(34, 39);
const BRUSHES: Record<Tone, Brush> = {
  plain: (text) => text,
  error: (text) => bold(red(text)),
  headline: bold,
  frame: blue,
  primary: red,
  secondary: blue,
  help: green,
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

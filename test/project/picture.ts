import { Router } from 'argspan';
import { ban } from '../../examples/bot/moderation.js';
import { incoming } from '../../examples/terminal/platform.js';

const TYPED = '!ban big bob 1wek spam --silnet';
const COLORS = { 31: '#ff7b72', 32: '#7ee787', 34: '#79c0ff' };
const [COLUMN, ROW, MARGIN] = [8.43, 18, 16];

/** Each stretch is placed at its own column, so that the carets line up in any font. */
function rowOf(line, index) {
  let [column, fill, bold] = [0, undefined, false];
  return line.split(/\p{Cc}\[(\d+)m/u).flatMap((part, place) => {
    if (place % 2 === 1) {
      if (part === '1' || part === '22') bold = part === '1';
      else fill = COLORS[part];
      return [];
    }
    const x = MARGIN + (column + part.length - part.trimStart().length) * COLUMN;
    column += part.length;
    const text = part.trim();
    const style = `${fill ? ` fill="${fill}"` : ''}${bold ? ' font-weight="bold"' : ''}`;
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    return text
      ? `<text x="${x.toFixed(1)}" y="${MARGIN + 13 + index * ROW}" textLength="${(text.length * COLUMN).toFixed(1)}"${style}>${escaped}</text>`
      : [];
  });
}

/** The README's picture: the demo bot's real answer, with its ANSI colours turned into SVG. */
export async function picture() {
  const answer = await new Promise((print) =>
    new Router({ prefix: '!' }).add(ban).handle(incoming(TYPED, { print, color: true })),
  );
  const lines = [`\u001b[1m> ${TYPED}`, '', ...answer.split('\n')];
  const width = Math.ceil(
    2 * MARGIN + COLUMN * Math.max(...lines.map((line) => line.replace(/\p{Cc}\[\d+m/gu, '').length)),
  );
  const height = 2 * MARGIN + ROW * lines.length;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    '<title>A report with two mistakes</title>',
    `<rect width="${width}" height="${height}" rx="8" fill="#0d1117"/>`,
    `<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="14" fill="#e6edf3">`,
    ...lines.flatMap(rowOf),
    '</g>',
    '</svg>\n',
  ].join('\n');
}

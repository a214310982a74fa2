import type { Wording } from '../../diagnostics/messages.js';
import type { Report } from '../../diagnostics/report.js';
import { visibleLines } from '../../render/cells.js';
import { render } from '../../render/render.js';
import type { Rejection } from '../incoming.js';

export function rejection(
  report: Report,
  messages: Wording,
  usage: readonly string[] = [],
  corrected?: string,
): Rejection {
  const advice = usage.map((line) => messages.usage(line));
  if (corrected !== undefined) advice.push(messages.corrected(corrected));
  return {
    report,
    advice,
    correction: corrected === undefined ? undefined : { text: corrected, mentions: [], marks: [] },
    render(options = {}) {
      const { maxLength = Number.POSITIVE_INFINITY, ascii } = options;
      // A line that is too long is left out: half a command is no use to copy, and the report needs room too.
      let footer = '';
      for (const line of advice) {
        const parts = visibleLines(ascii ? line.replaceAll('…', '...') : line, ascii);
        const longer = `${footer || '\n'}\n${parts.join('\n')}`;
        if (longer.length <= maxLength / 2) footer = longer;
      }
      return render(report, { messages, ...options, maxLength: maxLength - footer.length }) + footer;
    },
  };
}

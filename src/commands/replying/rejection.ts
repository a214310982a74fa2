import type { Wording } from '../../diagnostics/messages.js';
import type { Report } from '../../diagnostics/report.js';
import { Input } from '../../engine/input/input.js';
import { visibleLines } from '../../render/cells.js';
import { render } from '../../render/render.js';
import type { Rejection } from '../incoming.js';

export function rejection(
  report: Report,
  messages: Wording,
  usage: readonly string[] = [],
  corrected?: Input | string,
): Rejection {
  const advice = usage.map((line) => messages.usage(line));
  const { text, marks = [] } = typeof corrected === 'string' ? new Input(corrected) : (corrected ?? {});
  if (text !== undefined) advice.push(messages.corrected(text));
  const [mentions, others] = [marks.filter((mark) => 'id' in mark), marks.filter((mark) => 'kind' in mark)];
  return {
    report,
    advice,
    correction: text === undefined ? undefined : { text, mentions, marks: others },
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

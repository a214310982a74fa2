import { Converter, type ValueType } from '../contract/converter.js';
import { Refusal } from '../contract/refusal.js';

/** A fenced block, inline code, or what the platform marked as code. A language tag counts only with a line break after it. */
export function code(): ValueType<{ language: string | undefined; code: string }> {
  return new Converter({
    name: 'code',
    hint: (m) => m.wrapInBackticks,
    examples: ['`1 + 1`'],
    read(text, _, first) {
      if (first.mark?.kind === 'code') return { language: first.mark.language, code: text };
      const mark = /^`{1,3}/.exec(text)?.[0];
      if (mark === undefined || text.length <= 2 * mark.length || !text.endsWith(mark)) {
        return new Refusal({
          sure: mark ? 'alike' : undefined,
          coversNextWords: true,
          notes: (m) => [m.wrapInBackticks],
        });
      }
      const body = text.slice(mark.length, -mark.length);
      if (mark.length < 3) return { language: undefined, code: body };
      // A lone word is the code itself, even with a line break after it.
      const [opening = '', language] = /^(?:([\w+#.-]+)(?=[ \t]*\r?\n\s*\S))?[ \t]*\r?\n/.exec(body) ?? [];
      return { language, code: body.slice(opening.length).replace(/\r?\n$/, '') };
    },
  });
}

import { split } from '../../../platform/index.js';
import type { ReplyOptions } from '../platform.js';

export const LIMIT = 4096;

/**
 * A text as the messages that it takes, each with its share of the entities. A keyboard goes under the last.
 * Markup stays whole: the limit counts what is left when Telegram has parsed it, and a cut could fall inside a tag.
 */
export function partsOf(text: string, options: ReplyOptions): [string, ReplyOptions][] {
  if (options.parse_mode || text.length <= LIMIT) return text.trim() === '' ? [] : [[text, options]];
  const { entities = [], reply_markup, ...shared } = options;
  let end = 0;
  return split(text, LIMIT).map((part, index, all) => {
    const start = text.indexOf(part, end);
    end = start + part.length;
    const own = entities.flatMap((entity) => {
      const [from, to] = [Math.max(entity.offset, start), Math.min(entity.offset + entity.length, end)];
      return from < to ? [{ ...entity, offset: from - start, length: to - from }] : [];
    });
    return [part, { ...shared, entities: own, ...(index === all.length - 1 && { reply_markup }) }];
  });
}

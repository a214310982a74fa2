import { DefinitionError } from '../../diagnostics/errors.js';
import { excerpt } from '../../diagnostics/excerpt.js';
import { Converter, type ValueType } from '../contract/converter.js';
import type { Attachment, PlatformObject } from '../contract/platform.js';
import { outOfRange, Refusal } from '../contract/refusal.js';
import { notAllowed } from '../directory/reference.js';

export interface AttachmentOptions {
  /** The media types to accept, such as `'image/*'` or `['image/png', 'application/pdf']`. */
  contentType?: string | readonly string[];
  /** In bytes. */
  maxSize?: number;
}

const MEDIA_TYPE = /^(?:\*\/\*|[\w.+-]+\/(?:\*|[\w.+-]+))$/;
const NOT_ATTACHED = new Refusal({ code: 'not_found', label: (m) => m.attachFile });

function mediaTypes(contentType: string | readonly string[]): string[] {
  const wanted = [contentType].flat();
  if (wanted.length === 0 || !wanted.every((each) => typeof each === 'string' && MEDIA_TYPE.test(each))) {
    throw new DefinitionError(`'${wanted.join(', ')}' is not a content type. Write one like 'image/png' or 'image/*'.`);
  }
  return wanted.map((each) => each.toLowerCase());
}

/** A file whose type the platform does not know fits only the type that stands for all. */
function isOfType({ contentType }: Attachment, wanted: string): boolean {
  const [actual = ''] = (contentType ?? '').toLowerCase().split(/\s*;/);
  return wanted === '*/*' || (wanted.endsWith('*') ? actual.startsWith(wanted.slice(0, -1)) : actual === wanted);
}

/**
 * A file that came with the message. It takes no words.
 *
 * @example
 * types.attachment({ contentType: 'image/*', maxSize: 8_000_000 });
 */
export function attachment(options: AttachmentOptions = {}): ValueType<PlatformObject<'attachment'>> {
  const { contentType, maxSize } = options;
  const wanted = contentType === undefined ? undefined : mediaTypes(contentType);
  if (maxSize !== undefined && !(typeof maxSize === 'number' && maxSize > 0)) {
    throw new DefinitionError(
      `The maxSize '${maxSize}' of attachment is not valid. Give a number of bytes above zero.`,
    );
  }
  const type = new Converter<Attachment>({
    name: 'attachment',
    attached: true,
    takesFiles: true,
    facts: { say: ({ name }) => name },
    native: { kind: 'attachment' },
    hint: (m) => (wanted ? m.attachFileOfType(wanted) : m.attachFile),
    spell: ({ name }) => name,
    read(id, { context }) {
      const file = context.attachments?.find((each) => each.id === id);
      if (!file) return NOT_ATTACHED;
      if (wanted && !wanted.some((each) => isOfType(file, each))) {
        return notAllowed({
          label: (m) => m.wrongFileType(excerpt(file.name)),
          notes: (m) => [m.attachFileOfType(wanted)],
        });
      }
      const tooLarge = maxSize !== undefined && file.size > maxSize;
      return tooLarge ? outOfRange((m) => m.fileTooLarge(excerpt(file.name), maxSize)) : file;
    },
  });
  return type as Converter<unknown> as Converter<PlatformObject<'attachment'>>;
}

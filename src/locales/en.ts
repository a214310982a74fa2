import { chatMessagesWith } from '../diagnostics/chat-messages.js';
import type { Messages } from '../diagnostics/messages.js';
import { retired } from '../diagnostics/wording/retired.js';

/**
 * English, which argspan says where a translation has no entry. Changing this object changes no other catalogue.
 *
 * @example
 * const polite = { ...en, refused: `Sorry. ${en.refused}` };
 */
export const en: Required<Messages> = { ...chatMessagesWith(undefined), ...retired };

import { Recent } from '../../types/contract/recent.js';
import type { Incoming } from '../incoming.js';

/** A platform that delivers a message again does so within minutes. */
const MESSAGES_KEPT = 5_000;

/** A number that differs for nearly any two texts. Keeping the texts themselves would let long ones fill the memory. */
function digestOf(text: string): number {
  let digest = text.length;
  for (let at = 0; at < text.length; at++) digest = Math.imul(digest ^ text.charCodeAt(at), 0x01000193);
  return digest;
}

/** The latest messages that reached one router. A platform may deliver one twice, as after a webhook timed out. */
export class Deliveries {
  private readonly seen = new Recent<true>(MESSAGES_KEPT);

  /** Notes a message, and says whether it came before with the same ID and text. */
  isRepeat({ messageId, text }: Incoming): boolean {
    if (messageId === undefined) return false;
    const key = `${digestOf(text)} ${messageId}`;
    if (this.seen.get(key)) return true;
    this.seen.set(key, true);
    return false;
  }
}

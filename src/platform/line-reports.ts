import type { Incoming, Manner, Outcome, Placing, Rejection } from '../commands/incoming.js';
import type { Platform } from '../types/contract/platform.js';
import { Recent } from '../types/contract/recent.js';
import type { Bridge } from './bridge.js';
import { type Room, reportLines } from './report-lines.js';

/** The router keeps no more messages waiting than this. */
const PEOPLE = 1000;
const NUMBER = /^[1-9]$/;

/** The buttons of a person's latest report. They have none while it is on its way, since nobody has read it yet. */
interface Numbered {
  buttonIds: readonly string[];
}

const placeOf = ({ author, identity, channel }: Incoming) => JSON.stringify([author.id, identity, channel?.id]);

/**
 * Reports for a chat with no code blocks and no buttons. A report is plain lines. Where a message has `buttons: 'reports'`,
 * its offers are numbered, and typing `!1` is the press.
 *
 * @example
 * const reports = new LineReports(bridge);
 * const incoming = { …, reject: (rejection) => reports.send(incoming, rejection, { lines: 1, limit: 500 }) };
 * await reports.handle(incoming);
 */
export class LineReports<P extends Platform = Platform> {
  private readonly numbered = new Recent<Numbered>(PEOPLE);

  constructor(private readonly bridge: Bridge<P>) {}

  /** Sends a report through `incoming.reply`, as one notice with a line break between its lines. */
  async send(incoming: Incoming<P>, rejection: Rejection, room: Room, placing: Placing = {}): Promise<unknown> {
    const latest: Numbered = { buttonIds: [] };
    this.numbered.set(placeOf(incoming), latest);
    const buttonIds = rejection.buttons?.map(({ id }) => id) ?? [];
    const shortcuts = buttonIds.length > 0 ? await this.shortcuts(incoming, buttonIds.length) : [];
    const { lines, hasOffers } = reportLines(rejection, room, shortcuts);
    const sent = await incoming.reply(lines.join('\n'), { ...placing, ping: false, notice: true });
    if (hasOffers) latest.buttonIds = buttonIds.slice(0, shortcuts.length);
    return sent;
  }

  /** Use this in place of `router.handle`. It runs the offer that a message names by its number, if it names one. */
  handle(incoming: Incoming<P>): Promise<Outcome> {
    const { bridge } = this;
    const numbered = this.numbered.get(placeOf(incoming));
    // With the prefix `.`, the answer to a question may be `.5`.
    const mayPress = numbered?.buttonIds.length && /\d/.test(incoming.text) && !bridge.awaits(incoming);
    if (!mayPress || incoming.fromBot) return bridge.router.handle(incoming);
    return this.pressOrHandle(incoming, numbered).catch((error) => bridge.reportError(error).then(() => 'failed'));
  }

  /** Ends the offers that the author of a message has in its channel, as when they leave it. */
  forget(incoming: Incoming): void {
    this.numbered.delete(placeOf(incoming));
  }

  private async pressOrHandle(incoming: Incoming<P>, numbered: Numbered): Promise<Outcome> {
    const { bridge } = this;
    const found = await bridge.find(incoming);
    const isNumber = found !== undefined && !found.command && NUMBER.test(found.rest);
    const buttonId = isNumber ? numbered.buttonIds[Number(found.rest) - 1] : undefined;
    if (buttonId === undefined) return await bridge.router.handle(incoming);

    const { author, message, identity, locale } = incoming;
    const reply = (text: string, manner: Manner) => incoming.reply(text, manner);
    const outcome = await bridge.router.pressed(buttonId, { author, message, identity, locale, reply });
    // After a cooldown's refusal, the offer still stands. Otherwise a later `!1` may be meant for another bot.
    if (!bridge.offers(buttonId)) numbered.buttonIds = [];
    return outcome;
  }

  /** `!1`, `!2` and so on, with the prefix that the person used. There are none if a command has one of those names. */
  private async shortcuts(incoming: Incoming<P>, count: number): Promise<string[]> {
    const { bridge } = this;
    const found = await bridge.find(incoming);
    if (!found) return [];
    const shortcuts = Array.from({ length: count }, (_, index) => `${found.prefix}${index + 1}`);
    const { author, message, prefixes, botMentions } = incoming;
    const meanings = await Promise.all(
      shortcuts.map((text) => bridge.find({ text, author, message, prefixes, botMentions, reply() {} })),
    );
    return meanings.every((meaning) => meaning && !meaning.command) ? shortcuts : [];
  }
}

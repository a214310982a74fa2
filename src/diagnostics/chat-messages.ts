// The whole catalogue. It stands apart, so that a program with no router gets only the sentences of reports.
import { type ChatWording, English, type Messages, messagesWith } from './messages.js';
import { commands } from './wording/commands.js';
import { help } from './wording/help.js';
import { platforms } from './wording/platforms.js';

const english = new English<ChatWording>({ ...messagesWith(undefined), ...commands, ...help, ...platforms });

/** Throws if a catalogue has the wrong shape. `place` is where the author gave it. */
export const checkMessages = (messages: unknown, place: string): void => english.check(messages, place);

export const chatMessagesWith = (overrides: Messages | undefined): ChatWording => english.with(overrides);

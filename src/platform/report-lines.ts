// A report where each line is a message, and no carets can be drawn:
//
//     `10` needs a unit.
//     Try: !mute bob 10m | Or: !mute bob 10h | Or: !mute bob 10d
import { INSIDE } from '../commands/definition.js';
import type { Rejection } from '../commands/incoming.js';
import { chatMessagesWith } from '../diagnostics/chat-messages.js';
import { excerpt } from '../diagnostics/excerpt.js';
import type { ChatWording } from '../diagnostics/messages.js';
import type { Diagnostic, Report } from '../diagnostics/report.js';
import { ended, Sentences } from '../render/sentences.js';
import { runTogether } from '../render/wide-scripts.js';
import { printable, type SizeOf, shorten } from './fitting.js';

const LONGEST_QUOTE = 60;
const BETWEEN = ' | ';
/** Where all must fit on one line, this much of it is kept for what is wrong. */
const MISTAKES_SHARE = 0.2;

/** How much a platform can show of one report. */
export interface Room {
  /** The most lines. */
  lines: number;
  /** The most that one line holds, in UTF-16 units or as `sizeOf` counts. */
  limit: number;
  sizeOf?: SizeOf;
}

const fits = (line: string, { limit, sizeOf }: Room) => shorten(line, limit, sizeOf) === line;

/** With no carets to point at it, a sentence must name the bad word itself. */
function naming(said: string, { labels: [label] }: Diagnostic, input: string): string {
  const word = label ? excerpt(input.slice(label.span.start, label.span.end)) : '';
  const quotesIt = word === '' || [word, word.slice(1, -1)].some((form) => said.includes(`\`${form}\``));
  return quotesIt ? said : `\`${word}\`: ${said}`;
}

function richLines({ diagnostics, input }: Report, m: ChatWording): string[] {
  return diagnostics.map((each) => {
    const { code, message, labels, notes } = each;
    const said = [message, naming(labels[0]?.message ?? '', each, input), notes[0] ?? ''].filter(Boolean);
    return `[${code}] ${runTogether(said.map((part, index) => (index < said.length - 1 ? ended(part, m) : part)))}`;
  });
}

function compactLines({ diagnostics, input }: Report, m: ChatWording, hasNotes: boolean): string[] {
  const sentences = new Sentences(input, m);
  return sentences
    .paragraphs(diagnostics, hasNotes)
    .map((paragraph, index) =>
      naming(sentences.safe(paragraph, LONGEST_QUOTE), diagnostics[index] as Diagnostic, input),
    );
}

/** As few lines as hold all the parts. */
function packed(parts: readonly string[], room: Room): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const longer = `${lines.at(-1)}${BETWEEN}${part}`;
    if (lines.length > 0 && fits(longer, room)) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return lines;
}

/** Half a command is no use to copy, so this gives no lines unless they hold every command whole. */
function commandLines(commands: readonly string[], room: Room): string[] {
  const lines = packed(commands.map(printable), room);
  return lines.length <= room.lines && lines.every((line) => fits(line, room)) ? lines : [];
}

/** The mistakes are cut short if the commands need the room. */
function oneLine(mistakes: readonly string[], [commands]: readonly string[], room: Room): string {
  const { limit, sizeOf = ({ length }: string) => length } = room;
  const end = commands === undefined ? '' : BETWEEN + commands;
  const left = { ...room, limit: limit - sizeOf(end) };
  return shorten(packed(mistakes, left)[0] ?? '', left.limit, sizeOf) + end;
}

/**
 * A rejection as lines: the mistakes, and then what to type, or else the usage if there is room.
 * `shortcuts` are what a person can type to run each offer. They count only if the result `hasOffers`.
 */
export function reportLines(
  rejection: Rejection,
  room: Room,
  shortcuts: readonly string[],
): { lines: string[]; hasOffers: boolean } {
  const { report, advice, correction, choices } = rejection;
  const { messages: m = chatMessagesWith(undefined), isCompact } = rejection[INSIDE] ?? {};
  const isOneLine = room.lines === 1;
  const roomBesideMistakes = isOneLine
    ? { ...room, limit: Math.floor(room.limit * (1 - MISTAKES_SHARE)) }
    : { ...room, lines: room.lines - 1 };

  const worded = (choices ?? (correction ? [correction] : [])).map(({ text }, index) => {
    const shortcut = shortcuts[index];
    if (shortcut !== undefined) return m.numberedOffer(shortcut, text);
    return index === 0 ? m.corrected(text) : m.otherChoice(text);
  });
  const offers = commandLines(worded, roomBesideMistakes);
  const onlyNamed = choices ? [m.eitherFix(choices.map(({ label }) => label))] : [];
  const commands = offers.length > 0 ? offers : commandLines(onlyNamed, roomBesideMistakes);

  const mistakes = (isCompact ? compactLines(report, m, commands.length === 0) : richLines(report, m)).map(printable);
  const usage = advice.map(printable).filter((line) => fits(line, room));
  const said = commands.length > 0 ? mistakes : [...mistakes, ...usage.slice(-1)];
  const lines = isOneLine
    ? [oneLine(said, commands, room)]
    : [...said.slice(0, room.lines - commands.length), ...commands];
  return { lines: lines.map((line) => shorten(line, room.limit, room.sizeOf)), hasOffers: offers.length > 0 };
}

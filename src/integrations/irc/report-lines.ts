// A report where each line is a message, and no carets can be drawn:
//
//     `10` needs a unit.
//     Try: !mute bob 10m | Or: !mute bob 10h | Or: !mute bob 10d
import { INSIDE } from '../../commands/definition.js';
import type { Rejection } from '../../commands/incoming.js';
import { excerpt } from '../../diagnostics/excerpt.js';
import { messagesWith, type Wording } from '../../diagnostics/messages.js';
import type { Diagnostic, Report } from '../../diagnostics/report.js';
import { Sentences } from '../../render/sentences.js';
import { fits, fitted } from './lines.js';

const MOST_LINES = 3;
const LONGEST_QUOTE = 60;

/** With no carets to point at it, a sentence must name the bad word itself. */
function naming(said: string, { labels: [label] }: Diagnostic, input: string): string {
  const word = label ? excerpt(input.slice(label.span.start, label.span.end)) : '';
  const quotesIt = word === '' || [word, word.slice(1, -1)].some((form) => said.includes(`\`${form}\``));
  return quotesIt ? said : `\`${word}\`: ${said}`;
}

function richLines({ diagnostics, input }: Report): string[] {
  return diagnostics.map((each) => {
    const { code, message, labels, notes } = each;
    return `[${code}] ${[message, naming(labels[0]?.message ?? '', each, input), notes[0]].filter(Boolean).join('. ')}`;
  });
}

function compactLines({ diagnostics, input }: Report, m: Wording, hasNotes: boolean): string[] {
  const sentences = new Sentences(input, m);
  return sentences
    .paragraphs(diagnostics, hasNotes)
    .map((paragraph, index) =>
      naming(sentences.safe(paragraph, LONGEST_QUOTE), diagnostics[index] as Diagnostic, input),
    );
}

/** As few lines as hold all the parts. */
function packed(parts: readonly string[], bytes: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const longer = `${lines.at(-1)} | ${part}`;
    if (lines.length > 0 && fits(longer, bytes)) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return lines;
}

/** The correction or the choices. Half a command is no use to copy, so choices that are too long are only named. */
function commandLines({ correction, choices }: Rejection, m: Wording, bytes: number): string[] {
  const commands = choices ?? (correction ? [correction] : []);
  const parts = commands.map(({ text }, index) => (index === 0 ? m.corrected(text) : m.otherChoice(text)));
  const lines = packed(parts, bytes);
  if (lines.length < MOST_LINES && lines.every((line) => fits(line, bytes))) return lines;
  return choices ? [m.eitherFix(choices.map(({ label }) => label))] : [];
}

/** A rejection in at most three lines: the mistakes, and then what to type, or else the usage if there is room. */
export function reportLines(rejection: Rejection, bytes: number): string[] {
  const { report, advice } = rejection;
  const { messages = messagesWith(undefined), isCompact } = rejection[INSIDE] ?? {};
  const commands = commandLines(rejection, messages, bytes);
  const mistakes = isCompact ? compactLines(report, messages, commands.length === 0) : richLines(report);
  const usage = advice.filter((line) => fits(line, bytes)).slice(-1);
  const lines =
    commands.length > 0 ? [...mistakes.slice(0, MOST_LINES - commands.length), ...commands] : [...mistakes, ...usage];
  return lines.slice(0, MOST_LINES).map((line) => fitted(line, bytes));
}

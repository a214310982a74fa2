import { shorten } from '../../diagnostics/excerpt.js';
import type { Wording } from '../../diagnostics/messages.js';
import type { Report } from '../../diagnostics/report.js';
import type { Input } from '../../engine/input/input.js';
import { visibleLines } from '../../render/cells.js';
import { render } from '../../render/render.js';
import type { Correction, Rejection } from '../incoming.js';

/** A whole message to offer: the correction, or one of the choices. */
export interface Offer {
  input: Input;
  label?: string | undefined;
}

const LONGEST_LABEL = 40;

function correctionOf({ text, marks = [] }: Input): Correction {
  return { text, mentions: marks.filter((mark) => 'id' in mark), marks: marks.filter((mark) => 'kind' in mark) };
}

/** Each text without the words that all of them start and end with. At least one word stays. */
function differences(texts: readonly string[]): string[] {
  const all = texts.map((text) => text.split(/\s+/));
  const share = (at: number) => all.every((words) => words.length > 1 && words.at(at) === all[0]?.at(at));
  while (share(0)) for (const words of all) words.shift();
  while (share(-1)) for (const words of all) words.pop();
  return all.map((words) => words.join(' '));
}

export function rejection(
  report: Report,
  messages: Wording,
  usage: readonly string[] = [],
  offers: readonly Offer[] = [],
): Rejection {
  const texts = offers.map(({ input }) => input.text);
  const labels = texts.length > 1 ? differences(texts) : [];
  const choices = labels.map((label, index) => {
    const offer = offers[index] as Offer;
    return { ...correctionOf(offer.input), label: shorten(offer.label ?? label, LONGEST_LABEL) };
  });
  const tries = texts.map((text, index) => (index === 0 ? messages.corrected(text) : messages.otherChoice(text)));
  const advice = [...usage.map((line) => messages.usage(line)), ...tries];
  return {
    report,
    advice,
    correction: offers.length === 1 ? correctionOf((offers[0] as Offer).input) : undefined,
    choices: choices.length > 0 ? choices : undefined,
    render(options = {}) {
      const { maxLength = Number.POSITIVE_INFINITY, ascii } = options;
      // A line that is too long is left out: half a command is no use to copy, and the report needs room too.
      let footer = '';
      for (const line of advice) {
        const parts = visibleLines(ascii ? line.replaceAll('…', '...') : line, ascii);
        const longer = `${footer || '\n'}\n${parts.join('\n')}`;
        if (longer.length <= maxLength / 2) footer = longer;
      }
      const drawn = offers.length > 0 ? { ...report, choices: undefined } : report;
      return render(drawn, { messages, ...options, maxLength: maxLength - footer.length }) + footer;
    },
  };
}

import { shorten } from '../../diagnostics/excerpt.js';
import type { ChatWording } from '../../diagnostics/messages.js';
import { plainWording } from '../../diagnostics/plain.js';
import type { Report } from '../../diagnostics/report.js';
import type { Input } from '../../engine/input/input.js';
import { adviceLines } from '../../render/advice.js';
import { draw } from '../../render/render.js';
import { INSIDE } from '../definition.js';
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

interface Parts {
  messages: ChatWording;
  /** The usage lines in some wording. */
  usageIn?: (m: ChatWording) => readonly string[];
  offers: readonly Offer[];
  style?: 'rich' | 'compact' | undefined;
}

export function rejection(report: Report, { messages, usageIn = () => [], offers, style }: Parts): Rejection {
  const texts = offers.map(({ input }) => input.text);
  const labels = texts.length > 1 ? differences(texts) : [];
  const choices = labels.map((label, index) => {
    const offer = offers[index] as Offer;
    return { ...correctionOf(offer.input), label: shorten(offer.label ?? label, LONGEST_LABEL) };
  });
  const advice = { usage: usageIn(messages), plainUsage: usageIn(plainWording(messages)), commands: texts };
  return {
    report,
    advice: adviceLines(advice, messages, style === 'compact'),
    correction: offers.length === 1 ? correctionOf((offers[0] as Offer).input) : undefined,
    choices: choices.length > 0 ? choices : undefined,
    [INSIDE]: { messages, isCompact: style === 'compact' },
    render: (options = {}) =>
      draw(
        report,
        { messages, ...options, style: options.style ?? style },
        texts.length > 0 ? advice : { ...advice, commands: report.choices ?? [] },
      ),
  };
}

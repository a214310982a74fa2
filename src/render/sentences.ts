import { shorten } from '../diagnostics/excerpt.js';
import type { Wording } from '../diagnostics/messages.js';
import type { Diagnostic, Fix, Span } from '../diagnostics/report.js';
import { type Substitution, visible } from './cells.js';
import { ASCII } from './paint.js';
import { fullStopOf, runTogether } from './wide-scripts.js';

const LONGEST_HELP = 60;
/** A sentence that ends in a link or a path gets no full stop, which would become a part of it. */
const ENDS_ITSELF = /[.!?…:。！？：]$|(?:^|\s)[^\s`]*:\/\/\S*$/;
/** `help: ` and its like in other languages. */
const HELP_TAG = /^[^`:：]{1,20}(?:: |：)/;

/** Their labels say only what to do, and the headline what is wrong. */
const ABOUT_THE_WHOLE = ['input_too_long', 'too_complex'];

/** A sentence with a mark at its end. */
export const ended = (sentence: string, m: Wording): string =>
  ENDS_ITSELF.test(sentence) || sentence.endsWith(m.fullStop) ? sentence : sentence + fullStopOf(sentence, m);

/** Words what a report says about one input. */
export class Sentences {
  constructor(
    private readonly input: string,
    private readonly messages: Wording,
    private readonly substitutions: readonly Substitution[] = [],
    private readonly ascii = false,
  ) {}

  /** A message may quote the input, so it gets the same care as the input does. `quoted` is the longest such quote. */
  safe(message: string, quoted: number): string {
    let text = message;
    for (const { span, text: shown } of this.substitutions) text = text.replaceAll(this.typed(span), () => shown);
    if (text.length > quoted) text = text.replace(/`([^`]+)`/g, (_, word: string) => `\`${shorten(word, quoted)}\``);
    return visible(this.ascii ? text.replaceAll('…', ASCII.ellipsis) : text, this.ascii);
  }

  help({ span, text }: Fix): string {
    const { messages } = this;
    const brief = (typed: string) => visible(shorten(typed.trim(), LONGEST_HELP), this.ascii);
    if (span.start >= span.end) return messages.helpInsert(brief(text));
    return text === '' ? messages.helpRemove(brief(this.typed(span))) : messages.helpReplace(brief(text));
  }

  /**
   * Each mistake as a short paragraph. The notes say what to type, so they are left out where a command to run does
   * that. Nothing is said twice.
   */
  paragraphs(diagnostics: readonly Diagnostic[], hasNotes: boolean): string[] {
    const said = new Set<string>();
    const isNew = (sentence: string) => !said.has(sentence) && said.add(sentence);
    // The usage of the whole command follows.
    const isNoUsage = (note: string) => !note.startsWith(this.messages.usage(''));
    return diagnostics.map(({ code, message, labels, notes, fix, plain = {} }) => {
      const own = labels.find(({ primary }) => primary) ?? labels[0];
      // Without a pointer of its own, a second label makes sense only if it names its word.
      const others = labels.filter((label) => label !== own && label.message.includes('`'));
      const first = ABOUT_THE_WHOLE.includes(code) && own ? `${message}\n${own.message}` : own?.message || message;
      const advice = hasNotes ? (fix ? [this.help(fix).replace(HELP_TAG, '')] : notes.filter(isNoUsage)) : [];
      const plainLines = (text: string) =>
        String(Object.hasOwn(plain, text) ? plain[text] : text)
          .split('\n')
          .map((line) => line.trim());
      const opening = plainLines(first);
      for (const sentence of opening) said.add(sentence);
      const rest = [...others.map((label) => label.message), ...advice].flatMap(plainLines).filter(isNew);
      return runTogether([...opening, ...rest].filter(Boolean).map((sentence) => ended(sentence, this.messages)));
    });
  }

  /** Reports that users build may hold any numbers. */
  clamp({ start, end }: Span): Span {
    const from = Math.min(Math.max(start, 0) || 0, this.input.length);
    return { start: from, end: Math.min(Math.max(end, from) || from, this.input.length) };
  }

  private typed({ start, end }: Span): string {
    return this.input.slice(start, end);
  }
}

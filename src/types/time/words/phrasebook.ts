import type { Scope } from '../../contract/scope.js';
import { languageOf } from './language.js';
import { TermReader } from './reader.js';
import { respellings } from './respell.js';
import { tidy } from './terms.js';

/** No phrase about time is this long, and nothing longer is looked at. */
export const LONGEST_PHRASE = 300;
/** The start of brackets or markdown around a value. */
const OPENING = /^[([<*_`|~]+/;

interface Reading<T> {
  phrase: T | undefined;
  reader: TermReader | undefined;
  respelt: string[] | undefined;
}

/** The phrases that one way of reading takes. Each text is read once in a parse, however often it is asked about. */
export class Phrasebook<T> {
  constructor(private readonly read: (reader: TermReader) => T | undefined) {}

  /** What the whole of a text says. */
  phrase(text: string, scope: Scope): T | undefined {
    return this.reading(text, scope).phrase;
  }

  /** The text with its typos put right, in each way that makes a phrase of it. */
  mended(text: string, scope: Scope): string[] {
    return this.respelt(text, scope).filter((each) => this.phrase(each, scope) !== undefined);
  }

  /** Whether a longer phrase could start with these words, typos and all. */
  goesOn(typed: string, scope: Scope): boolean {
    const text = typed.replace(OPENING, '');
    const ranOut = (each: string) => this.reading(each, scope).reader?.ranOut === true;
    return text !== '' && (ranOut(text) || this.respelt(text, scope).some(ranOut));
  }

  private respelt(text: string, scope: Scope): string[] {
    const reading = this.reading(text, scope);
    reading.respelt ??= reading.reader ? respellings(reading.reader) : [];
    return reading.respelt;
  }

  private reading(text: string, scope: Scope): Reading<T> {
    if (text.length > LONGEST_PHRASE) return { phrase: undefined, reader: undefined, respelt: undefined };
    const readings = scope.once(this, () => new Map<string, Reading<T>>());
    const known = readings.get(text);
    if (known) return known;
    const reader = new TermReader(tidy(text), languageOf(scope));
    const phrase = this.read(reader);
    const reading = { phrase: reader.done ? phrase : undefined, reader, respelt: undefined };
    readings.set(text, reading);
    return reading;
  }
}

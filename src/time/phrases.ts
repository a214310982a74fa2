import { DefinitionError } from '../diagnostics/errors.js';
import { withoutOpening } from '../lexer/wrapping.js';
import type { Surroundings } from '../types/contract/converted.js';
import type { Ahead } from '../types/contract/converter.js';
import { type Reason, Refusal } from '../types/contract/refusal.js';
import type { Scope } from '../types/contract/scope.js';
import { tidy } from '../vocabulary/keys.js';
import { asciiDigits } from '../vocabulary/numerals.js';
import { type Beside, lacksUnit, timeWordsAtStart } from './boundary.js';
import { Line } from './grammar/line.js';
import { has, isCount, isUnknown, type Term } from './grammar/tags.js';
import { type Goal, mended } from './slips.js';

/** No phrase is longer, so no longer text is looked at. */
const LONGEST_PHRASE = 300;

/** No phrase begins so. */
const LIST_OF_NUMBERS = /^\d+ \d+ \d+(?: |$)/;

/** How many words at the start of a line speak of time. */
const stretchOf = (line: Line) => timeWordsAtStart(line, has(line.tags.at(0), 'figure') ? 'unit' : 'any');

/** What one parse has learnt. A search through a long text asks about the same words again and again. */
interface Seen {
  /** The last line that was looked at. */
  line: Line | undefined;
  limits: Map<string, number> | undefined;
  results: Map<string, unknown> | undefined;
}

/** Finds the phrases of one type, `duration` or `date`, at the start of some words. */
export class Phrases {
  constructor(
    private readonly goal: Goal,
    readonly maxWords: number,
    private readonly ownUnits?: ReadonlyMap<string, number>,
  ) {
    if (!Number.isInteger(maxWords) || maxWords < 1) {
      const type = goal === 'span' ? 'duration' : 'date';
      throw new DefinitionError(`The maxWords of ${type} is ${maxWords}. Give a whole number above zero.`);
    }
  }

  /** A line that begins with some words, and where they end in it. The last one is used again where it has them. */
  lineOf(typed: string, scope: Scope): { line: Line; text: string } {
    const seen = this.seenIn(scope);
    if (seen.line?.beginsWith(typed)) return { line: seen.line, text: typed };
    const text = tidy(typed.length > LONGEST_PHRASE ? `${typed.slice(0, LONGEST_PHRASE)}…` : typed);
    if (!seen.line?.beginsWith(text)) seen.line = new Line(text, scope, this.ownUnits);
    return { line: seen.line, text };
  }

  beside({ words, before, after, optional, isElsewhere }: Surroundings, scope: Scope): Beside {
    const { line, text } = this.lineOf(words.join(' '), scope);
    return { line, text, isFull: words.length >= this.maxWords, words, before, after, optional, isElsewhere };
  }

  /** How many words belong together: as far as the grammar reads, with a typo mended, or else as far as time is spoken of. */
  wordLimit(scope: Scope, ahead: Ahead, least = 0): number {
    if (LIST_OF_NUMBERS.test(ahead(3))) return 1;
    const seen = this.seenIn(scope);
    const typed = withoutOpening(ahead(this.maxWords));
    const known = seen.limits?.get(typed);
    if (known !== undefined) return known;
    const isFirst = seen.line === undefined;
    const limit = this.wordsTogether(this.lineOf(typed, scope).line, least);
    // Most parses ask only once, and are spared the table.
    if (!isFirst) seen.limits = (seen.limits ?? new Map()).set(typed, limit);
    return limit;
  }

  private wordsTogether(line: Line, least: number): number {
    // `at one point` is prose to a fallback too.
    if (has(line.tags.at(0), 'everyday') && isUnknown(line.tags.at(0))) return 1;
    let most = Math.max(line.wordsBetween(0, line.reach(this.goal)), Math.min(least, this.maxWords));
    for (const { words } of mended(line, this.goal)) most = Math.max(most, words);
    if (most > 0) return most;
    const isLedNumber = this.goal === 'span' && has(line.tags.at(0), 'lasting') && lacksUnit(line, 1);
    return line.wordsBetween(0, line.reach('moment')) || stretchOf(line) || (isLedNumber ? 2 : 1);
  }

  /** Where the phrases in a text start and end. In Japanese and Chinese, no space shows that. */
  seamsIn(text: string, scope: Scope): number[] {
    // One character for one, so that the offsets stay those of the text.
    const line = new Line(asciiDigits(text).replace(/\s/g, ' '), scope, this.ownUnits);
    const seams: number[] = [];
    for (let at = 0, first = line.tags.at(0); first; first = line.tags.at(++at)) {
      if (isUnknown(first)) continue;
      const to = line.find(this.goal, at).reduce((most, found) => Math.max(most, found.to), 0);
      if (to === 0) continue;
      // Without the `秒`, the `8時31` of `8時31秒` would be another time.
      const next = line.tags.at(to);
      const last = line.tags.at(to - 1) as Term;
      // The `10` of `3点10个人` counts people.
      const counts = (isCount(last) || has(last, 'number')) && has(next, 'hedge', 'thing');
      const goesOn =
        next?.joined && (counts || has(next, 'unit', 'hourMark', 'endOf') || line.find('length', to).length > 0);
      // One last character, as the `中` of `明日中`, is rather an ending than a text.
      const isEnding = next?.joined && /^\S\s/.test(text.slice(next.start, next.start + 2)) && isUnknown(next);
      const mayBeProse = next?.joined && has(first, 'number') && line.tags.beginEverydayWord(first, last);
      if (!goesOn && !isEnding && !mayBeProse) seams.push(first.start, line.wordEnd(to) ?? last.end);
      at = to - 1;
    }
    return seams;
  }

  /** The value of some words. */
  read<T>(typed: string, scope: Scope, convert: (line: Line, text: string) => T | Refusal): T | Refusal {
    const seen = this.seenIn(scope);
    const known = seen.results?.get(typed);
    if (known !== undefined) return known as T | Refusal;
    const { line, text } = this.lineOf(typed, scope);
    const result = convert(line, text);
    // Each `Date` must be an object of its own. A number is worth keeping once the search has grown long.
    const isKept = result instanceof Refusal || (typeof result === 'number' && seen.limits !== undefined);
    if (isKept) seen.results = (seen.results ?? new Map()).set(typed, result);
    return result;
  }

  private seenIn(scope: Scope): Seen {
    return scope.once<Seen>(this, () => ({ line: undefined, limits: undefined, results: undefined }));
  }

  /** The suggestions for words that have no reading, if all of them are a phrase with a slip. */
  slipIn(line: Line): Reason | undefined {
    const words = line.wordsBetween(0, line.tags.text.length);
    const meant = mended(line, this.goal).filter((each) => each.words === words);
    const [first] = meant;
    if (!first) return undefined;
    const suggest = () => meant.map(({ text }) => text);
    if (!first.isSplit) return { sure: 'whole', suggest };
    return { sure: 'whole', suggest, verbatim: true, label: (m) => m.spaceAfterValue(first.text.replace(/ \S+$/, '')) };
  }

  /** Whether words that have no reading speak of time from their start to their end. */
  speaksOfTime(line: Line): boolean {
    return stretchOf(line) >= line.wordsBetween(0, line.tags.text.length) && line.tags.text !== '';
  }
}

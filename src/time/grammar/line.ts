import type { Scope } from '../../types/contract/scope.js';
import { tidy } from '../../vocabulary/keys.js';
import { localeOf } from '../../vocabulary/locale.js';
import { Chart, type Found, Grammar } from './chart.js';
import { clocks } from './clocks.js';
import { days } from './days.js';
import { lengths } from './lengths.js';
import { moments } from './moments.js';
import { numbers } from './numbers.js';
import type { Slots, Symbols } from './symbols.js';
import { has, isUnknown, Tags, type Term } from './tags.js';

const built: { grammar?: Grammar } = {};

/** A tidy text with its tags, and what the one grammar finds in them. */
export class Line extends Chart {
  /** The words that it was last found to begin with, and the last readings asked for. A value's doubts ask for both again. */
  private start: string | undefined = undefined;
  private asked: { name: string; from: number; end: number; best: unknown[] } | undefined = undefined;

  constructor(
    text: string,
    scope: Scope,
    private readonly ownUnits?: ReadonlyMap<string, number>,
  ) {
    built.grammar ??= new Grammar([numbers, lengths, clocks, days, moments]);
    super(new Tags(text, localeOf(scope), ownUnits), scope, built.grammar);
  }

  /** Another text, read in the same way. */
  of(text: string): Line {
    return new Line(text, this.scope, this.ownUnits);
  }

  ofWords(words: readonly string[]): Line {
    return this.of(tidy(words.join(' ')));
  }

  /** Whether the line begins with some words, and reads them as it would if they stood alone. */
  beginsWith(words: string): boolean {
    const { text } = this.tags;
    if (text === words || this.start === words) return true;
    if (text[words.length] !== ' ' || text.slice(0, words.length) !== words) return false;
    let at = 0;
    while ((this.tags.at(at)?.end ?? words.length) < words.length) at++;
    // A phrase may reach past them, and a few rules look at the next word: the `2` of `2 hours` is no time of day.
    if (this.tags.at(at)?.end !== words.length || has(this.tags.at(at + 1), 'unit', 'weekday')) return false;
    this.start = words;
    return true;
  }

  /** The term of the word after an offset, if it has been tagged and has nothing to do with time. It spares tagging it again. */
  plainWordAfter(end: number, word: string | undefined): Term | undefined {
    const term = this.tags.taggedAt(end + 1);
    return term?.text === word && isUnknown(term) && !this.tags.locale.hasNoFile ? term : undefined;
  }

  /** The offset at which a word ends before term `to`, with the marks that close it. Nothing if it goes on. */
  wordEnd(to: number): number | undefined {
    let at = to;
    while (this.tags.at(at)?.joined && has(this.tags.at(at), 'stop')) at++;
    const last = this.tags.at(at - 1);
    // The words that a short one stands for all have its place.
    return last && (this.tags.text[last.end] ?? ' ') === ' ' && this.tags.at(at)?.start !== last.start
      ? last.end
      : undefined;
  }

  /** The likeliest readings of the words from term `from` up to an offset. */
  readings<N extends keyof Symbols>(name: N, end: number, from = 0): readonly Found<Symbols[N]>[] {
    const { asked } = this;
    if (asked?.name === name && asked.from === from && asked.end === end) return asked.best as Found<Symbols[N]>[];
    let best: Found<Symbols[N]>[] = [];
    for (const found of this.find(name, from)) {
      const least = best[0]?.cost ?? Number.POSITIVE_INFINITY;
      if (found.cost > least || this.wordEnd(found.to) !== end) continue;
      if (found.cost < least) best = [found];
      else best.push(found);
    }
    this.asked = { name, from, end, best };
    return best;
  }

  /** What each reading of a moment says. */
  slotsUpTo(end: number): Slots[] {
    return this.readings('moment', end).map(({ value }) => value.slots);
  }

  /** The offset up to which the longest reading from a term reaches, or 0. */
  reach(name: keyof Symbols, from = 0): number {
    return this.find(name, from).reduce((most, { to }) => Math.max(most, this.wordEnd(to) ?? 0), 0);
  }

  /** How many words begin between two offsets. */
  wordsBetween(start: number, end: number): number {
    let count = 0;
    for (let at = start; at < end; at++) if (at === 0 || this.tags.text.charCodeAt(at - 1) === 0x20) count++;
    return count;
  }
}

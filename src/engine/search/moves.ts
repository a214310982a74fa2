import type { Token } from '../../lexer/token.js';
import { Refusal } from '../../types/contract/refusal.js';
import type { Node, Parameter } from '../grammar/grammar.js';
import { type Conversions, lineEnd } from '../input/conversions.js';
import type { Words } from '../input/words.js';
import type { DeadEnds } from './dead-ends.js';
import { type Stage, Step } from './step.js';

/** The rules of positional matching: the ways on from a step, best first. */
export class Moves {
  /** Whether any move so far has been a claim. */
  claimed = false;

  constructor(
    private readonly words: Words,
    private readonly conversions: Conversions,
  ) {}

  /** The next way on that has not been tried yet. May throw `Pending`. */
  next(step: Step, dead: DeadEnds | undefined): Step | undefined {
    const { list, marks } = this.words;
    // Most arguments are one required word, which leaves nothing to choose and nothing to come back to.
    if (step.node.plain && step.stage === 'start' && !marks && step.to < list.length) {
      const value = this.conversions.convertWord(step.node.plain, list[step.to] as Token);
      if (!(value instanceof Refusal)) {
        step.stage = 'done';
        return step.onward('take', step.to + 1, value);
      }
    }
    return this.choose(step, dead);
  }

  private choose(step: Step, dead: DeadEnds | undefined): Step | undefined {
    const { parameter } = step.node;
    for (;;) {
      let next: Step | undefined;
      switch (step.stage) {
        case 'start':
          if (!parameter) {
            this.enter(step, 'branch', 0);
            continue;
          }
          this.enter(step, 'take', this.firstEnd(step, parameter));
          if (parameter.lazy && step.satisfied) return step.onward('pass', step.to);
          continue;
        case 'take':
        case 'take less':
          next = parameter?.type.free ? this.grow(step, parameter, dead) : this.shrink(step, parameter as Parameter);
          break;
        case 'leave':
          this.enter(step, 'lend', 0);
          if (!parameter?.lazy && this.mayLeave(step)) return step.onward('pass', step.to);
          continue;
        case 'branch': {
          const branch = step.node.next[step.cursor++];
          if (branch) return new Step(step, 'pass', branch, step.to, 0, undefined);
          this.enter(step, 'lend', 0);
          continue;
        }
        case 'lend':
          next = this.lend(step);
          break;
        case 'done':
          return undefined;
      }
      if (next) return next;
    }
  }

  private enter(step: Step, stage: Stage, cursor: number): void {
    step.stage = stage;
    step.cursor = cursor;
  }

  /** The end of the first run to try, or 0 if there is none. */
  private firstEnd(step: Step, { type }: Parameter): number {
    const { list, marks } = this.words;
    const word = list[step.to];
    if (!word || marks?.get(word)?.textOnly) return 0;
    if (type.free) return this.pastValue(step, this.shortestText(step, 0));
    const end = this.conversions.reach(type, list, step.to, list.length);
    if (marks) for (let at = step.to + 1; at < end; at++) if (marks.get(list[at] as Token)?.textOnly) return at;
    return end;
  }

  /** A value takes the longest run that converts, and shorter ones when the search comes back. */
  private shrink(step: Step, { type }: Parameter): Step | undefined {
    while (step.cursor > step.to) {
      const end = step.cursor;
      const result = this.conversions.convert(type, this.words.list, step.to, end);
      step.cursor--;
      if (!(result instanceof Refusal)) {
        step.converted = true;
        // Text would take any part that is given back, and `tomorrow at 5pm` would quietly become `tomorrow`.
        if (type.goesOn && step.node.next[0]?.most === Number.POSITIVE_INFINITY) step.cursor = step.to;
        return step.after('take', end, result);
      }
      if (this.refuse(step, end, result) && result.firm) break;
    }
    this.enter(step, 'leave', 0);
    return step.converted ? undefined : this.claim(step);
  }

  /**
   * A parameter takes words that are clearly its own even though they are invalid, and the search goes on. If the rest
   * then matches, that is what was meant: no reading that hides the mistake in some free text is looked for.
   * A required word needs no such help, but a part of a longer run must not be taken in its place.
   */
  private claim(step: Step): Step | undefined {
    const { satisfied } = step;
    const own = step.refused?.find(
      ({ end, refusal }) =>
        refusal.reason.code !== 'unclosed_quote' &&
        !this.disowned(step, refusal) &&
        (satisfied ? refusal.own : refusal.firm && end > step.to + 1),
    );
    this.claimed ||= own !== undefined;
    return own && step.after('wrong', own.end, own.refusal);
  }

  /** Free text takes the shortest run, and longer ones when the search comes back. */
  private grow(step: Step, { type, list }: Parameter, dead: DeadEnds | undefined): Step | undefined {
    const last = step.cursor && (step.stage === 'take' ? this.longestText(step) : this.shortestText(step, 0) - 1);
    while (step.cursor > 0) {
      const target = dead && list ? step.after('take', 0, undefined) : undefined;
      const end =
        dead?.firstAlive(target?.node ?? (step.node.next[0] as Node), target?.count ?? 0, step.cursor) ?? step.cursor;
      if (end > last) break;
      const result = this.conversions.convert(type, this.words.list, step.to, end);
      step.cursor = end + 1;
      if (!(result instanceof Refusal)) {
        step.converted = true;
        return step.after('take', end, result);
      }
      this.refuse(step, end, result);
      if (result.firm) break;
    }
    // Only now may the text leave more words than the later positionals can use, for the flags that would take them.
    if (step.stage === 'take' && step.cursor > 0 && this.words.slack > 0) {
      this.enter(step, 'take less', this.shortestText(step, this.words.slack));
    } else this.enter(step, 'leave', 0);
    return undefined;
  }

  /**
   * Text does not end inside a duration or a date that starts where it does: `2d 3h` is not the text `2d` and 3 hours.
   */
  private pastValue(step: Step, shortest: number): number {
    const { list } = this.words;
    const { parameter, fewest } = step.node.next[0] as Node;
    if (!parameter?.type.goesOn) return shortest;
    for (let end = this.conversions.reach(parameter.type, list, step.to, list.length); end > shortest; end--) {
      if (this.conversions.convert(parameter.type, list, step.to, end) instanceof Refusal) continue;
      return end === list.length && fewest > 0 ? 0 : end;
    }
    return shortest;
  }

  /** Text that is shorter than this leaves more words than the rest of the grammar can use. */
  private shortestText(step: Step, slack: number): number {
    const { most } = step.node.next[0] as Node;
    return Math.min(Math.max(step.to + 1, this.words.list.length - most - slack), this.longestText(step));
  }

  longestText({ node, to }: Step): number {
    const { list } = this.words;
    return node.parameter?.type.free === 'line' ? lineEnd(list, to, list.length) : list.length;
  }

  /** Notes a refusal for the report. Gives whether it can bind the search: quotes make a word plain text. */
  private refuse(step: Step, end: number, refusal: Refusal): boolean {
    step.refused ??= [];
    step.refused.push({ end, refusal });
    return !this.disowned(step, refusal);
  }

  /** A name with spaces is often quoted, so there the quotes do not say that it is text. */
  private disowned({ node, to }: Step, refusal: Refusal): boolean {
    return this.words.list[to]?.kind === 'quoted' && !(node.parameter?.type.named && refusal.firm);
  }

  /**
   * An optional value is not skipped for a word that is clearly its own, unless the rest cannot do without that word.
   */
  private mayLeave(step: Step): boolean {
    if (!step.satisfied) return false;
    if (step.converted || !step.refused) return true;
    const { fewest, most } = step.node.next[0] as Node;
    if (this.words.list.length - step.to <= fewest && most < Number.POSITIVE_INFINITY) return true;
    return !step.refused.some(({ refusal }) => !this.disowned(step, refusal) && refusal.own);
  }

  /** Words go to a flag only from the first step that reached them, so that every positional has had its turn. */
  private lend(step: Step): Step | undefined {
    const word = this.words.marks && this.words.list[step.to];
    const mark = word && this.words.marks?.get(word);
    const offer = step.move !== 'pass' || !step.parent ? mark?.offers?.[step.cursor++] : undefined;
    if (offer) return step.over('lend', offer.length, offer);
    this.enter(step, 'done', 0);
    return mark?.textOnly === 'dashes' ? step.over('dashes', 1) : undefined;
  }
}

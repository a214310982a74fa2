import type { Words } from '../input/words.js';
import type { Step } from '../search/step.js';
import { nearCompletion } from './completions.js';
import { COST } from './costs.js';
import { drop } from './drops.js';
import { badFlag, flagSpacing, lostDashes, misspeltFlag, misspeltWordSwitch } from './flags.js';
import { claimed, missing, surplus, wrong, wrongParts } from './plain.js';
import { lostQuote, noQuotes } from './quotes.js';
import type { Repair } from './repair.js';
import { extraSpace, missingSpace } from './spaces.js';
import { swap } from './swaps.js';
import { typo, unsureTypo } from './typos.js';

/** A repair, and the least that it costs. It is not tried until the search has come to that cost. */
interface Listed {
  least: number;
  repair: Repair;
  /** Whether it is worth trying on a step. */
  suits(step: Step, words: Words): boolean;
  /** An edit matches words that were not typed so, which takes long and may take a request. */
  edits: boolean;
  /** It may make requests to the directory. */
  asks: boolean;
}

const always = () => true;
const hasFlags: Listed['suits'] = (_, { grammar }) => grammar.flags.length > 0;
const wasRefused: Listed['suits'] = ({ refused }) => refused !== undefined;
const isAtValue: Listed['suits'] = ({ node: { parameter } }) => parameter !== undefined && !parameter.type.free;

const plain = (least: number, repair: Repair): Listed => ({ least, repair, suits: always, edits: false, asks: true });
const edit = (least: number, repair: Repair, suits: Listed['suits'], asks = true): Listed => ({
  least,
  repair,
  suits,
  edits: true,
  asks,
});

/** The cheapest first. With the plain ones alone, any words have a reading. */
const REPAIRS = [
  plain(COST.drop, drop),
  edit(COST.marks, lostDashes, hasFlags),
  edit(COST.marks, lostQuote, isAtValue),
  plain(COST.slip, misspeltFlag),
  plain(COST.slip, wrongParts),
  edit(COST.slip, flagSpacing, hasFlags),
  edit(COST.slip, misspeltWordSwitch, hasFlags),
  edit(COST.slip, typo, wasRefused),
  edit(COST.slip, missingSpace, isAtValue),
  // It would join every unknown name with the next word and look that up, so it may make no requests.
  edit(COST.slip, extraSpace, isAtValue, false),
  plain(COST.claimed, claimed),
  edit(COST.rewording, swap, always),
  edit(COST.rewording, noQuotes, isAtValue),
  edit(COST.rewording, unsureTypo, wasRefused),
  edit(COST.rewording, nearCompletion, wasRefused),
  plain(COST.flag, badFlag),
  plain(COST.gap, missing),
  plain(COST.gap, surplus),
  plain(COST.wrong, wrong),
].sort((a, b) => a.least - b.least);

/** How many dead steps get edits: the furthest of one descent, and in all. Past that, the input is no honest try. */
const EDITED_OF_DESCENT = 48;
const EDITED_IN_ALL = 160;

/** The dead steps of one descent, which all cost the same, and how far the repairs have got with them. */
interface Batch {
  cost: number;
  /** The furthest first. Only the first `editable` of them get edits. */
  steps: readonly Step[];
  editable: number;
  repair: number;
  step: number;
}

/** What there is to do at one cost. */
interface Level {
  batches: Batch[];
  steps: Step[];
  sorted: boolean;
}

/** How many words were read before a step's last mistake. Those that a type knew to belong together count too. */
function reachOf({ tally }: Step): number {
  const mistake = tally?.mistake;
  return mistake ? (mistake.move === 'refuse' && mistake.refusal.is('whole') ? mistake.to : mistake.from) : 0;
}

const furthestFirst = (a: Step, b: Step) => b.to - a.to || a.order - b.order;

/** The repairs that are still to be tried, by what the reading would cost with them. */
export class Agenda {
  private readonly levels = new Map<number, Level>();
  private cost = 0;
  private edited = 0;
  private readonly repaired: Step[] = [];
  private readonly keep = (next: Step) => void this.repaired.push(next);

  constructor(private readonly words: Words) {}

  add(deadSteps: Step[]): void {
    // A mistake that the report only counts needs no fix.
    const isShown = (deadSteps[0]?.tally?.count ?? 0) < Math.max(1, this.words.scope.limits.diagnostics);
    const editable = Math.min(isShown ? deadSteps.length : 0, EDITED_OF_DESCENT, EDITED_IN_ALL - this.edited);
    this.edited += editable;
    this.schedule({
      cost: deadSteps[0]?.cost ?? 0,
      steps: deadSteps.sort(furthestFirst),
      editable,
      repair: 0,
      step: 0,
    });
  }

  /**
   * The cheapest repaired step that costs at most `most`. Of equal ones, it is the one that got furthest.
   * May throw `Pending`, and then goes on from the same place when it is called again.
   */
  next(most: number): Step | undefined {
    for (; this.levels.size > 0 && this.cost <= most; this.levels.delete(this.cost++)) {
      const level = this.levels.get(this.cost);
      if (!level) continue;
      if (!level.sorted) {
        for (const batch of level.batches) this.perform(batch);
        for (const batch of level.batches) this.schedule(batch);
        if (level.steps.length > 1) level.steps.reverse().sort((a, b) => reachOf(a) - reachOf(b));
        level.sorted = true;
      }
      const step = level.steps.pop();
      if (step) return step;
    }
    return undefined;
  }

  private schedule(batch: Batch): void {
    while (batch.editable === 0 && REPAIRS[batch.repair]?.edits) batch.repair++;
    const next = REPAIRS[batch.repair];
    if (next) this.levelAt(batch.cost + next.least).batches.push(batch);
  }

  /** Tries the repairs that have come due. What one adds counts only when it has run to its end. */
  private perform(batch: Batch): void {
    const { words, repaired, keep } = this;
    const { scope, budget } = words.conversions;
    for (let due = REPAIRS[batch.repair]; due && batch.cost + due.least <= this.cost; due = REPAIRS[++batch.repair]) {
      const { repair, suits, edits, asks } = due;
      for (; batch.step < (edits ? batch.editable : batch.steps.length); batch.step++) {
        const step = batch.steps[batch.step] as Step;
        if (!suits(step, words)) continue;
        if (repaired.length > 0) repaired.length = 0;
        if (edits) scope.sparingly(() => repair(step, words, keep), asks);
        else repair(step, words, keep);
        budget.spend(repaired.length);
        for (const next of repaired) this.levelAt(next.cost).steps.push(next);
      }
      batch.step = 0;
    }
  }

  private levelAt(cost: number): Level {
    let level = this.levels.get(cost);
    if (!level) {
      level = { batches: [], steps: [], sorted: false };
      this.levels.set(cost, level);
    }
    return level;
  }
}

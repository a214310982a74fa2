import type { Words } from '../input/words.js';
import { COST } from './costs.js';
import * as edits from './edits.js';
import * as repairs from './repairs.js';
import type { Step } from './step.js';

/** A repair, and the least that it costs. It is not tried until the search has come to that cost. */
type Listed = readonly [number, repairs.Repair];

/** These match edited words, which takes long and may take a look-up. */
const EDITS: readonly Listed[] = [
  [COST.marks, edits.lostDashes],
  [COST.marks, edits.lostQuote],
  [COST.slip, edits.flagSpacing],
  [COST.slip, edits.typo],
  [COST.slip, edits.missingSpace],
  [COST.slip, edits.extraSpace],
  [COST.rewording, edits.swap],
  [COST.rewording, edits.noQuotes],
  [COST.rewording, edits.guess],
];

/** Every unknown name has a word after it to be joined with, so this one makes do with what has been looked up. */
const UNASKING = edits.extraSpace;

/** With these alone, any words have a reading. */
const PLAIN: readonly Listed[] = [
  [COST.drop, repairs.drop],
  [COST.slip, repairs.misspeltFlag],
  [COST.claimed, repairs.claimed],
  [COST.flag, repairs.badFlag],
  [COST.gap, repairs.missing],
  [COST.gap, repairs.surplus],
  [COST.wrong, repairs.wrong],
];

/** How many dead steps get edits: the furthest of one descent, and in all. Past that, the input is no honest try. */
const EDITED_OF_DESCENT = 48;
const EDITED_IN_ALL = 160;

/** One repair to try on some dead steps, and how many of them it has been tried on. */
interface Task {
  repair: repairs.Repair;
  steps: readonly Step[];
  done: number;
  sparing: boolean;
}

/** What there is to do at one cost. */
interface Level {
  tasks: Task[];
  steps: Step[];
  sorted: boolean;
}

/** How far a repaired step understood the words. A claim understands its own. */
function reachOf({ debt }: Step): number {
  const mistake = debt?.mistake;
  return mistake ? (mistake.move === 'refuse' && mistake.refusal.firm ? mistake.to : mistake.from) : 0;
}

const furthestFirst = (a: Step, b: Step) => b.to - a.to || a.order - b.order;

/** The repairs that are still to be tried, by what the reading would cost with them. */
export class Agenda {
  private readonly levels = new Map<number, Level>();
  private cost = 0;
  private edited = 0;

  constructor(private readonly words: Words) {}

  /** Takes on the dead steps of one descent, which all cost the same. */
  add(stuck: Step[]): void {
    const cost = stuck[0]?.cost ?? 0;
    const steps = stuck.sort(furthestFirst);
    const editable = steps.slice(0, Math.min(EDITED_OF_DESCENT, EDITED_IN_ALL - this.edited));
    this.edited += editable.length;
    for (const [least, repair] of editable.length > 0 ? EDITS : []) {
      this.levelAt(cost + least).tasks.push({ repair, steps: editable, done: 0, sparing: true });
    }
    for (const [least, repair] of PLAIN)
      this.levelAt(cost + least).tasks.push({ repair, steps, done: 0, sparing: false });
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
        for (const task of level.tasks) this.perform(task);
        level.steps.reverse().sort((a, b) => reachOf(a) - reachOf(b));
        level.sorted = true;
      }
      const step = level.steps.pop();
      if (step) return step;
    }
    return undefined;
  }

  private perform(task: Task): void {
    const { words } = this;
    const { scope, budget } = words.conversions;
    const offered: Step[] = [];
    const offer = (next: Step) => offered.push(next);
    for (; task.done < task.steps.length; task.done++) {
      const step = task.steps[task.done] as Step;
      if (task.sparing) scope.sparingly(() => task.repair(step, words, offer), task.repair !== UNASKING);
      else task.repair(step, words, offer);
      if (offered.length === 0) continue;
      budget.spend(offered.length);
      for (const next of offered.splice(0)) this.levelAt(next.cost).steps.push(next);
    }
  }

  private levelAt(cost: number): Level {
    let level = this.levels.get(cost);
    if (!level) {
      level = { tasks: [], steps: [], sorted: false };
      this.levels.set(cost, level);
    }
    return level;
  }
}

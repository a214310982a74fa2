/** Thrown when a search has used up its steps. */
export class OverBudget {}

/** The steps of one search, its repairs and its trials. */
export class Budget {
  spent = 0;

  constructor(private readonly steps: number) {}

  spend(steps = 1): void {
    this.spent += steps;
    if (this.spent > this.steps) throw new OverBudget();
  }
}

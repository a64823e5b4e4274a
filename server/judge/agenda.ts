// Chooses which test to start next. It only saves time: results count in the tests' own order, whatever it chooses.
import type { Test } from "./suite.ts";

/** How many rungs above its highest result a ladder's steps are foretold well enough to act on. */
const FORESIGHT = 4;

export type Entry = Pick<Test, "stage" | "family" | "budget" | "reference">;

interface Forecast {
  steps: number;
  trusted: boolean;
}

export class Agenda<Item extends Entry> {
  private readonly tests: readonly Item[];
  private readonly waiting: Set<Item>;
  /** The steps of the tests that were passed. */
  private readonly passed = new Map<Item, number>();
  private readonly failed = new Set<Item>();
  private readonly ladders: Map<string, Item[]>;

  constructor(tests: readonly Item[]) {
    this.tests = tests;
    this.waiting = new Set(tests);
    this.ladders = Map.groupBy(
      tests.filter(({ stage }) => stage === "ladder"),
      ({ family }) => family,
    );
  }

  /** The first test that waits, unless an earlier one is likely to end the judging. */
  earliest(): Item | undefined {
    const first = this.tests.find((test) => this.waiting.has(test));
    return first?.stage === "ladder" || this.failed.size > 0 ? this.worthStarting()[0] : first;
  }

  /** The rung that would hold up the verdict longest if it waited for its turn. Until that can be told, the lowest. */
  dearest(): Item | undefined {
    const candidates = this.worthStarting().filter(({ stage }) => stage === "ladder");
    const costOf = (test: Item): number => {
      const { steps, trusted } = this.forecast(test);
      return trusted ? Math.min(steps, test.budget) : 0;
    };
    return candidates.reduce((dearest, test) => (costOf(test) > costOf(dearest) ? test : dearest), candidates[0]);
  }

  start(test: Item): void {
    this.waiting.delete(test);
  }

  /** For a test that was stopped before it had a result. */
  putBack(test: Item): void {
    this.waiting.add(test);
  }

  pass(test: Item, steps: number): void {
    this.passed.set(test, steps);
  }

  fail(test: Item): void {
    this.failed.add(test);
  }

  private worthStarting(): Item[] {
    const last = this.tests.findIndex(
      (test) => this.failed.has(test) || (!this.passed.has(test) && this.forecast(test).steps > test.budget),
    );
    return this.tests.filter((test, index) => this.waiting.has(test) && (last < 0 || index <= last));
  }

  /** Steps ÷ the reference's go on rising as they did between the two highest results below the test. */
  private forecast(test: Item): Forecast {
    const rungs = this.ladders.get(test.family) ?? [];
    const height = rungs.indexOf(test);
    const known = rungs.flatMap((rung, at) => {
      const steps = this.passed.get(rung);
      return steps === undefined || at > height ? [] : [{ at, ratio: (steps + 1) / (rung.reference.steps + 1) }];
    });
    if (known.length < 2) return { steps: 0, trusted: false };
    const [low, high] = known.slice(-2);
    const rise = Math.max(1, high.ratio / low.ratio) ** ((height - high.at) / (high.at - low.at));
    return { steps: test.reference.steps * high.ratio * rise, trusted: height - high.at <= FORESIGHT };
  }
}

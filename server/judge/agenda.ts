// Chooses which test to start next. It only saves time: results count in the tests' own order, whatever it chooses.
import type { Test } from "./suite.ts";

/** Rungs that take fewer steps are climbed first, for a better forecast, unless they are among a ladder's top few. */
const CHEAP_STEPS = 1_000_000;
const TOP_RUNGS = 4;

export class Agenda {
  private readonly tests: readonly Test[];
  private readonly waiting: Set<Test>;
  /** The steps of the tests that were passed. */
  private readonly passed = new Map<Test, number>();
  private readonly failed = new Set<Test>();
  private readonly ladders: Map<string, Test[]>;
  /** By their first tests. Each is tried once. */
  private readonly batches: Map<Test, Test[]>;

  constructor(tests: readonly Test[]) {
    this.tests = tests;
    this.waiting = new Set(tests);
    this.ladders = Map.groupBy(
      tests.filter(({ stage }) => stage === "ladder"),
      ({ family }) => family,
    );
    // The first sample goes alone, since that is where most wrong solutions fail.
    const quick = tests.filter(({ stage }) => stage !== "ladder").slice(1);
    const low = tests.filter((test) => test.stage === "ladder" && this.isLow(test));
    this.batches = new Map([quick, low].map((batch) => [batch[0], batch]));
  }

  /** The first test that waits, unless an earlier one is likely to end the judging. */
  earliest(): Test | undefined {
    const first = this.tests.find((test) => this.waiting.has(test));
    return first?.stage === "ladder" || this.failed.size > 0 ? this.worthStarting()[0] : first;
  }

  /**
   * For a core that has a second beside it. Long tests go first, so that both end together. After a failure it is back to
   * the order, or a solution that fails on every large input would be found out from the top down.
   */
  alongside(): Test | undefined {
    const earliest = this.earliest();
    return earliest?.stage === "ladder" && this.failed.size === 0 ? this.dearest() : earliest;
  }

  /** The rung that would hold up the verdict longest if it waited for its turn, once the cheap ones have been climbed. */
  dearest(): Test | undefined {
    const rungs = this.worthStarting().filter(({ stage }) => stage === "ladder");
    const costs = rungs.map((rung) => Math.min(this.forecast(rung), rung.budget));
    return (
      rungs.find((rung, index) => costs[index] < CHEAP_STEPS && this.isLow(rung)) ??
      rungs[costs.indexOf(Math.max(...costs))]
    );
  }

  /** The tests to run as one job: this one, and any small ones that go with it. */
  start(first: Test): Test[] {
    const started = this.batches.get(first)?.filter((test) => this.waiting.has(test)) ?? [first];
    this.batches.delete(first);
    for (const test of started) this.waiting.delete(test);
    return started;
  }

  /** For a test that was stopped before it had a result. */
  putBack(test: Test): void {
    this.waiting.add(test);
  }

  pass(test: Test, steps: number): void {
    this.passed.set(test, steps);
  }

  fail(test: Test): void {
    this.failed.add(test);
  }

  private worthStarting(): Test[] {
    const last = this.tests.findIndex(
      (test) => this.failed.has(test) || (!this.passed.has(test) && this.forecast(test) > test.budget),
    );
    return this.tests.filter((test, index) => this.waiting.has(test) && (last < 0 || index <= last));
  }

  private isLow(rung: Test): boolean {
    return !this.ladderOf(rung).slice(-TOP_RUNGS).includes(rung);
  }

  private ladderOf({ family }: Test): Test[] {
    return this.ladders.get(family) ?? [];
  }

  /** Steps ÷ the reference's go on rising as they did between the two highest results below the test. */
  private forecast(test: Test): number {
    const rungs = this.ladderOf(test);
    const height = rungs.indexOf(test);
    const known = rungs.flatMap((rung, at) => {
      const steps = this.passed.get(rung);
      return steps === undefined || at > height ? [] : [{ at, ratio: (steps + 1) / (rung.reference.steps + 1) }];
    });
    if (known.length < 2) return 0;
    const [low, high] = known.slice(-2);
    const rise = Math.max(1, high.ratio / low.ratio) ** ((height - high.at) / (high.at - low.at));
    return test.reference.steps * high.ratio * rise;
  }
}

import { Agenda } from "./agenda.ts";
import { type AnyConditions, type Attempt, type Contender, conditionsOf } from "./attempt.ts";
import type { Cores } from "./cores.ts";
import { Series } from "./series.ts";
import type { Test } from "./suite.ts";

async function conditionsFor(test: Test): Promise<AnyConditions> {
  const packed = await test.pack?.();
  return conditionsOf(test, packed ? { ...packed, load: test.load } : await test.load());
}

/** One core's share of a solution's tests. Aborting its controller ends it, and the test under way. */
class Runner {
  readonly controller: AbortController;
  /** Never rejects. */
  running: Promise<void> | undefined;
  private readonly series: Series;

  constructor(contender: Contender, controller: AbortController) {
    const signal = AbortSignal.any([controller.signal, ...(contender.signal ? [contender.signal] : [])]);
    this.controller = controller;
    this.series = new Series({ ...contender, signal });
    controller.signal.addEventListener("abort", async () => {
      if (this.running) await this.running;
      this.series[Symbol.dispose]();
    });
  }

  get ended(): boolean {
    return this.controller.signal.aborted;
  }

  /** The attempt of a single test, or those of the first so many of a batch, which were all passed. */
  async attempt(tests: readonly Test[]): Promise<Attempt[]> {
    const all = await Promise.all(tests.map(conditionsFor));
    return all.length > 1 ? this.series.attemptBatch(all) : [await this.series.attempt(all[0])];
  }
}

/**
 * Runs one solution's tests, and gives the results in the tests' order. While a second core is idle, later tests run
 * ahead on it. No test can tell what ran before it, so the results are the same either way.
 */
export class Relay implements Disposable {
  private readonly contender: Contender;
  private readonly cores: Cores;
  private readonly own: Runner;
  private borrowed: Runner | undefined;

  constructor(contender: Contender, cores: Cores) {
    this.contender = contender;
    this.cores = cores;
    this.own = new Runner(contender, new AbortController());
  }

  /** Ends after the first test that is failed. Whatever went wrong on a later one is of no account. */
  async *attempts(tests: readonly Test[]): AsyncGenerator<[Test, Attempt]> {
    const agenda = new Agenda(tests);
    /** Each gives its attempt, or throws what kept it from having one. */
    const results = new Map<Test, () => Attempt>();

    async function run(runner: Runner, first: Test): Promise<void> {
      const started = agenda.start(first);
      const [outcome] = await Promise.allSettled([runner.attempt(started)]);
      runner.running = undefined;
      for (const [index, test] of started.entries()) {
        const attempt = outcome.status === "fulfilled" ? outcome.value[index] : undefined;
        if (runner.ended || (!attempt && started.length > 1)) agenda.putBack(test);
        else {
          if (attempt?.verdict === "accepted") agenda.pass(test, attempt.execution.steps);
          else agenda.fail(test);
          results.set(test, () => {
            if (outcome.status === "rejected") throw outcome.reason;
            return outcome.value[index];
          });
        }
      }
    }

    function employ(runner: Runner | undefined, choose: () => Test | undefined): void {
      const test = runner && !runner.running && choose();
      if (test) runner.running = run(runner, test);
    }

    for (const test of tests) {
      let result = results.get(test);
      for (; !result; result = results.get(test)) {
        const second = this.second();
        employ(this.own, () => (second && !second.ended ? agenda.alongside() : agenda.earliest()));
        employ(second, () => agenda.dearest());
        await Promise.race([this.own, this.borrowed].flatMap((runner) => runner?.running ?? []));
      }
      results.delete(test);
      const attempt = result();
      yield [test, attempt];
      if (attempt.verdict !== "accepted") return;
    }
  }

  [Symbol.dispose](): void {
    this.own.controller.abort();
    this.borrowed?.controller.abort();
  }

  /** A runner whose loan has ended stays until its test has stopped and is back on the agenda. */
  private second(): Runner | undefined {
    if (!this.borrowed || (this.borrowed.ended && !this.borrowed.running)) {
      const loan = this.cores.borrow();
      this.borrowed = loan && new Runner(this.contender, loan);
    }
    return this.borrowed;
  }
}

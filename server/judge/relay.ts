import { Agenda } from "./agenda.ts";
import { type Attempt, type Contender, conditionsOf } from "./attempt.ts";
import type { Cores } from "./cores.ts";
import { Series } from "./series.ts";
import type { Test, TestData } from "./suite.ts";

/** One core's share of a solution's tests. Aborting its controller ends it, and the test under way. */
class Runner {
  readonly controller: AbortController;
  /** Never rejects. */
  running: Promise<void> | undefined;
  private readonly series: Series;
  private readonly passedEarly = new Map<Test, Attempt>();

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

  /** When the turn of the batch's first test comes, all of the batch is run. */
  async attempt(test: Test, data: Promise<TestData>, batch: readonly Test[]): Promise<Attempt> {
    if (test === batch[0]) {
      const all = await Promise.all(batch.map(async (each) => conditionsOf(each, await each.load())));
      for (const [index, passed] of (await this.series.attemptBatch(all)).entries())
        this.passedEarly.set(batch[index], passed);
    }
    return this.passedEarly.get(test) ?? this.series.attempt(conditionsOf(test, await data));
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
    const batch = tests.filter(({ stage }) => stage === "small" || stage === "degenerate");
    const results = new Map<Test, Promise<Attempt>>();
    const loaded = new Map<Test, Promise<TestData>>();

    function load(test: Test): Promise<TestData> {
      const data = loaded.get(test) ?? test.load();
      loaded.set(test, data);
      data.catch(() => {});
      return data;
    }

    async function run(runner: Runner, test: Test): Promise<void> {
      agenda.start(test);
      const result = runner.attempt(test, load(test), batch);
      loaded.delete(test);
      // The next test is read while this one runs.
      const next = agenda.earliest();
      if (next) void load(next);
      const { verdict, execution } = (await result.catch(() => undefined)) ?? {};
      runner.running = undefined;
      if (runner.ended) return agenda.putBack(test);
      if (verdict === "accepted" && execution) agenda.pass(test, execution.steps);
      else agenda.fail(test);
      results.set(test, result);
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
      const attempt = await result;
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

// Tests run ahead on a second core only to save time: the report must be the one that a single core gives.
import { describe, expect, test, vi } from "vitest";
import { Agenda } from "../../server/judge/agenda.ts";
import { Cores } from "../../server/judge/cores.ts";
import { Series } from "../../server/judge/series.ts";
import { tryAllTests } from "../../server/judge/trial.ts";
import { builtIn, useJudge } from "../support/judge.ts";
import { referenceSource } from "../support/reference.ts";

const judge = useJudge();
const problem = builtIn("monotone-chain");
const reference = await referenceSource(problem);

/** The reference, after doing something else with `n`, the number of points. */
const preceded = (body) => `${reference.replace(" as solve", " as inner")}
  export function solve(points) { const n = points.length; ${body}; return monotoneChain(points); }`;

/** The report, and how many series had a share in it. */
async function judged(source, cores, onJob) {
  const contender = await judge.contender(problem, source);
  await contender.suite.ladderTests();
  const workers = [];
  function watched(method) {
    const original = Series.prototype[method];
    return vi.spyOn(Series.prototype, method).mockImplementation(function (work) {
      workers.push(this);
      onJob?.(workers.length);
      return original.call(this, work);
    });
  }
  using _single = watched("attempt");
  using _batched = watched("attemptBatch");
  const heard = [];
  const report = await tryAllTests(contender, cores, (progress) => heard.push(progress.test));
  expect(heard).toEqual(report.tests);
  return { report, series: new Set(workers).size };
}

test.each([
  ["right", "", "accepted", undefined],
  ["changing a built-in on one rung", "if (n === 4096) Math.mark = 1", "accepted", undefined],
  ["quadratic", "for (let i = 0; i < n * n; i++);", "too-slow", "ladder/disc/8192"],
  ["quadratic only below a cut-off", "if (n <= 2048) for (let i = 0; i < n * n; i++);", "accepted", undefined],
  [
    "wrong on a small test, and endless above",
    "if (n === 24) return []; while (n > 200);",
    "wrong-answer",
    expect.stringMatching(/^small/),
  ],
  [
    "wrong below where it is too slow",
    "if (n === 4096) return []; for (let i = 0; i < n * n; i++);",
    "wrong-answer",
    "ladder/disc/4096",
  ],
  [
    "throwing below where it fills the memory",
    "if (n === 1024) null.x; if (n > 1024) for (const all = []; ; ) all.push(new Float64Array(1e6));",
    "runtime-error",
    "ladder/disc/1024",
  ],
])("a solution that is %s gets the same report on two cores", async (_, body, verdict, failedTest) => {
  const [one, two] = [await judged(preceded(body), new Cores(0)), await judged(preceded(body), new Cores(1))];
  expect([one.series, two.series]).toEqual([1, 2]);
  expect([one.report.verdict, one.report.failedTest]).toEqual([verdict, failedTest]);
  expect(two.report).toEqual(one.report);
});

test("a core that is taken back and lent again, over and over, changes nothing", async () => {
  const cores = new Cores(1, 0);
  const disturbed = await judged(reference, cores, (jobs) => jobs % 2 === 0 && cores.occupy()[Symbol.dispose]());
  expect(disturbed.series).toBeGreaterThan(2);
  expect(disturbed.report).toEqual((await judged(reference, new Cores(0))).report);
  expect(cores.borrow()).toBeDefined();
});

test("a submission that is no longer wanted stops on both cores", async () => {
  const stop = new AbortController();
  const contender = await judge.contender(problem, preceded("while (n > 100);"), stop.signal);
  const cores = new Cores(1);
  await expect(tryAllTests(contender, cores, () => stop.abort())).rejects.toThrow(/aborted/);
  expect(cores.borrow()).toBeDefined();
});

test("only idle cores are lent, and a job takes one back", () => {
  const cores = new Cores(3);
  const first = cores.occupy();
  const loans = [cores.borrow(), cores.borrow()];
  expect(cores.borrow()).toBeUndefined();
  cores.occupy();
  expect(loans.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  expect(cores.borrow()).toBeUndefined();
  first[Symbol.dispose]();
  expect(cores.borrow()).toBeDefined();
});

test("a core is not lent in the moment between two jobs of a busy judge", () => {
  using clock = vi.spyOn(performance, "now").mockReturnValue(0);
  const cores = new Cores(2);
  cores.occupy();
  cores.occupy()[Symbol.dispose]();
  expect(cores.borrow()).toBeUndefined();
  clock.mockReturnValue(1000);
  expect(cores.borrow()).toBeDefined();
});

describe("the agenda", () => {
  const rungs = [1, 2, 4, 8, 16, 32, 64, 128].map((n) => ({
    stage: "ladder",
    family: "only",
    n,
    reference: { steps: 1000 * n },
    budget: 100_000 + 2000 * n,
  }));

  function climbed(count, stepsOf) {
    const agenda = new Agenda(rungs);
    for (const rung of rungs.slice(0, count)) {
      for (const other of agenda.start(rung).slice(1)) agenda.putBack(other);
      agenda.pass(rung, stepsOf(rung.n));
    }
    return agenda;
  }

  test("climbs the cheap rungs, and then starts the dearest", () => {
    const dearest = (count) => climbed(count, (n) => 1000 * n).dearest().n;
    expect([dearest(0), dearest(1), dearest(3), dearest(4)]).toEqual([1, 2, 8, 128]);
  });

  test("starts the quick tests after the first together, and the low rungs, but only once", () => {
    const quick = ["sample", "sample", "small", "degenerate"].map((stage) => ({ stage }));
    const agenda = new Agenda([...quick, ...rungs]);
    const next = () => agenda.start(agenda.earliest());
    expect([next(), next(), next()]).toEqual([[quick[0]], quick.slice(1), rungs.slice(0, 4)]);
    for (const rung of rungs.slice(0, 4)) agenda.putBack(rung);
    expect(next()).toEqual([rungs[0]]);
  });

  test("goes no further than the rung on which the budget will run out, unless that is passed", () => {
    const agenda = climbed(4, (n) => 1000 * n * n);
    expect(agenda.dearest()).toBe(rungs[4]);
    agenda.start(rungs[4]);
    expect(agenda.earliest()).toBeUndefined();
    agenda.pass(rungs[4], 16_000);
    expect(agenda.earliest()).toBe(rungs[5]);
  });

  test("starts nothing above a failure, and goes on in order below it", () => {
    const agenda = climbed(4, (n) => 1000 * n);
    expect(agenda.alongside()).toBe(rungs[7]);
    agenda.start(rungs[6]);
    agenda.fail(rungs[6]);
    expect([agenda.alongside(), agenda.dearest()]).toEqual([rungs[4], rungs[5]]);
  });
});

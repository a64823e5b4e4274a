// A packed test is only a quicker way into an isolate: the solution must see what the JSON says, and get the same report.
import { readFileSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { conditionsOf } from "../../server/judge/attempt.ts";
import { isSealed } from "../../server/judge/seal.ts";
import { Series } from "../../server/judge/series.ts";
import { tryAllTests } from "../../server/judge/trial.ts";
import { fileOf, parseScript, readTape, writeTape } from "../../server/languages/javascript/harness/tape.ts";
import { Pool } from "../../server/sandbox/pool.ts";
import { useScratch } from "../support/cli.ts";
import { builtIn, useJudge } from "../support/judge.ts";
import { referenceSource } from "../support/reference.ts";

const scratch = useScratch();
const judge = useJudge({ cacheFolder: join(scratch, "cache") });
const problem = builtIn("chain-position");
const reference = await referenceSource(problem);

test("a tape gives back what its JSON does, wherever it lies", () => {
  const edges = fc.constantFrom(0, 2 ** 31 - 1, 2 ** 31, -(2 ** 31), -(2 ** 31) - 1, 2 ** 53, 0.5, 5e-324);
  const number = fc.oneof(fc.integer(), edges, fc.double({ noNaN: true, noDefaultInfinity: true }));
  const odd = fc.oneof(fc.jsonValue(), fc.string({ unit: "binary" }), fc.constantFrom("\ud800", "__proto__", "1"));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, number, odd, fc.array(fc.integer()), fc.array(number), fc.array(tie("value"))),
  }));
  const call = fc.tuple(fc.constantFrom("insert", "find"), fc.array(value)).map(([name, rest]) => [name, ...rest]);
  const input = fc.record(
    { args: fc.array(value), calls: fc.array(call, { maxLength: 4 }) },
    { requiredKeys: ["args"] },
  );
  const property = fc.property(input, fc.nat(3), (file, start) => {
    const json = JSON.stringify(file);
    const tray = new Float64Array([...Array(start).fill(Number.NaN), ...writeTape(parseScript(json))]);
    const read = fileOf(readTape(tray, start), "calls" in file);
    expect(read).toEqual(JSON.parse(json));
    expect(JSON.stringify(read)).toBe(json);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a tape keeps zero's sign and odd keys, and equal values stay apart", () => {
  const json = '{"args":[-0,[-0,1],[],[],{"a":[1]},{"a":[1]},{"__proto__":[1]}]}';
  const [args] = readTape(writeTape(parseScript(json)), 0);
  expect(args).toEqual(JSON.parse(json).args);
  expect(new Set(args).size).toBe(7);
  expect(Object.keys(args[6])).toEqual(["__proto__"]);
});

/** The report, and how many jobs were run in fresh isolates. */
async function judged(on = problem, source = reference) {
  const contender = await judge.contender(on, source);
  const rungs = await contender.suite.ladderTests();
  await contender.suite.quickTests();
  using fresh = vi.spyOn(Pool.prototype, "run");
  return { rungs, report: await tryAllTests(contender), fresh: fresh.mock.calls.length };
}

test("files that are damaged, cut short or gone change no report, and are made again", async () => {
  const calm = await judged();
  expect([calm.report.verdict, calm.report.steps, calm.fresh]).toEqual(["accepted", calm.report.referenceSteps, 0]);
  const files = await Promise.all(calm.rungs.map(async (rung) => (await rung.pack()).input.file));
  const whole = files.map((file) => readFileSync(file));
  for (const at of [1, files.length - 1]) writeFileSync(files[at], whole[at].with(-2, whole[at].at(-2) ^ 1));
  truncateSync(files.at(-2), 2);
  rmSync(files.at(-3));
  const shaken = await judged();
  expect([shaken.report, shaken.fresh]).toEqual([calm.report, 2]);
  expect((await judged()).fresh).toBe(0);
  expect(files.every((file, at) => isSealed(whole[at]) && readFileSync(file).equals(whole[at]))).toBe(true);
});

test("the checker reads a packed test too, and a damaged answer's file changes nothing", async () => {
  const hull = builtIn("monotone-chain");
  const inner = (await referenceSource(hull)).replace(" as solve", " as inner");
  async function verdictOf(body) {
    const source = `${inner} export function solve(points) { const hull = monotoneChain(points); ${body}; return hull; }`;
    const { rungs, report, fresh } = await judged(hull, source);
    return { rungs, outcome: [report.verdict, report.failedTest, fresh] };
  }
  const rotate = "hull.push(...hull.splice(0, 1))";
  const { rungs, outcome } = await verdictOf(rotate);
  expect(outcome).toEqual(["accepted", undefined, 0]);
  expect((await verdictOf("if (points.length === 8192) hull.reverse()")).outcome).toEqual([
    "wrong-answer",
    "ladder/disc/8192",
    3,
  ]);
  truncateSync((await rungs.at(-1).pack()).expected.file, 12);
  expect((await verdictOf(rotate)).outcome).toEqual(["accepted", undefined, 1]);
  expect((await verdictOf(rotate)).outcome).toEqual(["accepted", undefined, 0]);
});

test("a test too large for a tray goes as JSON, and a batch ends where the tray is full", async () => {
  const large = builtIn("orientation");
  const [cramped, source] = [{ ...large, spec: { ...large.spec, memoryMb: 32 } }, await referenceSource(large)];
  const { rungs, report } = await judged(cramped, source);
  expect([Boolean(rungs[0].pack), Boolean(rungs.at(-1).pack)]).toEqual([true, false]);
  expect([report.verdict, report.steps]).toEqual(["accepted", report.referenceSteps]);
  const largest = rungs.findLast((rung) => rung.pack);
  const packed = conditionsOf(largest, { ...(await largest.pack()), load: largest.load });
  using series = new Series(await judge.contender(cramped, source));
  expect(await series.attemptBatch([packed, packed, packed])).toHaveLength(1);
});

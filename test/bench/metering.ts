import { showStatus } from "../../server/cli/common.ts";
import { bundleReference } from "../../server/languages/author/bundle.ts";
import { compileBundle } from "../../server/languages/javascript/compiler/compile.ts";
import { execute } from "../../server/languages/javascript/execute.ts";
import { Pool } from "../../server/sandbox/pool.ts";
import { roomyTask } from "../support/paths.ts";
import { catalogue, geometricMean, judge, problems, repeat } from "./support.ts";

/** The isolate's CPU time on the reference's costliest test: the least of three runs each way, taken in turns. */
async function overheadOf(problem, pool) {
  showStatus(`metering: ${problem.id}`);
  const { generator, signature } = await judge.suite(problem);
  const { code } = await bundleReference(problem);
  const tests = await generator.ladderTests();
  const test = tests.reduce((most, each) => (each.reference.steps > most.reference.steps ? each : most));
  const task = roomyTask((await test.load()).input, { memoryMb: problem.spec.memoryMb });
  async function cpuMs(mode) {
    const { failure, cpuMs } = await execute(pool, compileBundle(code, mode), signature, task);
    if (failure) throw new Error(`The ${mode} reference of ${problem.id} fails: ${failure.kind}.`);
    return cpuMs;
  }
  const rounds = await repeat(3, async () => [await cpuMs("metered"), await cpuMs("bare")]);
  const [metered, bare] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
  return { id: problem.id, ratio: metered / bare };
}

const DESTRUCTURING = `const area = ([a, b], [c, d]) => Math.abs(a * d - b * c);
  export function solve() {
    const points = Array.from({ length: 1000 }, (_, i) => [i, i + 1]);
    const row = (p) => { let sum = 0; for (const q of points) sum += area(p, q); return sum; };
    let total = 0;
    for (let round = 0; round < 10; round++) for (const p of points) total += row(p);
    return [total > 0 ? 0 : 1];
  }`;

/** Guards the way in which shared isolates are made: V8 inlines no built-in if that goes wrong, and says nothing. */
async function sharingRow() {
  const task = roomyTask('{"args":[[[0,0]]]}', { memoryMb: 256 });
  const rounds = await repeat(5, async () => {
    using submission = await judge.compile(catalogue.get("monotone-chain"), DESTRUCTURING);
    return repeat(2, async (side) => (await submission.program.run({ ...task, fresh: side === 1 })).cpuMs);
  });
  const [shared, fresh] = [0, 1].map((side) => Math.min(...rounds.map((round) => round[side])));
  return {
    measure: "a loop over built-ins in a shared isolate",
    against: "a fresh one",
    ratio: shared / fresh,
    target: 1.5,
  };
}

export async function measure() {
  const pool = new Pool();
  const all = await repeat(problems.length, (index) => overheadOf(problems[index], pool));
  pool.close();
  all.sort((a, b) => b.ratio - a.ratio);
  const detail = `most: ${all
    .slice(0, 4)
    .map(({ id, ratio }) => `${id} ${ratio.toFixed(2)}×`)
    .join(", ")}`;
  const ratio = geometricMean(all.map((each) => each.ratio));
  return [
    {
      measure: `a metered run, over ${all.length} references`,
      against: "the same unmetered",
      ratio,
      target: 1.3,
      detail,
    },
    await sharingRow(),
  ];
}

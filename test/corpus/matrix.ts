// `npm run corpus`: judges the corpus and prints the confusion matrix. With --cpu, that of a plain CPU limit stands beside it.

import { appendFileSync, existsSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { availableParallelism, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { showStatus } from "../../server/cli/common.ts";
import { table } from "../../server/cli/terminal.ts";
import { Judge } from "../../server/judge/judge.ts";
import { bundleReference } from "../../server/languages/author/bundle.ts";
import { compileBundle, compileSolution } from "../../server/languages/javascript/compiler/compile.ts";
import { execute } from "../../server/languages/javascript/execute.ts";
import { hashOf } from "../../server/model/hash.ts";
import { Pool } from "../../server/sandbox/pool.ts";
import { roomyTask } from "../support/paths.ts";
import { BLIND, catalogue, EXAMPLES, PROBES, STUDENTS, TUNING } from "./corpus.ts";

const pool = new Pool();

const CPU_FACTOR = 5;
const STANDINGS = ["within", "one log over", "polynomial", "wrong"];

const { values: options, positionals: ids } = parseArgs({
  allowPositionals: true,
  options: {
    salts: { type: "string", default: "1" },
    blind: { type: "boolean", default: false },
    cpu: { type: "boolean", default: false },
    probes: { type: "boolean", default: false },
    jobs: { type: "string", default: `${availableParallelism()}` },
    results: { type: "string" },
  },
});

// A full run is long. With --results, each result is kept in that file, and a later run goes on from there.
const lines = options.results && existsSync(options.results) ? readFileSync(options.results, "utf8").split("\n") : [];
const kept = new Map(
  lines
    .filter(Boolean)
    .map((line) => JSON.parse(line))
    .map((result) => [result.key, result]),
);

async function once(identity, work) {
  const key = hashOf(identity);
  if (kept.has(key)) return kept.get(key);
  const result = { key, ...(await work()) };
  if (options.results && result.verdict !== "judge-error")
    appendFileSync(options.results, `${JSON.stringify(result)}\n`);
  return result;
}

/** The unmetered CPU time of a program's slowest top rung, or Infinity once it is over the limit. */
async function cpuTime({ generator, signature }, script, cpuMs) {
  const tops = generator.outline.ladders.map(({ name, sizes }) => `ladder/${name}/${sizes.at(-1)}`);
  let slowest = 0;
  for (const test of (await generator.ladderTests()).filter(({ name }) => tops.includes(name))) {
    const task = roomyTask((await test.load()).input, { cpuMs, memoryMb: generator.problem.spec.memoryMb });
    const result = await execute(pool, script, signature, task);
    if (result.failure) return Number.POSITIVE_INFINITY;
    slowest = Math.max(slowest, result.cpuMs);
  }
  return slowest;
}

async function timeProblem(judge, problem, entries) {
  const suite = await judge.suite(problem);
  const reference = compileBundle((await bundleReference(problem)).code, "bare");
  let limit: number;
  for (const entry of entries) {
    const { passes } = await once([suite.version, entry.source, "cpu"], async () => {
      limit ??= CPU_FACTOR * (await cpuTime(suite, reference, 60_000));
      const script = await compileSolution(entry.source, { mode: "bare", library: problem.spec.library });
      // The process spends time outside the isolate too, so it is killed only well past the limit.
      return { passes: (await cpuTime(suite, script, 1.5 * limit + 100)) <= limit };
    });
    entry.cpuPasses = passes;
  }
}

async function judgeProblem(id, entries, round) {
  const cacheFolder = mkdtempSync(join(tmpdir(), "geojudge-corpus-"));
  const judge = new Judge({ salt: `corpus ${round}`, cacheFolder, onError: console.error });
  const problem = catalogue.get(id);
  for (const entry of entries) {
    showStatus(`salt ${round + 1}: ${id}, ${entry.name}`);
    const result = await once([await judge.versions(problem), entry.source, round], async () => {
      const { verdict, message, curves } = await judge.judge(problem, entry.source);
      return { id, name: entry.name, standing: entry.standing, round, verdict, message, curves };
    });
    entry.results.push(result);
  }
  if (round === 0 && options.cpu) await timeProblem(judge, problem, entries);
  await judge.close();
  rmSync(cacheFolder, { recursive: true });
}

const isRefusal = (verdict) => verdict !== "accepted" && verdict !== "judge-error";

/** In the blind set any refusal counts, since a slow solution may run out of memory or stack first. */
function isDue({ standing }, verdict) {
  if (standing === "within") return verdict === "accepted";
  return options.blind ? isRefusal(verdict) : verdict === "too-slow";
}

const isRight = (entry) => entry.results.every(({ verdict }) => isDue(entry, verdict));

function matrix(entries) {
  const rows = STANDINGS.map((standing) => {
    const own = entries.filter((entry) => entry.standing === standing);
    const always = (holds) => own.filter(({ results }) => results.every(({ verdict }) => holds(verdict))).length;
    const [accepted, refused] = [always((verdict) => verdict === "accepted"), always(isRefusal)];
    const byCpu = options.cpu ? [own.filter(({ cpuPasses }) => !cpuPasses).length] : [];
    return [standing, own.length, accepted, refused, own.length - accepted - refused, ...byCpu].map(String);
  });
  const head = ["true cost", "solutions", "accepted", "refused", "mixed", ...(options.cpu ? ["CPU refuses"] : [])];
  return table([head, ...rows], [1, 2, 3, 4, 5]);
}

const chosen = (entries) =>
  entries
    .filter(({ problem }) => ids.length === 0 || ids.includes(problem))
    .map((entry) => ({ ...entry, results: [] }));
const others = options.probes ? [] : chosen([...EXAMPLES, ...STUDENTS, ...TUNING]);
const groups = options.blind ? { blind: chosen(BLIND) } : { probes: chosen(PROBES), others };
const all = Object.values(groups).flat();
const byProblem = [...Map.groupBy(all, ({ problem }) => problem)];
const tasks = Array.from({ length: Number(options.salts) }, (_, round) => byProblem.map((group) => [...group, round]))
  .flat()
  .values();
await Promise.all(
  Array.from({ length: Number(options.jobs) }, async () => {
    for (const task of tasks) await judgeProblem(...task);
  }),
);
showStatus("");

for (const [name, entries] of Object.entries(groups)) console.log(`${name}\n${matrix(entries)}\n`);
for (const entry of all.filter((each) => !isRight(each))) {
  const misses = entry.results.filter(({ verdict }) => !isDue(entry, verdict));
  console.log(
    `${entry.problem}, ${entry.name} (${entry.complexity}): ${misses[0].verdict} under ${misses.length} of ${options.salts} salts. ${misses[0].message}`,
  );
}
const share = (standing) => {
  const own = all.filter((entry) => entry.standing === standing);
  return own.length === 0 ? 1 : own.filter(isRight).length / own.length;
};
const TARGETS = options.blind
  ? { within: 1, polynomial: 0.95, "one log over": 0.85, wrong: 1 }
  : { within: 1, polynomial: 1, "one log over": 0.9 };
process.exitCode = Object.entries(TARGETS).every(([standing, least]) => share(standing) >= least) ? 0 : 1;

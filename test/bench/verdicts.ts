import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { showStatus } from "../../server/cli/common.ts";
import { examplesOf } from "../../server/judge/examples.ts";
import { bundleReference } from "../../server/languages/author/bundle.ts";
import { addUsers } from "../operations/installation.ts";
import { referenceSource } from "../support/reference.ts";
import { clientOf } from "./client.ts";
import { dataFolder, judge, median, ms, problems, repeat, serve, timed } from "./support.ts";

const TARGET = 3;

const DRIVER = `import { readFileSync } from "node:fs";
import * as solution from "./reference.mjs";
const { args, calls } = JSON.parse(readFileSync(0, "utf8"));
const structure = solution.build?.(...args);
console.log(JSON.stringify(calls ? calls.map(([method, ...rest]) => structure[method](...rest)) : solution.solve(...args)));`;

/** The reference as a usual judge runs it: a new Node process for each test. It has no meter, sandbox or checker. */
async function processPerTestMs(problem, folder) {
  const { generator } = await judge.suite(problem);
  writeFileSync(join(folder, "reference.mjs"), (await bundleReference(problem)).code);
  writeFileSync(join(folder, "driver.mjs"), DRIVER);
  let total = 0;
  for (const test of [...(await generator.quickTests()), ...(await generator.ladderTests())]) {
    const options = { cwd: folder, input: (await test.load()).input, maxBuffer: 2 ** 28 };
    total += await timed(() => {
      const { status, stderr } = spawnSync(process.execPath, ["driver.mjs"], options);
      if (status !== 0) throw new Error(`${problem.id} fails on ${test.name}: ${stderr}`);
    });
  }
  return total;
}

async function timesOf(problem, client, folder) {
  showStatus(`verdicts: ${problem.id}`);
  async function untilVerdict(source, expected) {
    const start = performance.now();
    const id = await client.submit(problem.id, source);
    const verdict = await client.verdictOf(id);
    const time = performance.now() - start;
    if (verdict !== expected) throw new Error(`${problem.id}: ${verdict}, where ${expected} was due.`);
    await client.explained(id);
    return time;
  }
  const example = (verdict) => examplesOf(problem).find(({ expected }) => expected === verdict).source;
  const processes = await processPerTestMs(problem, folder);
  await client.read(problem.id);
  const times = {
    processes,
    accepted: await untilVerdict(await referenceSource(problem), "accepted"),
    other: await untilVerdict(example("accepted"), "accepted"),
    slow: await untilVerdict(example("too-slow"), "too-slow"),
  };
  if (process.env.BENCH_DETAIL) console.log([problem.id, ...Object.values(times).map(ms)].join("\t"));
  return { id: problem.id, ...times };
}

export async function measure() {
  const data = dataFolder();
  const tokens = addUsers(data, problems.length);
  await using server = await serve(data, "--workers", 1);
  const all = await repeat(problems.length, (index) =>
    timesOf(problems[index], clientOf(server.url, tokens[index]), data),
  );
  const middle = (measureOf) => median(all.map(measureOf));
  function row(own, other, shown = own) {
    const worst = all.reduce((most, times) => (times[shown] > most[shown] ? times : most));
    const medians = `${ms(middle((times) => times[own]))} against ${ms(middle((times) => times[other]))}`;
    const detail = `${medians}; the longest verdict is on ${worst.id}, ${ms(worst[shown])}`;
    return { ratio: middle((times) => times[own] / times[other]), detail };
  }
  return [
    {
      measure: "a Node process for each test, median problem",
      against: "submit to verdict on one worker",
      ...row("processes", "accepted", "accepted"),
      target: TARGET,
      atLeast: true,
    },
    { measure: "another accepted solution", against: "the reference's verdict", ...row("other", "accepted") },
    { measure: "a too-slow verdict", against: "the reference's verdict", ...row("slow", "accepted") },
  ];
}

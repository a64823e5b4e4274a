import { showStatus } from "../../server/cli/common.ts";
import { examplesOf } from "../../server/judge/examples.ts";
import { bundleReference } from "../../server/languages/author/bundle.ts";
import { addUsers } from "../operations/installation.ts";
import { referenceSource } from "../support/reference.ts";
import { clientOf } from "./client.ts";
import { dataFolder, judge, median, ms, problems, repeat, serve, timed, untilIdle } from "./support.ts";

/** The solution with no sandbox, meter or checker, in this process, from JSON text to JSON text. */
async function barePassOf(problem) {
  const suite = await judge.suite(problem);
  const tests = [...(await suite.quickTests()), ...(await suite.ladderTests())];
  const inputs = await Promise.all(tests.map(async (test) => (await test.load()).input));
  const { code } = await bundleReference(problem);
  const { solve, build } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  function run(input) {
    const { args, calls } = JSON.parse(input);
    const structure = build?.(...args);
    return JSON.stringify(solve ? solve(...args) : calls.map(([method, ...rest]) => structure[method](...rest)));
  }
  return () => untilIdle().then(() => timed(() => inputs.map(run)));
}

async function timesOf(problem, usual, oneWorker) {
  showStatus(`verdicts: ${problem.id}`);
  async function untilVerdict(client, source, expected) {
    await untilIdle();
    const start = performance.now();
    const id = await client.submit(problem.id, source);
    const verdict = await client.verdictOf(id);
    const time = performance.now() - start;
    if (verdict !== expected) throw new Error(`${problem.id}: ${verdict}, where ${expected} was due.`);
    await client.explained(id);
    return time;
  }
  const source = await referenceSource(problem);
  const barePass = await barePassOf(problem);
  const cold = await barePass();
  for (const client of [usual, oneWorker]) await client.read(problem.id);
  const rounds = await repeat(3, async () => [await barePass(), await untilVerdict(usual, source, "accepted")]);
  const [bare, accepted] = [0, 1].map((side) => median(rounds.map((round) => round[side])));
  const example = (verdict) => examplesOf(problem).find(({ expected }) => expected === verdict).source;
  const times = {
    id: problem.id,
    cold,
    bare,
    accepted,
    stateful: await untilVerdict(usual, `${source}\nconst someState = new Map();`, "accepted"),
    other: await untilVerdict(usual, example("accepted"), "accepted"),
    slow: await untilVerdict(usual, example("too-slow"), "too-slow"),
    acceptedAlone: await untilVerdict(oneWorker, source, "accepted"),
    slowAlone: await untilVerdict(oneWorker, example("too-slow"), "too-slow"),
  };
  if (process.env.BENCH_DETAIL)
    console.log(
      Object.values(times)
        .map((time) => time.toFixed?.(0) ?? time)
        .join("\t"),
    );
  return times;
}

export async function measure() {
  const folders = [dataFolder(), dataFolder()];
  const tokens = folders.map((data) => addUsers(data, problems.length));
  await using usual = await serve(folders[0]);
  await using oneWorker = await serve(folders[1], "--workers", 1);
  const all = await repeat(problems.length, (index) =>
    timesOf(problems[index], clientOf(usual.url, tokens[0][index]), clientOf(oneWorker.url, tokens[1][index])),
  );
  const middle = (measureOf) => median(all.map(measureOf));
  function row(own, other, target) {
    const over = target && all.filter((times) => times[own] > target * times[other]);
    const medians = `${ms(middle((times) => times[own]))} against ${ms(middle((times) => times[other]))}`;
    const detail = over ? `${medians}; ${over.length} of ${all.length} are over` : medians;
    return { ratio: middle((times) => times[own] / times[other]), target, detail };
  }
  return [
    { measure: "submit to verdict, median problem", against: "the bare solution, warm", ...row("accepted", "bare", 2) },
    { measure: "the same with no idle worker", against: "the bare solution, warm", ...row("acceptedAlone", "bare") },
    { measure: "the same with state at the top level", against: "the bare solution, warm", ...row("stateful", "bare") },
    { measure: "the bare solution's own first pass", against: "the bare solution, warm", ...row("cold", "bare") },
    { measure: "another accepted solution", against: "the reference's verdict", ...row("other", "accepted") },
    { measure: "a too-slow verdict, median problem", against: "its accepted verdict", ...row("slow", "accepted", 3) },
    { measure: "the same with no idle worker", against: "its accepted verdict", ...row("slowAlone", "acceptedAlone") },
  ];
}

import { spawnSync } from "node:child_process";
import { attempt } from "../../server/judge/attempt.ts";
import { Series } from "../../server/judge/series.ts";
import { catalogue, judge, median, ms, repeat, timed } from "./support.ts";

const SOLVE = "function solve(points) { return [points.length - 1]; }";
const SCRIPT = `${SOLVE}; console.log(JSON.stringify(solve(...JSON.parse(require("fs").readFileSync(0, "utf8")).args)))`;
const TEST = { input: '{"args":[[[0,0]]]}', expected: "[0]", seed: "seed", budget: 1000, hidden: true };

const TESTS = 80;

/** A solution that does nothing, from handing over the input to having its answer. */
export async function measure() {
  const contender = await judge.contender(catalogue.get("monotone-chain"), `export ${SOLVE}`);
  async function submission() {
    using series = new Series(contender);
    await repeat(TESTS, () => series.attempt(TEST));
  }
  const rounds = await repeat(30, async () => ({
    shared: (await timed(submission)) / TESTS,
    fresh: median(await repeat(10, () => timed(() => attempt(contender, TEST)))),
    node: await timed(() => spawnSync(process.execPath, ["-e", SCRIPT], { input: TEST.input })),
  }));
  const [shared, fresh, node] = ["shared", "fresh", "node"].map((key) => median(rounds.map((round) => round[key])));
  const row = (against, own) => ({
    measure: "a Node process for each test",
    against,
    ratio: node / own,
    target: 10,
    atLeast: true,
    detail: `${ms(node)} against ${ms(own)}`,
  });
  return [row("the fixed cost of one test", shared), row("the same in a fresh isolate", fresh)];
}

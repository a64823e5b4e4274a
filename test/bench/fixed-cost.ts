import { spawnSync } from "node:child_process";
import { attempt } from "../../server/judge/attempt.ts";
import { catalogue, judge, median, ms, repeat, timed } from "./support.ts";

const SOLVE = "function solve(points) { return [points.length - 1]; }";
const SCRIPT = `${SOLVE}; console.log(JSON.stringify(solve(...JSON.parse(require("fs").readFileSync(0, "utf8")).args)))`;
const TEST = { input: '{"args":[[[0,0]]]}', expected: "[0]", seed: "seed", budget: 1000, hidden: true };

/** A solution that does nothing, from handing over the input to having its answer. */
export async function measure() {
  const contender = await judge.contender(catalogue.get("monotone-chain"), `export ${SOLVE}`);
  const rounds = await repeat(30, async () => ({
    isolate: median(await repeat(10, () => timed(() => attempt(contender, TEST)))),
    node: await timed(() => spawnSync(process.execPath, ["-e", SCRIPT], { input: TEST.input })),
  }));
  const [isolate, node] = ["isolate", "node"].map((key) => median(rounds.map((round) => round[key])));
  const detail = `${ms(node)} against ${ms(isolate)}`;
  return [
    {
      measure: "a Node process for each test",
      against: "the fixed cost of one test",
      ratio: node / isolate,
      target: 10,
      atLeast: true,
      detail,
    },
  ];
}

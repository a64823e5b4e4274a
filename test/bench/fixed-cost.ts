import { spawnSync } from "node:child_process";
import { roomyTask } from "../support/paths.ts";
import { catalogue, judge, median, ms, repeat, timed } from "./support.ts";

const SOLVE = "function solve(points) { return [points.length - 1]; }";
const SCRIPT = `${SOLVE}; console.log(JSON.stringify(solve(...JSON.parse(require("fs").readFileSync(0, "utf8")).args)))`;
const TASK = roomyTask('{"args":[[[0,0]]]}', { memoryMb: 256 });

const TESTS = 80;

/** A solution that does nothing, from handing over the input to having its answer. */
export async function measure() {
  const rounds = await repeat(30, async () => {
    using submission = await judge.compile(catalogue.get("monotone-chain"), `export ${SOLVE}`);
    const { program } = submission;
    return {
      shared: (await timed(() => repeat(TESTS, () => program.run(TASK)))) / TESTS,
      fresh: median(await repeat(10, () => timed(() => program.run({ ...TASK, fresh: true })))),
      node: await timed(() => spawnSync(process.execPath, ["-e", SCRIPT], { input: TASK.input })),
    };
  });
  const [shared, fresh, node] = ["shared", "fresh", "node"].map((key) => median(rounds.map((round) => round[key])));
  const row = (against, own, target) => ({
    measure: "a Node process for each test",
    against,
    ratio: node / own,
    ...(target && { target, atLeast: true }),
    detail: `${ms(node)} against ${ms(own)}`,
  });
  return [row("the fixed cost of one test", shared, 10), row("the same in a fresh isolate", fresh)];
}

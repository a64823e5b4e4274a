import { examplesOf } from "../../server/catalogue/examples.ts";
import { showStatus } from "../../server/cli/common.ts";
import { addUsers } from "../operations/installation.ts";
import { clientOf, referenceSource } from "./client.ts";
import { dataFolder, judge, median, ms, problems, repeat, serve, timed } from "./support.ts";

/** The solution with no sandbox, meter or checker, in this process, on its second pass: from JSON text to JSON text. */
async function bareMs(problem, source) {
  const suite = await judge.suite(problem);
  const tests = [...(await suite.quickTests()), ...(await suite.ladderTests())];
  const inputs = await Promise.all(tests.map(async (test) => (await test.load()).input));
  const { solve, build } = await import(`data:text/javascript,${encodeURIComponent(source)}`);
  function run(input) {
    const { args, calls } = JSON.parse(input);
    const structure = build?.(...args);
    return JSON.stringify(solve ? solve(...args) : calls.map(([method, ...rest]) => structure[method](...rest)));
  }
  return (await repeat(2, () => timed(() => inputs.map(run))))[1];
}

async function timesOf(problem, client) {
  showStatus(`verdicts: ${problem.id}`);
  async function untilVerdict(source, expected) {
    return timed(async () => {
      const verdict = await client.judge(problem.id, source);
      if (verdict !== expected) throw new Error(`${problem.id}: ${verdict}, where ${expected} was due.`);
    });
  }
  const source = await referenceSource(problem);
  const bare = await bareMs(problem, source);
  const accepted = await untilVerdict(source, "accepted");
  const slow = await untilVerdict(
    examplesOf(problem).find(({ expected }) => expected === "too-slow").source,
    "too-slow",
  );
  return { id: problem.id, bare, accepted, slow };
}

export async function measure() {
  const data = dataFolder();
  const [token] = addUsers(data, 1);
  await using server = await serve(data, "--workers", 1);
  const all = await repeat(problems.length, (index) => timesOf(problems[index], clientOf(server.url, token)));
  const middle = (measureOf) => median(all.map(measureOf));
  const over = all
    .filter(({ slow, accepted }) => slow > 3 * accepted)
    .map(({ id, slow, accepted }) => `${id} ${(slow / accepted).toFixed(1)}×`);
  return [
    {
      measure: "submit to verdict, median problem",
      against: "the bare solution, warm",
      ratio: middle(({ accepted, bare }) => accepted / bare),
      target: 2,
      detail: `${ms(middle(({ accepted }) => accepted))} against ${ms(middle(({ bare }) => bare))}`,
    },
    {
      measure: "a too-slow verdict, median problem",
      against: "its accepted verdict",
      ratio: middle(({ slow, accepted }) => slow / accepted),
      target: 3,
      detail: `over 3×: ${over.join(", ") || "none"}`,
    },
  ];
}

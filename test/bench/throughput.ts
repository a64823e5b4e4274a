import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { addUsers } from "../operations/installation.ts";
import { referenceSource } from "../support/reference.ts";
import { clientOf } from "./client.ts";
import { catalogue, dataFolder, median, ms, repeat, serve, timed } from "./support.ts";

const SUBMISSIONS = 40;

async function batchMs(workers) {
  const data = dataFolder();
  const [token] = addUsers(data, 1);
  await using server = await serve(data, "--workers", workers);
  const client = clientOf(server.url, token);
  const source = await referenceSource(catalogue.get("monotone-chain"));
  async function batch(count) {
    for (const id of await repeat(count, () => client.submit("monotone-chain", source))) await client.verdictOf(id);
  }
  await batch(workers);
  return await timed(() => batch(SUBMISSIONS));
}

const SORTING = `for (let round = 0; round < 40; round++)
  Array.from({ length: 1e5 }, (_, i) => [(i * 7919) % 100003, i]).sort((a, b) => a[0] - b[0]);`;

/** What the machine itself allows: two plain Node processes that share nothing, in turn and side by side. */
async function controlRatio() {
  const sort = () => promisify(execFile)(process.execPath, ["--single-threaded", "-e", SORTING]);
  return (await timed(() => repeat(2, sort))) / (await timed(() => Promise.all([sort(), sort()])));
}

export async function measure() {
  const rounds = await repeat(3, async () => [await batchMs(1), await batchMs(2), await controlRatio()]);
  const [one, two, control] = [0, 1, 2].map((side) => median(rounds.map((round) => round[side])));
  const detail = `${SUBMISSIONS} submissions in ${ms(two)} against ${ms(one)}`;
  return [
    {
      measure: "throughput with two workers",
      against: "one worker",
      ratio: one / two,
      detail,
    },
    { measure: "throughput of two plain Node processes", against: "one", ratio: control },
  ];
}

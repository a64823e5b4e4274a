import { addUsers } from "../operations/installation.ts";
import { processes, sandboxesOf } from "../support/processes.ts";
import { referenceSource } from "../support/reference.ts";
import { clientOf } from "./client.ts";
import { catalogue, dataFolder, median, repeat, serve } from "./support.ts";

const [ROUNDS, BATCH] = [40, 50];

const right = await referenceSource(catalogue.get("monotone-chain"));

/** All different, so that no cache of compiled code hides a leak. Four in five end early, which keeps the run short. */
const sourceOf = (index) =>
  [
    `export function solve(points) { return new Array(${50_000 + index}).fill(points).slice(0, 0); }`,
    `export function solve(points) { throw new Error("number ${index}"); }`,
    `export function solve(points) { const seen = new Map(); while (seen.size < ${index}) seen.set(seen.size, points); }`,
    `export function solve(points: number[][]): number[] { return [${index}]; }`,
    `${right}\nconst serial = ${index};`,
  ][index % 5];

/** Resident memory over the last quarter of the submissions, against the second quarter. */
export async function measure() {
  const data = dataFolder();
  const tokens = addUsers(data, ROUNDS);
  await using server = await serve(data, "--workers", 1);
  const { pid } = server.child;
  const samples = await repeat(ROUNDS, async (round) => {
    const client = clientOf(server.url, tokens[round]);
    const ids = await repeat(BATCH, (index) => client.submit("monotone-chain", sourceOf(round * BATCH + index)));
    await client.verdictOf(ids.at(-1));
    return {
      "the server": processes().find((each) => each.pid === pid).rssKb / 1024,
      "a worker's sandboxes": sandboxesOf(pid).reduce((sum, { rssKb }) => sum + rssKb, 0) / 1024,
    };
  });
  return Object.keys(samples[0]).map((who) => {
    const [early, late] = [1, 3].map((quarter) =>
      median(samples.slice((quarter * ROUNDS) / 4, ((quarter + 1) * ROUNDS) / 4).map((sample) => sample[who])),
    );
    const detail = `${late.toFixed(0)} MB against ${early.toFixed(0)} MB`;
    return {
      measure: `memory of ${who}, submissions 1,501 to 2,000`,
      against: "501 to 1,000",
      ratio: late / early,
      target: 1.1,
      detail,
    };
  });
}

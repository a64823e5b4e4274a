import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Judge } from "../../server/judge/judge.ts";
import { loadCatalogue } from "../../server/problems/catalogue/catalogue.ts";
import { sharedCacheFolder, TEST_SALT } from "../support/paths.ts";
import { startService, stop } from "../support/processes.ts";

const scratch = mkdtempSync(join(tmpdir(), "geojudge-bench-"));

export const catalogue = loadCatalogue();

/** Every problem, or those named in BENCH_PROBLEMS, with commas between them. */
export const problems = process.env.BENCH_PROBLEMS?.split(",").map((id) => catalogue.get(id)) ?? catalogue.list();

export const judge = new Judge({ salt: TEST_SALT, cacheFolder: sharedCacheFolder, onError: console.error });

export async function closeBench() {
  await judge.close();
  rmSync(scratch, { recursive: true, force: true });
}

export const quantile = (values, share) => values.toSorted((a, b) => a - b)[Math.round(share * (values.length - 1))];
export const median = (values) => quantile(values, 0.5);
export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
export const ms = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;

export async function timed(work) {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

export async function repeat(count, work) {
  const results = [];
  for (let index = 0; index < count; index++) results.push(await work(index));
  return results;
}

/** A new data folder that shares the benchmarks' salt and generated tests. */
export function dataFolder() {
  const data = mkdtempSync(join(scratch, "data-"));
  mkdirSync(sharedCacheFolder, { recursive: true });
  writeFileSync(join(data, "salt"), TEST_SALT);
  symlinkSync(sharedCacheFolder, join(data, "cache"));
  return data;
}

/** A real server on loopback, for an `await using`. */
export async function serve(data, ...args) {
  const service = await startService(["serve", "--data", data, "--port", 0, "--no-prepare", ...args]);
  return Object.assign(service, { [Symbol.asyncDispose]: () => stop(service.child) });
}

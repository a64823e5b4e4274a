import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { sharedCacheFolder, TEST_SALT } from "./judge.ts";
import { LAUNCHER } from "./paths.ts";

export { LAUNCHER };

/** A folder that is removed after the calling suite. */
export function useScratch() {
  const folder = mkdtempSync(join(tmpdir(), "geojudge-test-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function exec(command, args, options = {}) {
  return new Promise((resolve) => {
    execFile(command, args, { maxBuffer: 2 ** 26, ...options }, (error, stdout, stderr) =>
      resolve({ code: error ? error.code : 0, stdout, stderr, json: () => JSON.parse(stdout) }),
    );
  });
}

/** The command, run in a scratch folder whose data folder shares the suites' salt and cache. */
export function useCli() {
  const cwd = useScratch();
  const data = join(cwd, "data");
  mkdirSync(data);
  mkdirSync(sharedCacheFolder, { recursive: true });
  writeFileSync(join(data, "salt"), TEST_SALT);
  symlinkSync(sharedCacheFolder, join(data, "cache"));
  const env = { ...process.env, GEOJUDGE_DATA: data };
  return {
    cwd,
    data,
    geojudge: (...args) => exec(process.execPath, [LAUNCHER, ...args], { cwd, env }),
    write(name, contents) {
      writeFileSync(join(cwd, name), contents);
      return name;
    },
  };
}

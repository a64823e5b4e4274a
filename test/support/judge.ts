import { join } from "node:path";
import { afterAll } from "vitest";
import { Judge } from "../../server/judge/judge.ts";
import { BUILT_IN_FOLDER } from "../../server/paths.ts";
import { loadProblem } from "../../server/problems/catalogue/load.ts";
import { sharedCacheFolder, TEST_SALT } from "./paths.ts";

export { sharedCacheFolder, TEST_SALT };

export const builtIn = (id: string) => loadProblem(join(BUILT_IN_FOLDER, id));

/** A judge that is closed after the calling suite. */
export function useJudge(options = {}) {
  const judge = new Judge({ salt: TEST_SALT, cacheFolder: sharedCacheFolder, ...options });
  afterAll(() => judge.close());
  return judge;
}

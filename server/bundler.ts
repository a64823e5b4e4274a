import { type BuildOptions, type BuildResult, build as buildOnce, type SameShape, stop } from "esbuild";

let restarts = 0;

/** esbuild's `build`. Its helper process is started again if something has killed it, which esbuild never does. */
export async function build<T extends BuildOptions>(options: SameShape<BuildOptions, T>): Promise<BuildResult<T>> {
  const before = restarts;
  try {
    return await buildOnce<T>(options);
  } catch (error) {
    if (!/^The service (was stopped|is no longer running)/.test((error as Error).message)) throw error;
    // Builds that failed together share one restart.
    if (restarts === before) {
      restarts++;
      void stop();
    }
    return buildOnce<T>(options);
  }
}

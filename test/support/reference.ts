import { join } from "node:path";
import { build } from "../../server/bundler.ts";
import { bundleReference } from "../../server/languages/author/bundle.ts";
import { BUILT_IN_FOLDER } from "../../server/paths.ts";

const library = {
  name: "library",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^geojudge$|\/library\// }, () => ({ path: "geojudge", external: true })),
};

/** A built-in reference as a student would submit it: one file, which imports the library where that is allowed. */
export async function referenceSource(problem) {
  if (!problem.spec.library) return (await bundleReference(problem)).code;
  const entryPoints = [join(BUILT_IN_FOLDER, problem.id, "reference.ts")];
  const options = { entryPoints, bundle: true, write: false, format: "esm", tsconfigRaw: {}, plugins: [library] };
  return (await build(options)).outputFiles[0].text;
}

import { join, posix, relative, resolve, sep } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { BuildFailure, BuildOptions, BuildResult, Plugin } from "esbuild";
import { build } from "../../bundler.ts";
import { CHECKER_FILE, FILES, type Problem, ProblemFormatError } from "../../model/problem.ts";
import { PACKAGE_ROOT } from "../../paths.ts";
import { declarationsOf } from "../javascript/javascript.ts";
import { moduleNamed } from "../javascript/stdio/available.ts";

const NAMESPACE = "problem";
const ENTRY = "<entry>";
const UNMETERED = "<unmetered>";
const ALIASES: Readonly<Record<string, string>> = {
  geojudge: "reference/library/index.ts",
  "geojudge/problem": "checkers/kit/index.ts",
};
const SHARED_FILE = /^geojudge\/((?:reference|generators|checkers)(?:\/[\w-]+)+\.ts)$/;

/** A problem's files come from memory. They can import each other and the package's three shared folders. */
function problemFiles(problem: Problem, entry: string): Plugin {
  return {
    name: "problem-files",
    setup(bundler) {
      bundler.onResolve({ filter: /^<entry>$/ }, () => ({ path: ENTRY, namespace: NAMESPACE }));
      bundler.onResolve({ filter: /^<program>/ }, ({ path, kind }) =>
        kind === "entry-point" ? { path: path.replace("<program>", ""), namespace: NAMESPACE } : undefined,
      );
      bundler.onResolve({ filter: /^/, namespace: NAMESPACE }, ({ path, importer }) => {
        if (path === UNMETERED && importer === ENTRY)
          return { path: join(PACKAGE_ROOT, "server/languages/javascript/stdio/unmetered.ts") };
        if (problem.spec.kind === "stdio" && moduleNamed(path)) return { path, external: true };
        const shared = Object.hasOwn(ALIASES, path) ? ALIASES[path] : SHARED_FILE.exec(path)?.[1];
        if (shared) return { path: join(PACKAGE_ROOT, shared), sideEffects: false };
        const base = posix.join(posix.dirname(importer), path);
        const own = [base, `${base}.ts`, base.replace(/\.js$/, ".ts")].find((name) => problem.files.has(name));
        if (path.startsWith(".") && own) return { path: own, namespace: NAMESPACE };
        const text =
          importer === ENTRY
            ? `${base} is missing`
            : `"${path}" can't be imported. A problem can import its own files, "geojudge", "geojudge/problem", and .ts files under "geojudge/reference/", "geojudge/generators/" and "geojudge/checkers/"`;
        return { errors: [{ text }] };
      });
      // esbuild keeps what the first import to reach a file says of it, and which is first varies. So a shared file
      // must be described alike by every route, or the bundle, and with it the problem's version, would vary too.
      bundler.onResolve({ filter: /^\..*\.ts$/, namespace: "file" }, ({ path, resolveDir }) => {
        const file = resolve(resolveDir, path);
        const name = relative(PACKAGE_ROOT, file).replaceAll(sep, "/");
        return SHARED_FILE.test(`geojudge/${name}`) ? { path: file, sideEffects: false } : undefined;
      });
      bundler.onLoad({ filter: /^/, namespace: NAMESPACE }, ({ path }) => ({
        contents: path === ENTRY ? entry : problem.files.get(path),
        loader: path.endsWith(".json") ? "json" : "ts",
      }));
    },
  };
}

const showPath = (path: string): string => path.replace(`${NAMESPACE}:`, "");

async function bundle(
  problem: Problem,
  entry: string,
  options: BuildOptions,
): Promise<BuildResult<{ write: false; metafile: true }>> {
  try {
    return await build({
      entryPoints: [ENTRY],
      outfile: "bundle.js",
      absWorkingDir: PACKAGE_ROOT,
      bundle: true,
      platform: "neutral",
      mainFields: ["module", "main"],
      tsconfigRaw: {},
      logLevel: "silent",
      legalComments: "none",
      plugins: [problemFiles(problem, entry)],
      ...options,
      write: false,
      metafile: true,
    });
  } catch (error) {
    const first = (error as BuildFailure).errors?.[0];
    if (!first) throw error;
    const { location } = first;
    const where = location && !location.file.endsWith(ENTRY) ? `${showPath(location.file)}:${location.line}: ` : "";
    throw new ProblemFormatError(`${where}${first.text}.`);
  }
}

/** A stdio problem's reference or brute force, as CommonJS that leaves Node's modules to `require`. */
function bundleProgram(problem: Problem, file: string): ReturnType<typeof bundle> {
  if (!problem.files.has(file)) throw new ProblemFormatError(`${file} is missing.`);
  return bundle(problem, "", { entryPoints: [`<program>${file}`], format: "cjs", banner: { js: '"use strict";' } });
}

async function solutionEntry(problem: Problem, name: "reference" | "brute"): Promise<string> {
  if (problem.spec.kind !== "stdio") return `export * as ${name} from "./${FILES[name]}";`;
  const [{ text }] = (await bundleProgram(problem, FILES[name])).outputFiles;
  return `import { solverOf as ${name}Of } from "${UNMETERED}";
export const ${name} = { solve: ${name}Of(function (exports, require, module) {\n${text}\n}) };`;
}

async function subjectEntry(problem: Problem, withBrute: boolean): Promise<string> {
  return [
    `export { default as definition } from "./${FILES.definition}";`,
    await solutionEntry(problem, "reference"),
    withBrute ? await solutionEntry(problem, "brute") : "",
  ].join("\n");
}

const CHECKER_ENTRY = `export { default as checker } from "./${CHECKER_FILE}";`;

/** A problem's code for the author harness. */
export interface SubjectBundle {
  /** A script whose value is a function that loads the `Subject`. */
  code: string;
  /** "problem.ts:12" for a position in `code`. */
  locate(line: number, column: number): string | undefined;
}

export const bundleSubject = async (problem: Problem, withBrute: boolean): Promise<SubjectBundle> =>
  bundleForHarness(problem, await subjectEntry(problem, withBrute));

/** The checker of a problem with fixed tests, which is all of its code. */
export const bundleChecker = (problem: Problem): Promise<SubjectBundle> => bundleForHarness(problem, CHECKER_ENTRY);

async function bundleForHarness(problem: Problem, entry: string): Promise<SubjectBundle> {
  const { outputFiles } = await bundle(problem, entry, {
    format: "iife",
    globalName: "subject",
    banner: { js: '(function () { "use strict";' },
    footer: { js: "return subject; })" },
    sourcemap: "external",
    sourcesContent: false,
  });
  const [map, code] = outputFiles.map((file) => file.text);
  return {
    code,
    locate(line, column) {
      const original = originalPositionFor(new TraceMap(map), { line, column: column - 1 });
      return original.source ? `${showPath(original.source)}:${original.line}` : undefined;
    },
  };
}

/** The problem's code for its version hash. Titles, comments, names, paths and unused functions are left out. */
export const minifiedCode = async (problem: Problem): Promise<string> =>
  minify(problem, await subjectEntry(problem, false));

export const minifiedChecker = (problem: Problem): Promise<string> => minify(problem, CHECKER_ENTRY);

async function minify(problem: Problem, entry: string): Promise<string> {
  const files = new Map(problem.files).set(FILES.spec, JSON.stringify({ limits: problem.spec.limits }));
  const { outputFiles } = await bundle({ ...problem, files }, entry, { format: "esm", minify: true });
  return outputFiles[0].text;
}

/** The reference as one file, and the files under reference/ that gave it code, its own imports first. */
export async function bundleReference(problem: Problem): Promise<{ code: string; sharedFiles: string[] }> {
  const { outputFiles, metafile } = await (problem.spec.kind === "stdio"
    ? bundleProgram(problem, FILES.reference)
    : bundle(problem, `export * from "./${FILES.reference}";`, { format: "esm" }));
  const sharedFiles = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput > 0)
    .map(([path]) => relative(PACKAGE_ROOT, resolve(PACKAGE_ROOT, path)).replaceAll(sep, "/"))
    .filter((path) => path.startsWith("reference/") && !path.startsWith("reference/library/"));
  return { code: outputFiles[0].text, sharedFiles: sharedFiles.reverse() };
}

/** Type declarations for the Node modules that a stdio problem's reference and brute force may import. */
export const nodeDeclarations = (): string => declarationsOf("node");

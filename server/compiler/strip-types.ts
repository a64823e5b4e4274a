// TypeScript goes through esbuild in a process of its own, under limits: esbuild folds constants and backtracks over
// generics, so a few hostile lines can take any amount of memory or time.
import { execFile } from "node:child_process";
import { createRequire } from "node:module";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { CompileError } from "./program.ts";
import { type Module, type Origin, parseModule, TOO_DEEP } from "./syntax.ts";

const MAX_OUTPUT_BYTES = 4 * 1024 * 1024;
const LIMITS = 'ulimit -d 262144; ulimit -t 3; ulimit -c 0; exec "$0" "$@"';
const WALL_MS = 60_000;
const MAP_COMMENT = "//# sourceMappingURL=data:application/json;base64,";
const TOO_COMPLEX = "The code is too complex to compile: it is nested too deeply, or its constants grow too large.";

const FLAGS = [
  "--loader=ts",
  "--supported:decorators=false",
  "--sourcemap=inline",
  "--sources-content=false",
  "--legal-comments=none",
  "--charset=utf8",
  "--log-level=error",
  "--log-limit=1",
  "--color=false",
];

/** `new Set<number>(items)` is valid JavaScript too, as two comparisons, but nobody means that. */
const TYPE_ARGUMENTS =
  /[\w$]<\s{0,9}(?:[A-Z[{]|(?:number|string|boolean|bigint|any|unknown|object|typeof)\b)[^;()\n]{0,200}>\(/;

function esbuildCommand(): [string, string[]] {
  const windows = process.platform === "win32";
  const fromEsbuild = createRequire(createRequire(import.meta.url).resolve("esbuild"));
  const folder = `@esbuild/${process.platform}-${process.arch}`;
  const binary = fromEsbuild.resolve(windows ? `${folder}/esbuild.exe` : `${folder}/bin/esbuild`);
  return windows ? [binary, FLAGS] : ["/bin/sh", ["-c", LIMITS, binary, ...FLAGS]];
}

function syntaxError(report: string, source: string): CompileError | undefined {
  const found = /\[ERROR\] (.*)\n\s+<stdin>:(\d+):(\d+):/.exec(report);
  if (!found) return undefined;
  const lines = source.split("\n");
  const line = Math.min(Number(found[2]), lines.length);
  // esbuild counts columns in bytes.
  const bytes = line < Number(found[2]) ? undefined : Number(found[3]);
  const before = Buffer.from(lines[line - 1]).toString("utf8", 0, bytes);
  return new CompileError(found[1].slice(0, 300), { line, column: before.length + 1 });
}

function runEsbuild(source: string): Promise<string> {
  return new Promise((resolve, reject) => {
    const options = { maxBuffer: MAX_OUTPUT_BYTES, timeout: WALL_MS, env: { GOMAXPROCS: "1", GOTRACEBACK: "none" } };
    const child = execFile(...esbuildCommand(), options, (error, output, report) => {
      if (!error) return resolve(output);
      const overLimit =
        error.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER" ||
        (!error.killed && (error.signal === "SIGKILL" || error.signal === "SIGXCPU")) ||
        /out of memory|cannot allocate memory|stack overflow/.test(report);
      reject(syntaxError(report, source) ?? (overLimit ? new CompileError(TOO_COMPLEX) : error));
    });
    // If esbuild dies before it has read everything, the callback above reports that.
    child.stdin?.on("error", () => {});
    // esbuild follows the last source-map comment, so this one hides any of the student's.
    child.stdin?.end(`${source}\n//# sourceMappingURL=none:\n`);
  });
}

type Parse = (text: string, origin: Origin) => Module;

async function parseTypeScript(source: string, parse: Parse): Promise<Module> {
  const output = await runEsbuild(source);
  const mapStart = output.lastIndexOf(MAP_COMMENT);
  const map = new TraceMap(Buffer.from(output.slice(mapStart + MAP_COMMENT.length), "base64").toString());
  return parse(output.slice(0, mapStart), (line, column) => {
    const found = originalPositionFor(map, { line, column: column - 1 });
    return found.line === null ? undefined : { line: found.line, column: found.column + 1 };
  });
}

async function parseJavaScript(source: string, parse: Parse): Promise<Module> {
  return parse(source, (line, column) => ({ line, column }));
}

/** Parses a submission. Valid JavaScript is taken as it stands; the rest is TypeScript, and loses its types. */
export async function parseSubmission(text: string, parse: Parse = parseModule): Promise<Module> {
  const source = text.replace(/\r\n?/g, "\n");
  if (!TYPE_ARGUMENTS.test(source)) {
    return parseJavaScript(source, parse).catch((error: Error) =>
      error.message === TOO_DEEP ? Promise.reject(error) : parseTypeScript(source, parse),
    );
  }
  return parseTypeScript(source, parse).catch((error: unknown) => {
    if (!(error instanceof CompileError)) throw error;
    return parseJavaScript(source, parse).catch(() => Promise.reject(error));
  });
}

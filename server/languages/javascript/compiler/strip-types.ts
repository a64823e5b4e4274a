import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { CompileError } from "../../../model/errors.ts";
import { clip } from "../../../model/text/clip.ts";
import { runEsbuild, usedUpCpuTime } from "./esbuild-process.ts";
import { type Module, type Origin, parseModule, TOO_DEEP } from "./syntax.ts";

const MAP_COMMENT = "//# sourceMappingURL=data:application/json;base64,";
const TOO_COMPLEX = "The code is too complex to compile: it is nested too deeply, or its constants grow too large.";

/** `new Set<number>(items)` is valid JavaScript too, as two comparisons, but nobody means that. */
const TYPE_ARGUMENTS =
  /[\w$]<\s{0,9}(?:[A-Z[{]|(?:number|string|boolean|bigint|any|unknown|object|typeof)\b)[^;()\n]{0,200}>\(/;

function syntaxError(report: string, source: string): CompileError | undefined {
  const found = /\[ERROR\] (.*)\n\s+<stdin>:(\d+):(\d+):/.exec(report);
  if (!found) return undefined;
  const lines = source.split("\n");
  const line = Math.min(Number(found[2]), lines.length);
  // esbuild counts columns in bytes.
  const bytes = line < Number(found[2]) ? undefined : Number(found[3]);
  const before = Buffer.from(lines[line - 1]).toString("utf8", 0, bytes);
  return new CompileError(clip(found[1], 300), { line, column: before.length + 1 });
}

async function stripTypes(source: string): Promise<string> {
  // esbuild follows the last source-map comment, so this one hides any of the student's.
  const ending = await runEsbuild(`${source}\n//# sourceMappingURL=none:\n`);
  const { error, output, report } = ending;
  if (!error) return output;
  const overLimit =
    error.code === "ERR_CHILD_PROCESS_STDIO_MAXBUFFER" ||
    usedUpCpuTime(ending) ||
    /out of memory|cannot allocate memory|stack overflow/.test(report);
  throw syntaxError(report, source) ?? (overLimit ? new CompileError(TOO_COMPLEX) : error);
}

type Parse = (text: string, origin: Origin) => Module;

async function parseTypeScript(source: string, parse: Parse): Promise<Module> {
  const output = await stripTypes(source);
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

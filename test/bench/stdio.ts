// Reading 10 MB and printing a million lines: the same programs in the sandbox, metered, and in plain Node.

import { spawnSync } from "node:child_process";
import { closeSync, existsSync, mkdtempSync, openSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { STDIO_SIGNATURE } from "../../checkers/kit/stdio.ts";
import { Random } from "../../generators/random.ts";
import { compileProgram } from "../../server/languages/javascript/compiler/stdio.ts";
import { execute } from "../../server/languages/javascript/execute.ts";
import { Pool } from "../../server/sandbox/pool.ts";
import { roomyTask } from "../support/paths.ts";

const TARGET = 2;
const TEXT = 'require("fs").readFileSync(0, "utf8")';
const LINES = 'require("readline").createInterface({ input: process.stdin })';
const ADD_LINE = 'const [x, y] = line.split(" ").map(Number); sum += x - y;';
const ADD_ALL = "for (let i = 0; i < all.length; i += 2) sum += all[i] - all[i + 1]; console.log(sum);";

const READERS = {
  "split by a regular expression": `const all = ${TEXT}.trim().split(/\\s+/).map(Number); ${ADD_ALL}`,
  "match by a regular expression": `const all = ${TEXT}.match(/\\S+/g).map(Number); ${ADD_ALL}`,
  "a Buffer's text, split into lines": `for (const line of require("fs").readFileSync("/dev/stdin").toString().trim().split("\\n")) { ${ADD_LINE} }
    console.log(sum);`,
  "a Buffer, byte by byte": `const bytes = require("fs").readFileSync(0), all = [];
    for (let at = 0, value = 0; at < bytes.length; at++) {
      if (bytes[at] >= 48) value = 10 * value + bytes[at] - 48; else { all.push(value); value = 0; }
    } ${ADD_ALL}`,
  "readline's events": `${LINES}.on("line", (line) => { ${ADD_LINE} }).on("close", () => console.log(sum));`,
  "readline with for await": `(async () => { for await (const line of ${LINES}) {
    const [x, y] = line.trim().split(/\\s+/).map((word) => parseInt(word)); sum += x - y; } console.log(sum); })();`,
  "process.stdin's events": `let text = ""; process.stdin.on("data", (chunk) => { text += chunk; }).on("end", () => {
    for (const line of text.trim().split(/\\r?\\n/)) { ${ADD_LINE} } console.log(sum); });`,
};

const WRITERS = {
  "console.log": "for (let i = 0; i < 1e6; i++) console.log(i, i % 7);",
  "process.stdout.write": 'for (let i = 0; i < 1e6; i++) process.stdout.write(i + "\\n");',
  "one joined string":
    'const out = []; for (let i = 0; i < 1e6; i++) out.push(i + " " + (i % 7)); console.log(out.join("\\n"));',
};

const millisecondsOf = ({ user, system }) => (user + system) / 1000;

/** Node's start is left out, which counts against the sandbox. Files are the quickest streams that Node has. */
function inNode(folder, source) {
  const timing = `const before = process.cpuUsage();
    process.on("exit", () => require("fs").writeSync(2, JSON.stringify(process.cpuUsage(before))));`;
  writeFileSync(join(folder, "program.cjs"), timing + source);
  const files = [openSync(join(folder, "in"), "r"), openSync(join(folder, "out"), "w")];
  const { stderr } = spawnSync(process.execPath, ["program.cjs"], { cwd: folder, stdio: [...files, "pipe"] });
  for (const file of files) closeSync(file);
  return { ms: millisecondsOf(JSON.parse(stderr)), output: readFileSync(join(folder, "out"), "utf8") };
}

/** The CPU time of each of this process's children, where the system tells it. */
function childrenMs() {
  const list = `/proc/self/task/${process.pid}/children`;
  const pids = existsSync(list) ? (readFileSync(list, "utf8").match(/\d+/g) ?? []) : [];
  const ticks = (pid) => readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ").slice(11, 13);
  return new Map(pids.map((pid) => [pid, 10 * ticks(pid).reduce((sum, count) => sum + Number(count), 0)]));
}

const run = (pool, script, input) => execute(pool, script, STDIO_SIGNATURE, roomyTask(input));

/** All of a test's cost: the judge's process and the sandbox's, with the copying between them. */
async function inSandbox(pool, program, input) {
  await run(pool, await compileProgram("0", { mode: "metered", library: false }), "");
  const [children, before] = [childrenMs(), process.cpuUsage()];
  const { answer, cpuMs } = await run(pool, program, input);
  const own = millisecondsOf(process.cpuUsage(before));
  const theirs = [...childrenMs()].reduce((sum, [pid, ms]) => sum + ms - (children.get(pid) ?? 0), 0);
  return { ms: own + (children.size > 0 ? theirs : cpuMs), output: answer };
}

/** Each side's best of `rounds`, or its only run where that takes over a second. */
export async function measure({ rounds = 3, only = /./ } = {}) {
  const random = new Random("stdio");
  const large = Array.from(
    { length: 625_000 },
    () => `${random.integer(1e6, 1e7 - 1)} ${random.integer(1e6, 1e7 - 1)}\n`,
  ).join("");
  const cases = [
    ...Object.entries(READERS).map(([name, source]) => [`parsing 10 MB: ${name}`, `let sum = 0; ${source}`, large]),
    ...Object.entries(WRITERS).map(([name, source]) => [`printing a million lines: ${name}`, source, ""]),
  ];
  const folder = mkdtempSync(join(tmpdir(), "geojudge-bench-"));
  const pool = new Pool();
  const rows = [];
  try {
    for (const [name, source, input] of cases.filter(([name]) => only.test(name))) {
      writeFileSync(join(folder, "in"), input);
      const program = await compileProgram(source, { mode: "metered", library: false });
      const [ours, theirs] = [[], []];
      for (let round = 0; round < rounds; round++) {
        if (!(theirs[0]?.ms > 1000)) theirs.push(inNode(folder, source));
        ours.push(await inSandbox(pool, program, input));
        if (ours[round].output !== theirs[0].output) throw new Error(`The outputs differ in "${name}".`);
      }
      const [sandbox, node] = [ours, theirs].map((runs) => Math.min(...runs.map(({ ms }) => ms)));
      rows.push({
        measure: name,
        against: `plain Node (${Math.round(node)} ms of CPU)`,
        ratio: sandbox / node,
        target: TARGET,
      });
    }
  } finally {
    pool.close();
    rmSync(folder, { recursive: true });
  }
  return rows;
}

if (import.meta.main) console.table(await measure());

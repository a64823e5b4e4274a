// Each program runs in the sandbox and in the real Node, and must print the same.

import { spawnSync } from "node:child_process";
import { closeSync, openSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { attempt } from "../../server/judge/attempt.ts";
import { useScratch } from "../support/cli.ts";
import { useJudge } from "../support/judge.ts";
import { sumProblem } from "./support.ts";

const judge = useJudge();
const problem = sumProblem();
const scratch = useScratch();
const INPUT = "3\n1 2  é€😀\n\nlast line\n";

function inNode(source, input) {
  writeFileSync(join(scratch, "input"), input);
  writeFileSync(join(scratch, "program.js"), source);
  const stdin = openSync(join(scratch, "input"), "r");
  const { stdout, status } = spawnSync(process.execPath, ["program.js"], {
    cwd: scratch,
    stdio: [stdin, "pipe", "ignore"],
  });
  closeSync(stdin);
  expect(status).toBe(0);
  return stdout.toString();
}

const RL =
  "const rl = require('readline').createInterface({ input: process.stdin, output: process.stdout, terminal: false });";

const PROGRAMS = {
  "fs, with and without an encoding": `const fs = require("node:fs");
    const bytes = fs.readFileSync("/dev/stdin");
    console.log(bytes, bytes.length, bytes[0], Buffer.isBuffer(bytes), bytes instanceof Uint8Array, bytes + "");
    console.log(bytes.toString("utf-8", 2, 5), bytes.slice(0, 1).toString(), bytes.indexOf("\\n", 2), bytes.indexOf(10));
    bytes[0] = 52;
    console.log(String(bytes).split("\\n"), [fs.readFileSync("/dev/stdin", { encoding: "latin1" })]);`,
  "descriptor 0 is used up": `const { readFileSync } = require("fs");
    console.log([readFileSync(process.stdin.fd, "ascii").length, readFileSync(0, "utf8")]);`,
  "readSync and writeSync": `const fs = require("fs"), chunk = Buffer.alloc(4);
    for (let size; (size = fs.readSync(0, chunk, 0, 4, null)) > 0; ) fs.writeSync(1, chunk, 0, size);
    fs.writeFileSync(1, fs.writeSync(1, "é\\n") + " bytes\\n");`,
  "readFile, and files that aren't there": `const fs = require("fs");
    try { fs.readFileSync("input.txt"); } catch (error) { console.log(error.code, fs.existsSync("input.txt")); }
    fs.readFile("/dev/stdin", "utf8", (error, text) => console.log(error, [text]));`,
  "readline by events": `${RL} rl.on("line", (line) => console.log([line])).on("close", () => console.log("closed"));
    process.stdin.on("end", () => console.log("end")); console.log("first");`,
  "readline closed early": `${RL} let seen = 0;
    rl.on("line", (line) => { console.log([line]); if (++seen === 2) rl.close(); }); rl.on("close", () => console.log("closed"));`,
  "readline on a file stream": `const input = require("fs").createReadStream("/dev/stdin");
    require("readline").createInterface(input).on("line", (line) => console.log([line]));`,
  "readline by questions": `${RL} rl.question("n? ", (n) => rl.question("", (line) => { console.log(n, line); rl.close(); }));`,
  "readline by once, then on": `${RL} rl.once("line", (n) => rl.on("line", (line) => console.log(n, line)));`,
  "readline by its iterator": `${RL} const lines = rl[Symbol.asyncIterator]();
    (async () => { for (let i = 0; i < 6; i++) console.log(await lines.next().then(({ value, done }) => [value, done])); })();`,
  "a module with for await": `import * as readline from "node:readline"; import process, { stdin } from "process";
    for await (const line of readline.createInterface({ input: stdin, crlfDelay: Infinity })) process.stdout.write(line + "|");
    console.log(typeof import.meta.url, this);`,
  "a module's other imports": `import fs, { readFileSync as read } from "fs"; import { createRequire } from "node:module"; import "os";
    const require = createRequire(import.meta.url);
    console.log(fs.readFileSync === read, require("os").EOL, (await import("node:util")).format("%d", "7"));
    console.log([await (await import("fs/promises")).readFile("/dev/stdin", "utf8")]);`,
  "stdin by data and end": `var text = ""; process.stdin.resume(); process.stdin.setEncoding("utf8");
    process.stdin.on("data", function (chunk) { text += chunk; }); process.stdin.on("end", function () { console.log([text]); });`,
  "stdin by buffers": `const chunks = []; process.openStdin().on("data", (chunk) => chunks.push(chunk))
    .on("end", () => console.log([Buffer.concat(chunks).toString()]));`,
  "stdin by readable": `let text = ""; process.stdin.on("readable", () => { for (let c; (c = process.stdin.read()) !== null; ) text += c; });
    process.stdin.on("end", () => console.log([text]));`,
  "stdin by for await": `(async () => { for await (const chunk of process.stdin) process.stdout.write(chunk); console.log("done"); })();`,
  "work left to the exit event": `${RL} const lines = []; rl.on("line", (line) => lines.push(line));
    process.on("exit", (code) => console.log(code, lines));`,
  "exit stops everything": `setTimeout(() => console.log("timer")); Promise.resolve().then(() => console.log("promise"));
    process.on("exit", () => console.log("bye"));
    try { console.log("before"); process.exit(); } catch { console.log("caught"); } finally { console.log("finally"); }`,
  "exit inside a promise": `(async () => { await 0; console.log(1); process.exit(0); })().catch(() => console.log("caught"));`,
  "the order of the event loop": `const later = () => { setTimeout(console.log, 1, "soon"); setTimeout(console.log, 20, "late"); };
    clearTimeout(setTimeout(() => console.log("never")));
    let turns = 0; const timer = setInterval(() => { console.log("turn"); if (++turns === 2) later(clearInterval(timer)); }, 0);
    (async () => { for (let i = 0; i < 500; i++) await 0; console.log("promises"); })();
    process.nextTick(console.log, "tick"); queueMicrotask(() => console.log("micro")); console.log("main");`,
  "sloppy mode": `total = 010; for (i = 0; i < 3; i++) total += i;
    with (Math) with (new Map([[1, 4]])) { root = sqrt(get(1)); for (j = 0; j < 2; j++) root++; }
    function alias(a) { arguments[0] = 5; return a; } if (true) { function hoisted() { return this === globalThis; } }
    var await = 1, static = 2; Object.freeze(Math).x = 1;
    console.log(total, root, alias(1), hoisted(), await + static, this === module.exports, (function () { return arguments.callee.length; })());
    <!-- an old comment
    return; console.log("after return");`,
  "strict mode where it is asked for": `function strict() { "use strict"
      try { undeclared = 1; } catch (error) { return [error.name, this]; } }
    console.log(strict());`,
  "a strict script": `#!/usr/bin/env node\n"use strict"; console.log((function () { return this; })());`,
  "what templates ask of Node": `if (require.main === module && !module.parent) console.log(process.platform, typeof global.Array, process.argv.length);
    const assert = require("assert"); assert(true); assert.deepStrictEqual([1, { a: 2 }], [1, { a: 2 }]);
    try { assert.strictEqual(1, "1"); } catch (error) { console.log(error.name); }
    console.log(require("path").join("/a", "../b", "c.txt"), structuredClone({ a: [new Map([[1, 2]])] }), 10n ** 20n);
    console.log(new TextDecoder().decode(new TextEncoder().encode("é€"))); console.error("not output");`,
  "redeclared names": `const print = console.log, readline = require("readline"); let write = 1, process = { platform: "mine" };
    class Buffer {} print(typeof readline.createInterface, write, process.platform, Buffer);`,
  "extended prototypes": `Object.prototype.extra = 1; Array.prototype.last = function () { return this[this.length - 1]; };
    ${RL} rl.on("line", (line) => console.log(line.split(" ").last(), [1], { a: 1 }));`,
  "splitting and matching": `const text = require("fs").readFileSync(0, "utf8") + "\\u00a0x\\ufeff";
    for (const pattern of [/\\s+/, /\\s+/uy, /L/i, /\\s/, /\\r?\\n/, / +/g, /(\\s)(x)?/, /\\s*/, /(?:)/u, /(?=l)/, /$/m, /\\n/y, /\\S+/g, /\\d*/g, /z/g]) {
      for (const each of [text, "", " a "]) console.log(JSON.stringify([each.split(pattern), each.split(pattern, 2), each.match(pattern), pattern.lastIndex]));
    }`,
};

test.each(Object.entries(PROGRAMS))("%s", async (_name, source) => {
  const run = await judge.run(problem, source, INPUT);
  expect(run.answer, run.message).toBe(inNode(source, INPUT));
});

test.each([
  'rl.on("line", (line) => console.log([line]));',
  "(async () => { for await (const line of rl) { await new Promise((resolve) => setTimeout(resolve, 2)); console.log([line]); } })();",
])("readline finds the same lines whatever ends them: %s", async (reading) => {
  const source = RL + reading;
  const input = "a\r\nb\rc\n\nno ending";
  using submission = await judge.compile(problem, source);
  const { execution } = await attempt(submission, { ...(await (await judge.testsOf(problem)).ownCase("")), input });
  expect(execution.answer).toBe(inNode(source, input));
});

test.each([
  ["while (line = readline()) print(line, [1, 2], -0)", "3 1,2 0\n1 2  é€😀 1,2 0\n"],
  ["n = 0; while ((line = readline()) !== null) n++; print(n)", "4\n"],
  ["n = 0; while (readline() !== undefined) n++; write(n); putstr('!')", "4!"],
  ["function readline() { return 'own'; } var print = (x) => console.log(x + '!'); print(readline())", "own!\n"],
  ["import fs = require('fs'); const n: number = parseInt(fs.readFileSync(0, 'utf8')); console.log(n)", "3\n"],
  ["import * as fs from 'fs'; if (require.main === module) console.log((fs.readFileSync(0) as Buffer).length)", "28\n"],
  ["import { orient2d } from 'geojudge'; print(Math.sign(orient2d([0, 0], [1, 0], [0, 1])))", "1\n"],
  ["const { Heap } = require('geojudge'); print(new Heap((a, b) => a - b, [2, 1]).pop())", "1\n"],
])("beyond plain Node: %s", async (source, output) => {
  const run = await judge.run(problem, source, INPUT);
  expect(run.answer, run.message).toBe(output);
});

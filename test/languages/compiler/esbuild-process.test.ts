import { execFileSync } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { expect, onTestFinished, test, vi } from "vitest";
import { runEsbuild, warmEsbuild } from "../../../server/languages/javascript/compiler/esbuild-process.ts";
import { parseSubmission } from "../../../server/languages/javascript/compiler/strip-types.ts";
import { CompileError } from "../../../server/model/errors.ts";
import { descendantsOf } from "../../support/processes.ts";

const children = () =>
  descendantsOf(process.pid).flatMap(({ pid, command }) => (command.includes("--loader=ts") ? [pid] : []));
const stripped = async () => (await runEsbuild("let a: number = 1;")).output.split("\n")[0];

test("a process waits for the next text only after a first, and may be killed", async () => {
  warmEsbuild();
  expect(children()).toEqual([]);
  expect(await stripped()).toBe("let a = 1;");
  for (const killed of [false, true]) {
    warmEsbuild();
    warmEsbuild();
    expect(children()).toHaveLength(1);
    if (killed) process.kill(children()[0], "SIGKILL");
    expect(await stripped()).toBe("let a = 1;");
    await vi.waitFor(() => expect(children()).toEqual([]));
  }
  warmEsbuild();
  expect((await runEsbuild("let a: = 1;")).report).toContain("Unexpected");
});

/** The processes started from now on, of which the first so many are killed at once. */
function startsKilling(count) {
  const started = [];
  function listener({ process: child }) {
    if (started.push(child) <= count) queueMicrotask(() => process.kill(child.pid, "SIGKILL"));
  }
  subscribe("child_process", listener);
  onTestFinished(() => unsubscribe("child_process", listener));
  return started;
}

test("a process that is killed at work gives way to another", async () => {
  const started = startsKilling(2);
  expect(await stripped()).toBe("let a = 1;");
  expect(started).toHaveLength(3);
});

test("a text isn't blamed when every process is killed", async () => {
  startsKilling(Infinity);
  const error = await parseSubmission("let a: number = 1;").catch((thrown) => thrown);
  expect(error).not.toBeInstanceOf(CompileError);
  expect(error.message).toBe("esbuild was lost 3 times in a row.");
});

test("a text that uses up the CPU time is compiled once", async () => {
  const started = startsKilling(0);
  warmEsbuild();
  await expect(parseSubmission(`let a: number = ${"f<".repeat(20_000)}1;`)).rejects.toThrow("too complex");
  expect(started.map(({ signalCode }) => signalCode)).toEqual(["SIGKILL"]);
});

test("a waiting process doesn't keep its parent alive", () => {
  const module = new URL("../../../server/languages/javascript/compiler/esbuild-process.ts", import.meta.url);
  const code = `const { runEsbuild, warmEsbuild } = await import("${module}");
    console.log((await runEsbuild("1 as 1")).output[0]); warmEsbuild();`;
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", code], { encoding: "utf8", timeout: 30_000 }),
  ).toBe("1\n");
});

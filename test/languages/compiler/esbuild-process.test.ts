import { execFileSync } from "node:child_process";
import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { expect, onTestFinished, test, vi } from "vitest";
import { runEsbuild } from "../../../server/languages/javascript/compiler/esbuild-process.ts";
import { parseSubmission } from "../../../server/languages/javascript/compiler/strip-types.ts";
import { CompileError } from "../../../server/model/errors.ts";
import { descendantsOf } from "../../support/processes.ts";

const processes = () => descendantsOf(process.pid).filter(({ command }) => command.includes("--loader=ts"));
const stripped = async () => (await runEsbuild("let a: number = 1;")).output.split("\n")[0];

/** The ids of the waiting shell and of its esbuild. */
async function waiting() {
  await vi.waitFor(() => expect(processes()).toHaveLength(2), 20_000);
  const isShell = ({ command }) => command.includes("ulimit");
  return { shell: processes().find(isShell).pid, esbuild: processes().find((each) => !isShell(each)).pid };
}

/** The processes started from now on. With `kill`, each is killed at once. */
function starts({ kill = false } = {}) {
  const started = [];
  function listener({ process: child }) {
    started.push(child);
    if (kill) queueMicrotask(() => process.kill(child.pid, "SIGKILL"));
  }
  subscribe("child_process", listener);
  onTestFinished(() => unsubscribe("child_process", listener));
  return started;
}

test("a process waits for the next text only after a first", async () => {
  expect(processes()).toEqual([]);
  expect(await stripped()).toBe("let a = 1;");
  await waiting();
  const started = starts();
  expect((await runEsbuild("let a: = 1;")).report).toContain("Unexpected");
  expect(started).toEqual([]);
});

test.each(["shell", "esbuild"])("a waiting %s may be killed", async (victim) => {
  process.kill((await waiting())[victim], "SIGKILL");
  expect(await stripped()).toBe("let a = 1;");
});

test("a process that gets no CPU time for longer than its limit, and is then killed, gives way to another", async () => {
  const { esbuild } = await waiting();
  process.kill(esbuild, "SIGSTOP");
  setTimeout(() => process.kill(esbuild, "SIGKILL"), 3200);
  expect((await parseSubmission("let a: number = 1;")).text).toContain("let a = 1;");
});

test("a text that uses up the CPU time is compiled once", async () => {
  await waiting();
  const started = starts();
  await expect(parseSubmission(`let a: number = ${"f<".repeat(20_000)}1;`)).rejects.toThrow("too complex");
  expect(started).toEqual([]);
});

test("a text isn't blamed when every process is killed", async () => {
  process.kill((await waiting()).esbuild, "SIGKILL");
  starts({ kill: true });
  const error = await parseSubmission("let a: number = 1;").catch((thrown) => thrown);
  expect(error).not.toBeInstanceOf(CompileError);
  expect(error.message).toBe("esbuild was lost 3 times in a row.");
});

test("a waiting process doesn't keep its parent alive", () => {
  const module = new URL("../../../server/languages/javascript/compiler/esbuild-process.ts", import.meta.url);
  const code = `const { runEsbuild } = await import("${module}");
    console.log((await runEsbuild("1 as 1")).output[0]);
    await new Promise((resolve) => setTimeout(resolve, 500));`;
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", code], { encoding: "utf8", timeout: 30_000 }),
  ).toBe("1\n");
});

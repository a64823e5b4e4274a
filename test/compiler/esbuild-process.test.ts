import { execFileSync } from "node:child_process";
import { expect, test, vi } from "vitest";
import { runEsbuild, warmEsbuild } from "../../server/compiler/esbuild-process.ts";
import { descendantsOf } from "../support/processes.ts";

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

test("a waiting process doesn't keep its parent alive", () => {
  const module = new URL("../../server/compiler/esbuild-process.ts", import.meta.url);
  const code = `const { runEsbuild, warmEsbuild } = await import("${module}");
    console.log((await runEsbuild("1 as 1")).output[0]); warmEsbuild();`;
  expect(
    execFileSync(process.execPath, ["--input-type=module", "-e", code], { encoding: "utf8", timeout: 30_000 }),
  ).toBe("1\n");
});

import { expect, test } from "vitest";
import { build } from "../../../server/bundler.ts";
import { descendantsOf } from "../../support/processes.ts";

const bundle = async () =>
  (await build({ stdin: { contents: "f(1+1)" }, minify: true, write: false })).outputFiles[0].text;

test("bundling goes on after esbuild's process is killed", async () => {
  await bundle();
  const helpers = descendantsOf(process.pid).filter(({ command }) => /esbuild.*--service/.test(command));
  expect(helpers).toHaveLength(1);
  process.kill(helpers[0].pid, "SIGKILL");
  expect(await Promise.all([bundle(), bundle()])).toEqual(["f(2);\n", "f(2);\n"]);
});

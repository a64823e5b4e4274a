// How much of its rehearsal an isolate gets through depends on the machine, so none of it may show.
import ivm from "isolated-vm";
import { expect, test } from "vitest";
import { compileSolution } from "../../server/languages/javascript/compiler/compile.ts";
import { guestBundle } from "../../server/sandbox/harness-bundle.ts";

const SOURCE = `const seen = [];
  export function solve(list) {
    console.log(Math.random(), RegExp.input, seen.length, new Error().stack, Object.keys(globalThis));
    return [...list].reverse().map((item) => item / 8);
  }`;
const OPTIONS = { mode: "metered", budget: 1e4, memoryBytes: 1e7, seed: "s", maxAnswerChars: 99, keepLogChars: 9999 };

/** With the least memory that a problem may have. */
async function outputAfter(rounds) {
  const isolate = new ivm.Isolate({ memoryLimit: 20 });
  const context = isolate.createContextSync();
  const harness = context.evalSync(await guestBundle("solver"), { reference: true });
  const call = (...args) => harness.applySync(undefined, args, { result: { copy: true } });
  let done = 0;
  while (done < rounds && call("rehearse")) done++;
  const { code } = await compileSolution(SOURCE, { mode: "metered", library: false });
  const subject = context.evalSync(code, { reference: true });
  call("start", subject.derefInto(), '{"args":[[1,2,4]]}', JSON.stringify({ ...OPTIONS, shared: true }));
  const output = call("finish");
  isolate.dispose();
  return { done, output };
}

test("a test goes the same after none, some or all of a rehearsal", async () => {
  const { output } = await outputAfter(0);
  expect([JSON.parse(output[0]).reusable, output[1]]).toEqual([true, "[0.5,0.25,0.125]"]);
  for (const done of [1, 2]) expect(await outputAfter(done)).toEqual({ done, output });
  expect(await outputAfter(1000)).toEqual({ done: 32, output });
});

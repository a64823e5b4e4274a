import { setTimeout as sleep } from "node:timers/promises";
import { expect, test, vi } from "vitest";
import { minifiedCode } from "../../../server/languages/author/bundle.ts";
import { builtIn } from "../../support/judge.ts";

const late = vi.hoisted(() => ({ path: "" }));

// Holds back one of the problem's files, as a busy machine may.
vi.mock("../../../server/bundler.ts", async (original) => {
  const { build } = await original();
  const hold = async ({ path }) => (path === late.path ? sleep(400) : undefined);
  const delay = { name: "delay", setup: (bundler) => bundler.onLoad({ filter: /^/, namespace: "problem" }, hold) };
  return { build: (options) => build({ ...options, plugins: [delay, ...options.plugins] }) };
});

test.each(["monotone-chain", "delaunay-randomized"])("%s has one version, whichever file loads first", async (id) => {
  const essences = new Set();
  for (const path of ["problem.ts", "reference.ts"]) {
    late.path = path;
    essences.add(await minifiedCode(builtIn(id)));
  }
  expect(essences.size).toBe(1);
});

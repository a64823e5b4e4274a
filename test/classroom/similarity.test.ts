import { transformSync } from "esbuild";
import { expect, test } from "vitest";
import { fingerprinterWithout, similarityOf, similarPairs } from "../../server/classroom/similarity.ts";
import { builtIn } from "../support/judge.ts";
import { inJavaScript } from "../support/paths.ts";
import { REFERENCE, STARTER } from "../support/stand-in.ts";

const { files } = builtIn("monotone-chain");
const [original, ...others] = [
  "accepted/graham-with-objects",
  "too-slow/gift-wrapping",
  "too-slow/insertion-by-splice",
].map((name) => files.get(`solutions/${name}.ts`));
const likeness = (a, b, starter = "") =>
  similarityOf(...[a, b].map(inJavaScript).map(fingerprinterWithout(inJavaScript(starter))));
const pairsIn = (sources, ...given) => similarPairs(sources.map(inJavaScript), ...given.map(inJavaScript));

test("renaming everything, dropping types and comments, and reformatting hide nothing", () => {
  const options = { loader: "ts", minifyIdentifiers: true, minifyWhitespace: true, mangleProps: /^(x|y|index)$/ };
  const disguised = transformSync(original, options).code.replaceAll("const ", "let ").replaceAll("===", "==");
  expect(disguised.trim()).not.toContain("\n");
  expect(likeness(original, disguised)).toBeGreaterThan(0.95);
});

test("nor do added braces, moved functions or padding", () => {
  const [solve, turn] = REFERENCE.replace("kept.pop();", "{ kept.pop() }").split(/(?=function turn)/);
  expect(likeness(REFERENCE, `${others[0]}\n${turn}\n// mine\n${solve}`)).toBeGreaterThan(0.8);
});

test("other algorithms for the same problem are not reported", async () => {
  expect(await pairsIn([original, ...others, "", "not a ((( program"], files.get("starter.ts"), "")).toEqual([]);
});

test("what the starter gives is no evidence", () => {
  const [a, b] = others.map((source) => `${STARTER}\n${REFERENCE}\n${source.slice(0, 400)}`);
  expect(likeness(a, b)).toBeGreaterThan(0.6);
  expect(likeness(a, b, `${STARTER}\n${REFERENCE}`)).toBe(0);
});

test("a ring of copies is found in a class, and so is the reference", async () => {
  const pairs = await pairsIn([original, others[0], original, REFERENCE, original], "", REFERENCE);
  expect(pairs.map(({ left, right }) => `${left} ${right ?? "reference"}`).sort()).toEqual([
    "0 2",
    "0 4",
    "2 4",
    "3 reference",
  ]);
});

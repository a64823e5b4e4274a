// Each parser meets seeded nonsense, and must give a result or its own kind of refusal.

import fc from "fast-check";
import { expect, test } from "vitest";
import { compileSolution } from "../../server/languages/javascript/compiler/compile.ts";
import { CompileError } from "../../server/model/errors.ts";
import { FormulaError, parseFormula, showFormula } from "../../server/model/formula.ts";
import { ProblemFormatError } from "../../server/model/problem.ts";
import { readSource, SourceError } from "../../server/model/text/source.ts";
import { problemFromFiles } from "../../server/problems/catalogue/load.ts";
import { StatementError } from "../../server/problems/statement/errors.ts";
import { renderMarkdown } from "../../server/problems/statement/markdown.ts";
import { builtIn } from "../support/judge.ts";

const hull = builtIn("monotone-chain");

const soupOf = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { maxLength, size: "max" }).map((some) => some.join(""));

/** The text with one stretch replaced by a piece. */
const damaged = (text, pieces) =>
  fc
    .tuple(fc.nat(text.length), fc.nat(4), fc.constantFrom("", ...pieces))
    .map(([at, cut, piece]) => text.slice(0, at) + piece + text.slice(at + cut));

/** Both outcomes must come up, or the inputs would show nothing. */
async function takesOrRefuses(inputs, Refusal, parse, numRuns = 1000) {
  const outcomes = new Set();
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await parse(input);
      outcomes.add("taken");
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      expect(error.message).toMatch(/\w/);
      outcomes.add("refused");
    }
  });
  await fc.assert(property, { seed: 1, numRuns });
  expect(outcomes).toEqual(new Set(["taken", "refused"]));
}

test("bounds", () =>
  takesOrRefuses(soupOf([..."nk()^+-/*2 0.²√!", "log ", "sqrt", "constructor"], 8), FormulaError, (text) => {
    expect(parseFormula(text).logPower).toBeTypeOf("number");
    expect(showFormula(text)).not.toBe("");
  }));

test("a source's bytes", () => {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 0xff, 0xfe, 0xef, 0xbb, 0xbf, 13, 10, 65));
  return takesOrRefuses(fc.array(byte, { maxLength: 30 }), SourceError, (bytes) => {
    expect(readSource(Uint8Array.from(bytes))).not.toMatch(/[\r\0]|^\uFEFF/);
  });
});

test("a solution's text", () => {
  const source = damaged(hull.files.get("solutions/too-slow/insertion-by-splice.ts"), [
    ..."{}()[]`'/<>,;=\\\n",
    "...",
    "=>",
    "await ",
    "import ",
    "1n",
  ]);
  return takesOrRefuses(source, CompileError, (text) => compileSolution(text, { mode: "metered", library: true }), 80);
});

test("problem.json", () =>
  takesOrRefuses(
    damaged(hull.files.get("problem.json"), [...'{}[]",:-0', "null", "1e999"]),
    ProblemFormatError,
    (text) => {
      expect(problemFromFiles("p", new Map([["problem.json", text]])).spec.title).toBeTypeOf("string");
    },
  ));

test("statements", () => {
  const pieces = [
    ..."$\\{}`*[]()\n|^ n",
    "$$",
    "{{limits.n}}",
    "{{limits.x}}",
    "{{figure ",
    "}}",
    "<script>",
    "](javascript:x)",
    "```ts\n",
    "\\frac",
  ];
  return takesOrRefuses(soupOf(pieces, 14), StatementError, (text) => {
    expect(renderMarkdown(text, { spec: hull.spec, figures: {} })).not.toMatch(/<script|href="javascript/);
  });
});

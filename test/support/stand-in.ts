// A judge that runs no code, for tests of what the site does with verdicts.
import { draw } from "../../checkers/kit/figure.ts";
import { InvalidInput } from "../../server/model/errors.ts";
import { VERDICTS } from "../../server/model/report.ts";
import { specSchema } from "../../server/model/spec.ts";
import { reportOf, useSite } from "./site.ts";

export const STARTER = `import type { Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const order = points.map((_, index) => index).sort((a, b) => points[a][0] - points[b][0] || points[a][1] - points[b][1]);
  return order;
}
`;

export const REFERENCE = `export function solve(points) {
  const kept = [];
  for (let i = 0; i < points.length; i++) {
    while (kept.length >= 2 && turn(points[kept.at(-2)], points[kept.at(-1)], points[i]) <= 0) kept.pop();
    kept.push(i);
  }
  return kept;
}
function turn(a, b, c) {
  return (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);
}
`;

export const madeUpProblem = (id, spec = {}) => ({
  id,
  spec: specSchema.parse({
    title: `Problem ${id}`,
    summary: `Do what ${id} asks.`,
    chapter: "Hulls",
    difficulty: 1,
    bounds: { solve: "n log n" },
    limits: { n: 100_000 },
    ...spec,
  }),
  assets: new Map(),
  files: new Map([
    ["statement.md", "Take $n \\le {{limits.n}}$ points.\n\n{{figure solid}}"],
    ["editorial.md", "The trick is to sort.\n\n{{figure steps}}"],
    ["starter.ts", STARTER],
  ]),
});

const POINTS = [
  [0, 0],
  [4, 0],
  [2, 3],
];
const POINT = { kind: "point", dimension: 2, limit: 100 };
const CORNERS = [...POINTS.map((point) => [...point, 0]), [2, 1, 3]];
const partsOf = (problem) => Object.keys(problem.spec.bounds);
const inputOf = (problem) => ({ args: [POINTS], ...(problem.spec.bounds.build && { calls: [["locate", [1, 1]]] }) });

const curveOf = (part, power) => ({
  ladder: "circle",
  description: "points on a circle",
  part,
  letter: "n",
  bound: "n",
  perCall: part === "locate",
  rungs: [64, 256, 1024].map((size) => ({ size, steps: size ** power, referenceSteps: 2 * size, bound: size })),
  withinBound: power === 1,
  standing: power === 1 ? "within" : "over",
});

const runOf = (verdict, input, log = "") => ({
  verdict,
  message: verdict === "accepted" ? "That is right." : "Point 2 is outside your hull.",
  input,
  answer: [0, 1],
  expected: [0, 1, 2],
  steps: 7,
  log,
  figures: { answer: [...draw.points(POINTS), draw.point(POINTS[2], "fault")], expected: draw.points(POINTS) },
});

/**
 * Gives the first verdict that the source names, or else `accepted`. "steps=5" sets the steps, and "on a sample" makes
 * it fail there and not on a ladder. A test may set `overrule`, or `hold()` the verdicts until it calls the result.
 */
export class StandInJudge {
  version = "p1";
  overrule: (source: string) => string | undefined = () => undefined;
  #held = Promise.resolve();

  hold() {
    const { promise, resolve } = Promise.withResolvers();
    this.#held = promise;
    return resolve;
  }

  #verdictOf(source) {
    return this.overrule(source) ?? new RegExp(VERDICTS.join("|")).exec(source)?.[0] ?? "accepted";
  }

  async judge(problem, source, { onProgress, signal } = {}) {
    const verdict = this.#verdictOf(source);
    const test = (name, result) => {
      return { name, stage: name.split("/")[0], verdict: result, steps: 10, referenceSteps: 10, budget: 1000 };
    };
    const tests = source.includes("on a sample")
      ? [test("sample/1", verdict)]
      : [test("sample/1", "accepted"), test("ladder/circle/1024", verdict)];
    onProgress?.({ test: tests[0], done: 1, total: 2 });
    await Promise.race([this.#held, new Promise((_, reject) => signal?.addEventListener("abort", reject))]);
    return {
      ...reportOf(verdict, Number(/steps=(\d+)/.exec(source)?.[1] ?? 100), await this.versions()),
      ...(verdict !== "accepted" && { failedTest: tests.at(-1).name }),
      tests,
      testCount: 2,
      curves: partsOf(problem).map((part) => curveOf(part, verdict === "too-slow" && part !== "build" ? 2 : 1)),
    };
  }

  async explain(problem, _source, { verdict }) {
    if (verdict !== "accepted" && verdict !== "too-slow") return { counterexample: runOf(verdict, inputOf(problem)) };
    const lines = [{ line: 1, steps: 90, builtin: "splice" }];
    return { profile: { test: "ladder/circle/1024", description: "1,024 points on a circle", steps: 100, lines } };
  }

  async run(_problem, source, input) {
    if (!Array.isArray(input?.args)) throw new InvalidInput("The input needs args.");
    return runOf(this.#verdictOf(source), input, "<b>logged</b>");
  }

  async present(problem) {
    const args = { points: { kind: "list", of: POINT, min: 1, max: 100 } };
    const input = inputOf(problem);
    return {
      signature: input.calls
        ? { kind: "online", args, methods: { locate: { args: [POINT] } } }
        : { kind: "batch", args },
      samples: [{ input, answer: [0, 1, 2], note: "A triangle.", figure: draw.points(POINTS) }],
      figures: {
        solid: [{ caption: "A solid.", panels: [[draw.polygon(CORNERS.slice(1)), ...draw.points(CORNERS)]] }],
        steps: POINTS.map((_, index) => ({
          caption: `Now point ${index}.`,
          panels: [draw.points(POINTS.slice(0, index + 1))],
        })),
      },
      ladders: [{ name: "circle", description: "points on a circle", sizes: [64, 1024], bounds: {} }],
    };
  }

  async versions() {
    return { meter: "m1", problem: this.version };
  }

  async referenceSources() {
    return [{ path: "reference.ts", text: REFERENCE }];
  }
}

/** A site with the stand-in judge and three problems: alpha (10 points), beta (20) and the online gamma (30). */
export const useStandInSite = (options = {}) =>
  useSite({
    judge: new StandInJudge(),
    problems: [
      madeUpProblem("alpha"),
      madeUpProblem("beta", { difficulty: 2 }),
      madeUpProblem("gamma", { difficulty: 3, chapter: "Searching", bounds: { build: "n", locate: "log n" } }),
    ],
    ...options,
  });

// The shapes of the API's JSON. They only describe it: a test holds them against real replies.

import { z } from "zod";
import { DEFAULT_LANGUAGE, LANGUAGES } from "../../languages/languages.ts";
import { VERDICTS } from "../../model/report.ts";
import { ROLES } from "../../model/roles.ts";

const time = z.iso.datetime();
const verdict = z.enum(VERDICTS);
const language = z.enum(LANGUAGES.map(({ id }) => id));
const solution = z.object({
  problem: z.string(),
  source: z.string(),
  language: language.optional().describe(`The default is ${DEFAULT_LANGUAGE.id}`),
});
const location = z.object({ line: z.int(), column: z.int() }).describe("In the source, counting from 1");
const figure = z.array(z.looseObject({ kind: z.string() })).describe("Marks to draw");

const input = z
  .union([z.object({ args: z.array(z.unknown()), calls: z.array(z.array(z.unknown())).optional() }), z.string()])
  .describe("The arguments, and for an online problem its calls. A standard-input problem takes text");

const problem = z.object({
  id: z.string(),
  title: z.string(),
  summary: z.string(),
  chapter: z.string(),
  kind: z.enum(["batch", "online", "stdio"]),
  difficulty: z.int(),
  points: z.int(),
  bounds: z.string(),
  memoryMb: z.int(),
});

const run = z.object({
  verdict,
  message: z.string(),
  location: location.optional(),
  input,
  answer: z.unknown().optional(),
  expected: z.unknown().optional(),
  steps: z.number(),
  log: z.string(),
  figures: z.object({ answer: figure, expected: figure }),
});

const test = z.object({
  name: z.string(),
  stage: z.enum(["sample", "small", "degenerate", "ladder", "secret"]),
  verdict,
  steps: z.number(),
  referenceSteps: z.number(),
  budget: z.number(),
});

const rung = z.object({ size: z.number(), steps: z.number(), referenceSteps: z.number(), bound: z.number() });

const curve = z.object({
  ladder: z.string(),
  description: z.string(),
  part: z.string().describe("solve, build or a method"),
  letter: z.string(),
  bound: z.string(),
  perCall: z.boolean(),
  rungs: z.array(
    rung.extend({ extra: z.literal(true).optional().describe("Above the ladder's top, run to settle a doubt") }),
  ),
  stoppedAt: rung.optional().describe("Where the budget ran out"),
  withinBound: z.boolean().describe("False only if it is over the bound"),
  standing: z.enum(["within", "over", "undecided"]).optional().describe("Absent in reports of earlier releases"),
  growsLike: z.string().optional(),
});

const profile = z.object({
  test: z.string(),
  description: z.string(),
  steps: z.number(),
  lines: z.array(z.object({ line: z.int(), steps: z.number(), builtin: z.string().optional() })),
  advice: z.string().optional().describe("How to avoid a known trap"),
});

const head = z.object({ id: z.int(), problem: z.string(), language, submittedAt: time });
const unjudged = head.extend({ source: z.string(), verdict: z.null() });

export const SCHEMAS = {
  Error: z.object({ error: z.string() }),
  Problems: z.array(problem),
  Problem: problem.extend({
    signature: z.looseObject({ kind: z.string() }),
    starter: z.string(),
    samples: z.array(z.object({ input, answer: z.unknown(), note: z.string() })),
    ladders: z.array(z.looseObject({ name: z.string(), description: z.string(), sizes: z.array(z.number()) })),
  }),
  Leaderboard: z.union([
    z.array(z.object({ rank: z.int(), name: z.string(), points: z.int(), solved: z.int() })),
    z.array(z.object({ rank: z.int(), name: z.string(), steps: z.int(), submittedAt: time })),
  ]),
  Me: z.object({
    name: z.string(),
    publicName: z.string().nullable(),
    role: z.enum(ROLES),
    rank: z.int().nullable(),
    points: z.int(),
    solved: z.int(),
  }),
  Solution: solution,
  Receipt: z.object({ id: z.int() }),
  Submissions: z.array(head.extend({ verdict: verdict.nullable(), steps: z.int().nullable() })),
  Submission: z.discriminatedUnion("status", [
    unjudged.extend({ status: z.literal("queued"), place: z.int().optional() }),
    unjudged.extend({ status: z.literal("running"), tests: z.array(test), testCount: z.int().optional() }),
    unjudged.extend({
      status: z.literal("done"),
      verdict,
      message: z.string(),
      steps: z.number(),
      referenceSteps: z.number(),
      location: location.optional(),
      failedTest: z.string().optional(),
      tests: z.array(test),
      testCount: z.int(),
      curves: z.array(curve),
      versions: z.object({ meter: z.string(), problem: z.string() }),
      explaining: z.boolean().describe("Whether a counterexample or a profile may still come"),
      counterexample: run.optional(),
      profile: profile.optional(),
    }),
  ]),
  RunRequest: solution.extend({ input }),
  Run: run.extend({ verdict: verdict.nullable().describe("Null while an assignment keeps answers unchecked") }),
  Description: z.looseObject({ openapi: z.string() }),
};

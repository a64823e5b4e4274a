import { z } from "zod";

const positive = z.number().positive();

const tolerance = z.number().min(0).optional();

/** How output is compared with the answer, token by token. */
const comparisonSchema = z.strictObject({
  caseSensitive: z.boolean().optional(),
  spaceSensitive: z.boolean().optional(),
  absoluteTolerance: tolerance,
  relativeTolerance: tolerance,
});

const creditsSchema = z.strictObject({
  authors: z.array(z.string().max(200)).max(50).optional(),
  /** Others who had a hand in it, by role, such as "testers". */
  others: z.record(z.string().max(50), z.array(z.string().max(200)).max(50)).optional(),
  source: z.string().max(500).optional(),
  sourceUrl: z
    .url({ protocol: /^https?$/ })
    .max(500)
    .optional(),
  license: z.string().max(100).optional(),
  rightsOwner: z.string().max(500).optional(),
});

/** A problem's `problem.json`: what can be known of it without running its code. */
export const specSchema = z.strictObject({
  title: z.string().min(1).max(100),
  /** One plain sentence for lists. */
  summary: z.string().min(1).max(200),
  chapter: z.string().min(1).max(100),
  /** Problems are listed by this number, and chapters by their first problem. */
  order: z.number().default(10_000),
  difficulty: z.int().min(1).max(5),
  /** A formula for each part: `solve`, or `build` and each method. */
  bounds: z.record(z.string(), z.string().max(100)).default({}),
  /** For solutions that read standard input. The bounds tell batch and online problems apart. */
  kind: z.literal("stdio").optional(),
  /** The limit for each fixed test. */
  cpuSeconds: positive.max(60).optional(),
  outputMb: z.int().min(1).max(64).optional(),
  compare: comparisonSchema.optional(),
  /** Settings for the fixed tests under a path, such as "secret/large", or for one test. The longest path counts. */
  groups: z
    .record(z.string(), z.strictObject({ compare: comparisonSchema.optional(), args: z.array(z.string()).optional() }))
    .optional(),
  /** Whether fixed tests have several right outputs, so that nothing can be judged without `checker.ts`. */
  needsChecker: z.boolean().optional(),
  /** Whether an example solution that gets another verdict than its folder names is only reported. */
  lenientExamples: z.boolean().optional(),
  credits: creditsSchema.optional(),
  /** Whether the bounds are expected costs of a randomised algorithm. */
  expected: z.boolean().default(false),
  /** Numbers that the statement, the shapes and the generators share. */
  limits: z.record(z.string(), positive).default({}),
  memoryMb: z.int().min(32).max(1024).default(256),
  /** Whether solutions may import the solvers' library. Its types are always there. */
  library: z.boolean().default(true),
});

export type Spec = z.infer<typeof specSchema>;

export type Credits = z.infer<typeof creditsSchema>;

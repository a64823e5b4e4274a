import { z } from "zod";

const positive = z.number().positive();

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
  bounds: z.record(z.string(), z.string().max(100)),
  /** Whether the bounds are expected costs of a randomised algorithm. */
  expected: z.boolean().default(false),
  /** Numbers that the statement, the shapes and the generators share. */
  limits: z.record(z.string(), positive).default({}),
  memoryMb: z.int().min(32).max(1024).default(256),
  /** Whether solutions may import the solvers' library. Its types are always there. */
  library: z.boolean().default(true),
});

export type Spec = z.infer<typeof specSchema>;

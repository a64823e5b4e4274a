// Every limit of a test follows from the reference's steps and the bound.

/** Steps that any test allows: room for tables, preallocation, and brute force below a cut-off. */
export const BASE_BUDGET = 50_000_000;

/** How many times the reference's constant a solution's may be. */
export const BUDGET_FACTOR = 30;

/**
 * Shared algorithms that take fewer steps than they did in a release, and by up to what factor. A reference built on one
 * counts as that much dearer, in anyone's problem, so that a solution which fitted its budget still does.
 */
const ALLOWANCES: Readonly<Record<string, number>> = {
  "reference/delaunay/randomized.ts": 2,
  "reference/ranges/kd-tree.ts": 1.15,
  "reference/voronoi/fortune.ts": 1.75,
};

export const allowanceFor = (sharedFiles: readonly string[]): number =>
  Math.max(1, ...sharedFiles.map((path) => ALLOWANCES[path] ?? 1));

/** The reference has a budget only so that a broken one stops. */
export const REFERENCE_BUDGET = 1_000_000_000;

export const MAX_ANSWER_CHARS = 32 * 1024 * 1024;

/** The longest custom input, as JSON. */
export const MAX_INPUT_CHARS = 16 * 1024 * 1024;

export const budgetFor = (referenceSteps: number): number => Math.ceil(BASE_BUDGET + BUDGET_FACTOR * referenceSteps);

/** Ordinary code takes 2 to 30 ns a step, so the budget runs out first unless the work is unmetered. */
export const cpuLimitFor = (budget: number, slowness: number): number => slowness * (2000 + budget * 60e-6);

/** Right answers differ in form, such as digits and extra fields, but not by this much. */
export const answerLimitFor = (expectedChars: number): number => 1024 * 1024 + 10 * expectedChars;

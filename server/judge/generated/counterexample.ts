import type { Candidate } from "../../languages/author/harness/shrinking.ts";
import type { Run, Verdict } from "../../model/report.ts";
import { attempt } from "../attempt.ts";
import { runPublic } from "../public-run.ts";
import type { CompiledSubmission, TestCase } from "../test-source.ts";
import { caseOf, PUBLIC_SEED, publicCaseOf } from "./cases.ts";
import type { TestData, TestGenerator } from "./generator.ts";

/** The search ends when either is spent. Both are counts, never times, so it always ends in the same place. */
const MAX_RUNS = 400;
const MAX_STEPS = 150_000_000;
/** Moving one character of input about costs as much time as this many steps. */
const STEPS_PER_CHAR = 8;
const BATCH = 12;
const FRESH_INPUTS = 80;
/** Below this many elements there is no need to look for a fresh start. */
const SMALL_ENOUGH = 10;
/** A larger input teaches nothing, and would give a hidden test away. */
const MAX_SHOWN_ELEMENTS = 64;

/** Looks for the smallest valid input on which the solution fails as it did on the test. */
export async function findCounterexample(
  submission: CompiledSubmission,
  generator: TestGenerator,
  data: TestData,
  { work, seed: testSeed }: TestCase,
  verdict: Verdict,
): Promise<Run | undefined> {
  const { code } = generator;
  let best: Candidate = { ...data, elements: await code.call("countElements", data.input), next: 0 };
  let runs = 0;
  let steps = 0;
  let seed = PUBLIC_SEED;

  const spent = (): boolean => runs >= MAX_RUNS || steps >= MAX_STEPS;

  async function fails(candidate: Candidate): Promise<boolean> {
    const result = await attempt(submission, caseOf(generator, candidate, { seed, work }), { fresh: true });
    runs++;
    steps += result.execution.steps + STEPS_PER_CHAR * candidate.input.length;
    // A run that was killed reports no steps, and counts as a whole budget.
    if (result.verdict === "time-limit" || result.verdict === "memory-limit") steps += result.budget;
    return result.verdict === verdict;
  }

  async function firstFailing(candidates: readonly Candidate[]): Promise<Candidate | undefined> {
    for (const candidate of candidates) if (!spent() && (await fails(candidate))) return candidate;
  }

  /** Goes round the candidates, carrying on from the last success, until a whole round brings none. */
  async function descend(): Promise<void> {
    let from = 0;
    let improved = false;
    while (!spent()) {
      const candidates = await code.call("smaller", best.input, from, best.elements > 1000 ? 2 : BATCH);
      const found = await firstFailing(candidates);
      if (found) {
        // While the input is long, the bold removals at the start are worth trying again at once.
        from = found.elements > 4 * SMALL_ENOUGH ? 0 : found.next - 1;
        best = found;
        improved = from > 0;
      } else if (candidates.length > 0) from = candidates[candidates.length - 1].next;
      else if (improved) [from, improved] = [0, false];
      else return;
    }
  }

  // With the seed of custom inputs, the counterexample fails again when the student runs it.
  if (!(await fails(best))) seed = testSeed;
  if (best.elements > SMALL_ENOUGH)
    best = (await firstFailing(await code.call("fresh", best.elements, FRESH_INPUTS))) ?? best;
  await descend();
  if (best.elements > MAX_SHOWN_ELEMENTS) return undefined;
  const run = await runPublic(submission, publicCaseOf(generator, best, { seed, work }));
  return run.verdict === verdict ? run : undefined;
}

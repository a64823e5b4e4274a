import type { Hostility } from "../../../checkers/kit/definition.ts";
import type { TestGenerator } from "../../judge/generated/generator.ts";
import { ladderRunsOf } from "../../judge/growth/conclude.ts";
import { judgeLadder, reportedCurve } from "../../judge/growth/curves.ts";
import { type ExtraRuns, judgeWithEvidence } from "../../judge/growth/evidence.ts";
import { describeExcess } from "../../judge/growth/words.ts";
import type { Curve } from "../../model/report.ts";
import { counted, showNumber } from "../../model/text/count.ts";

const LEAST_LADDERS = 2;
const LEAST_RUNGS = 5;
/** A ladder spans this factor in size or, where the bound is too steep for that, in the bound. */
const LEAST_SPAN = 2 ** 8;

/** What can be told from the definition alone. */
export function checkOutline({ outline, problem }: TestGenerator): string {
  const { signature, ladders } = outline;
  const parts = signature.kind === "online" ? ["build", ...Object.keys(signature.methods)] : ["solve"];
  if (parts.toSorted().join() !== Object.keys(problem.spec.bounds).sort().join()) {
    throw new Error(`Give "bounds" in problem.json exactly these entries: ${parts.join(", ")}.`);
  }
  if (outline.sampleCount === 0) throw new Error("Add a sample.");
  if (outline.small.length === 0) throw new Error("Add a family of small tests.");
  if (outline.degenerate.length === 0) throw new Error("Add a degenerate test.");
  if (ladders.length < LEAST_LADDERS)
    throw new Error("Give two ladders: a typical family, and a shortcut's worst case.");
  for (const { name, description, sizes, bounds } of ladders) {
    if (typeof description !== "string" || description === "") {
      throw new Error(`Give the ladder "${name}" a \`description\` that completes "on …", such as "random points".`);
    }
    if (sizes.length < LEAST_RUNGS || sizes.some((size, rung) => rung > 0 && size <= sizes[rung - 1])) {
      throw new Error(`The ladder "${name}" is too short to show growth. Give it ${LEAST_RUNGS} or more rising sizes.`);
    }
    const unknown = Object.keys(bounds).find((part) => !parts.includes(part));
    if (unknown) throw new Error(`The ladder "${name}" has a bound for "${unknown}", which is no part of the problem.`);
  }
  return `${signature.kind}, with ${counted(ladders.length, "ladder")}`;
}

function checkSpan(curves: readonly Curve[], ladder: string): void {
  const own = curves.filter((curve) => curve.ladder === ladder);
  const spans = own.flatMap(({ rungs }) => {
    const [bottom, top] = [rungs[0], rungs[rungs.length - 1]];
    return [top.size / bottom.size, top.bound / bottom.bound];
  });
  // Families often miss the size that they are asked for by a few elements.
  if (Math.max(...spans) < 0.9 * LEAST_SPAN) {
    throw new Error(`The ladder "${ladder}" is too short to show growth. Make its top ${LEAST_SPAN} times its bottom.`);
  }
  const { rungs, letter } = own[0];
  if (rungs.some(({ size }, rung) => rung > 0 && size <= rungs[rung - 1].size)) {
    throw new Error(`On the ladder "${ladder}", ${letter} doesn't rise with each rung. Set \`letter\` to what does.`);
  }
}

function summarize({ ladder, part, rungs, letter }: Curve): string {
  const ratios = rungs.map(({ steps, bound }) => (steps / bound).toPrecision(3)).join(" ");
  const top = rungs[rungs.length - 1];
  return `${ladder}, ${part}: steps ÷ bound ${ratios} up to ${letter} = ${showNumber(top.size)}`;
}

/** The reference's steps are counted when a rung is made, so its extra runs are just the making of rungs. */
const referenceRunsOf = (generator: TestGenerator): ExtraRuns => ({
  allowance: 400_000_000,
  async measure(ladder, size, repeat) {
    const test = await generator.extraRung(ladder, size, repeat);
    return test && { test, parts: test.reference.parts };
  },
  profile: async () => undefined,
});

const VARIANTS: Readonly<Record<Hostility, string>> = {
  order: 'a hostile order, such as reordered(ladder, "points", "sorted")',
  spread: 'an uneven spread, such as pointLadder("cluster", sizes, inputOf)',
  degeneracy: 'a degenerate case throughout, such as pointLadder("mostly-equal", sizes, inputOf)',
};

/** Which kinds of hostile ladder the problem lacks. Not every problem needs each, so this is only advice. */
function adviseOnLadders({ outline }: TestGenerator): string[] {
  const present = outline.ladders.flatMap(({ hostile }): string[] => hostile);
  const missing = Object.entries(VARIANTS).flatMap(([kind, words]) => (present.includes(kind) ? [] : [words]));
  if (missing.length === 0) return [];
  return [
    `Advice: no ladder is marked as having ${missing.join("; or ")}. If the input allows one, a solution that is fast only on random data may pass.`,
  ];
}

/** Holds the reference to the bound itself. */
export async function checkReferenceGrowth(generator: TestGenerator): Promise<string> {
  const tests = [...(await generator.quickTests()), ...(await generator.ladderTests())];
  const results = tests.map((test) => ({ test, parts: test.reference.parts }));
  const runs = ladderRunsOf(generator, results, { allowsReferenceRise: false });
  const judged = runs.flatMap(judgeLadder);
  const curves = judged.map(reportedCurve);
  for (const { name } of generator.outline.ladders) checkSpan(curves, name);
  for (const part of Object.keys(generator.problem.spec.bounds)) {
    if (curves.some((curve) => curve.part === part && curve.rungs.length >= LEAST_RUNGS)) continue;
    throw new Error(`No ladder calls ${part} on ${LEAST_RUNGS} or more rungs, so its bound is never checked.`);
  }
  const suspect = runs.filter((run) => judgeLadder(run).some(({ excess }) => excess));
  for (const each of await judgeWithEvidence(suspect, referenceRunsOf(generator))) {
    if (!each.excess) continue;
    const curve = reportedCurve(each);
    const finding = describeExcess(curve, each.excess).replace("your steps", "its steps");
    throw new Error(`The reference breaks the bound. ${finding} Mend it, or correct the bound.\n${summarize(curve)}`);
  }
  const most = Math.max(...tests.map(({ reference }) => reference.steps));
  return [`at most ${showNumber(most)} steps a test`, ...curves.map(summarize), ...adviseOnLadders(generator)].join(
    "\n",
  );
}

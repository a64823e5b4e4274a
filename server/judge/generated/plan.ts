import { hashOf } from "../../model/hash.ts";
import type { Stage } from "../../model/report.ts";
import type { Ladder, Outline, Recipe } from "../../model/tests.ts";

const SMALL_TESTS = 48;
const SMALL_SIZES = [1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 16, 24];

export interface Plan {
  /** The recipe of a rung that is not among the tests. Repeat 0 of a ladder's own size is that test. */
  extraRung(ladder: Ladder, size: number, repeat: number): Recipe;
  /** For further random inputs under the same salt. */
  seed: string;
  /** The samples, then the small and degenerate tests. */
  quick: Recipe[];
  ladders: Recipe[];
}

/** The problem's tests in the order they run. The ladders take turns, so the small rungs of all of them come first. */
export function planTests(outline: Outline, salt: string): Plan {
  const recipe = (stage: Stage, family: string, size: number, label: string): Recipe => {
    const name = `${stage}/${label}`;
    // A sample is the same everywhere, down to the `Math.random` that a solution sees.
    return { name, stage, family, size, seed: stage === "sample" ? name : hashOf(salt, name) };
  };
  const samples = Array.from({ length: outline.sampleCount }, (_, index) =>
    recipe("sample", "", index, `${index + 1}`),
  );
  const perFamily = Math.max(SMALL_SIZES.length, Math.ceil(SMALL_TESTS / outline.small.length));
  const small = Array.from({ length: perFamily }, (_, index) => {
    const size = SMALL_SIZES[Math.floor((index * SMALL_SIZES.length) / perFamily)];
    return outline.small.map((family) => recipe("small", family, size, `${family}/${index + 1}`));
  });
  const degenerate = outline.degenerate.map((family) => recipe("degenerate", family, 0, family));
  const rungs = outline.ladders.flatMap(({ name, sizes }) =>
    sizes.map((size, rung) => ({
      height: rung / (sizes.length - 1 || 1),
      recipe: recipe("ladder", name, size, `${name}/${size}`),
    })),
  );
  return {
    extraRung: ({ name, sizes }, size, repeat) => ({
      ...recipe("ladder", name, size, `${name}/${size}${repeat > 0 ? `/${repeat}` : ""}`),
      ...(size > Math.max(...sizes) && { oversized: true }),
    }),
    seed: hashOf(salt, "spare"),
    quick: [...samples, ...small.flat(), ...degenerate],
    ladders: rungs.sort((a, b) => a.height - b.height).map((rung) => rung.recipe),
  };
}

/** The seed of a solution's random numbers on a test. It tells nothing of the draws that made the input. */
export const solverSeed = (testSeed: string): string => hashOf("solver", testSeed);

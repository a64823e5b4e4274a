// What the judge and a problem's own code tell each other about tests.
import type { Hostility, Signature } from "../../checkers/kit/definition.ts";
import type { Mark } from "../../checkers/kit/figure.ts";
import type { Presentation, Stage } from "./report.ts";

export type Ladder = Presentation["ladders"][number] & {
  letter: string;
  hostile: Hostility[];
  /** The greatest size that may be generated for extra evidence. */
  largest: number;
};

/** A problem's signature, and the families of inputs that it can generate. */
export interface Outline {
  signature: Signature;
  sampleCount: number;
  small: string[];
  degenerate: string[];
  ladders: Ladder[];
}

/** Everything needed to generate one input. For a sample, `size` is its index. */
export interface Recipe {
  name: string;
  stage: Stage;
  family: string;
  size: number;
  seed: string;
  /** Whether the input may break the problem's limits on size. */
  oversized?: boolean;
}

/** A bound's value on one test. For a method it is summed over the calls. */
export interface PartBound {
  total: number;
  calls: number;
}

/** The sizes of one input, such as n and k, and the value of each part's bound there. */
export interface Measures {
  parameters: Record<string, number>;
  bounds: Record<string, PartBound>;
}

/** The steps that `solve`, `build` or one method took on one input. */
export interface PartSteps {
  steps: number;
  /** How many of them the method's first call took. */
  first: number;
}

/** What is known of a generated test without loading its input. */
export interface MeasuredTest extends Recipe, Measures {
  reference: { steps: number; parts: Record<string, PartSteps> };
}

/** A checker's reply. There is no default: a check that gives neither is a judge error. */
export type CheckResult = { verdict: "right" } | { verdict: "wrong"; message: string; marks: Mark[] };

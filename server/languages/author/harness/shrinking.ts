// The operations that propose smaller inputs on which a failing solution can be tried.
import { fromFile, type Input, toFile, validateInput } from "../../../../checkers/kit/apply.ts";
import { candidates, elementCount, weight } from "../../../../generators/shrink.ts";
import { answerOf, copy, type Subject } from "./subject.ts";
import { make } from "./tests.ts";

/** A valid input with the reference's answer, both as JSON. */
export interface Candidate {
  input: string;
  expected: string;
  elements: number;
  /** Where to go on looking after this one. */
  next: number;
}

/** How many values one call may validate, so that a large input with no valid variants ends the search soon. */
const VALIDATION_BUDGET = 1_500_000;

function candidateOf({ definition, reference }: Subject, variant: Input, next: number): Candidate | undefined {
  const input = copy(variant);
  try {
    validateInput(definition, input);
  } catch {
    return undefined;
  }
  const expected = JSON.stringify(answerOf(definition, reference, input));
  return {
    input: JSON.stringify(toFile(definition, input)),
    expected,
    elements: elementCount(definition, input),
    next,
  };
}

/** Up to `count` valid inputs lighter than this one, from position `from` among its candidates. */
export function smaller(subject: Subject, inputJson: string, from: number, count: number): Candidate[] {
  const input = fromFile(subject.definition, JSON.parse(inputJson));
  const [values, magnitude] = weight(input);
  const found: Candidate[] = [];
  let position = 0;
  let spent = 0;
  for (const makeVariant of candidates(subject.definition, input)) {
    if (position++ < from) continue;
    if (found.length === count || spent > VALIDATION_BUDGET) break;
    spent += values;
    const variant = makeVariant();
    if (!variant) continue;
    const [ownValues, ownMagnitude] = weight(variant);
    if (ownValues > values || (ownValues === values && ownMagnitude >= magnitude)) continue;
    const candidate = candidateOf(subject, variant, position);
    if (candidate) found.push(candidate);
  }
  return found;
}

/** Fresh inputs from the small families with fewer than `below` elements, smallest first. */
export function fresh(subject: Subject, below: number, count: number): Candidate[] {
  const families = Object.keys(subject.definition.small);
  const found = Array.from({ length: count }, (_, index) => {
    const size = 1 + Math.floor((10 * index) / count);
    const family = families[index % families.length];
    return candidateOf(subject, make(subject.definition, { stage: "small", family, size, seed: `shrink/${index}` }), 0);
  });
  return found
    .filter((candidate): candidate is Candidate => candidate !== undefined && candidate.elements < below)
    .sort((a, b) => a.elements - b.elements);
}

export function countElements({ definition }: Subject, inputJson: string): number {
  return elementCount(definition, fromFile(definition, JSON.parse(inputJson)));
}

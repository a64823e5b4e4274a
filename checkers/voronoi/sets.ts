// Compares answers whose order doesn't matter.
import type { Point } from "../../reference/library/types.ts";
import { showPoint, wrong } from "../kit/faults.ts";
import { draw, type Mark } from "../kit/figure.ts";

/** The first difference between two lists that stand for sets. */
export interface Difference<T> {
  kind: "repeated" | "extra" | "missing";
  item: T;
}

export function findDifference<T>(
  given: readonly T[],
  expected: readonly T[],
  keyOf: (item: T) => number | string,
): Difference<T> | undefined {
  const wanted = new Set(expected.map(keyOf));
  const seen = new Set<number | string>();
  for (const item of given) {
    const key = keyOf(item);
    if (seen.has(key)) return { kind: "repeated", item };
    if (!wanted.has(key)) return { kind: "extra", item };
    seen.add(key);
  }
  if (seen.size < wanted.size) return { kind: "missing", item: expected.filter((item) => !seen.has(keyOf(item)))[0] };
}

/** The same for two lists of the same indices in any order. */
export const keyOfSet = (indices: readonly number[]): string => indices.toSorted((a, b) => a - b).join(", ");

/** Accepts the expected neighbours of a site in any order. */
export function checkNeighbours(
  sites: readonly Point[],
  site: number,
  given: readonly number[],
  expected: readonly number[],
): void {
  const difference = findDifference(given, expected, (neighbour) => neighbour);
  if (!difference) return;
  const { kind, item } = difference;
  if (item >= sites.length) wrong(`there is no site ${item}`);
  const [own, other] = [site, item].map((index) => `site ${index} ${showPoint(sites[index])}`);
  if (item === site) wrong(`you list ${own} as its own neighbour`, draw.point(sites[site], "fault"));
  const reasons = {
    repeated: `you list ${other} twice as a neighbour of ${own}`,
    extra: `you list ${other} as a neighbour of ${own}, but their cells share no edge of positive length`,
    missing: `you leave out ${other}, whose cell shares an edge with that of ${own}`,
  };
  wrong(reasons[kind], draw.segment(sites[site], sites[item], "fault"));
}

type Pair = readonly [number, number];

/** Accepts the expected pairs in any order, each either way round. `explain` words what is extra or missing. */
export function checkPairs(
  points: readonly Point[],
  given: readonly Pair[],
  expected: readonly Pair[],
  explain: Record<"extra" | "missing", (pair: string) => string>,
): void {
  const absent = given.flat().find((index) => index >= points.length);
  if (absent !== undefined) wrong(`there is no point ${absent}`);
  const difference = findDifference(given, expected, ([a, b]) => Math.min(a, b) * points.length + Math.max(a, b));
  if (!difference) return;
  const { kind, item } = difference;
  const [name, mark]: [string, Mark] = [item.join("–"), draw.segment(points[item[0]], points[item[1]], "fault")];
  wrong(kind === "repeated" ? `you list ${name} twice` : explain[kind](name), mark);
}

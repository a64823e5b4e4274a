import type { Point } from "../../reference/library/types.ts";
import { twin } from "../../reference/subdivisions/dcel.ts";
import { AT_INFINITY, type VoronoiDcel, voronoiDcel } from "../../reference/voronoi/dcel.ts";
import { invalid } from "../kit/faults.ts";
import { findDifference, keyOfSet } from "./sets.ts";

/** Refuses anything but the Voronoi diagram of the sites, under any numbering. The sites are triangulable. */
export function validateVoronoiDcel(sites: readonly Point[], { origin, next, cell }: VoronoiDcel): void {
  if (cell.length % 2 === 1 || origin.length !== cell.length || next.length !== cell.length) {
    invalid("origin, next and cell must have the same even length.");
  }
  const edges = cell.flatMap((site, halfEdge) => (halfEdge % 2 === 0 ? [[site, cell[twin(halfEdge)]]] : []));
  const truth = voronoiDcel(sites, (trueEdges) => {
    const keyOf = ([a, b]: number[]): number => Math.min(a, b) * sites.length + Math.max(a, b);
    const difference = findDifference(edges, trueEdges, keyOf);
    if (!difference) return edges;
    const fault = { repeated: "is there twice", extra: "is not in the Voronoi diagram", missing: "is missing" };
    return invalid(`The edge between the cells of sites ${keyOfSet(difference.item)} ${fault[difference.kind]}.`);
  });

  const misled = next.findIndex((halfEdge, at) => halfEdge !== truth.next[at]);
  if (misled >= 0) invalid(`next[${misled}] should be ${truth.next[misled]}, but is ${next[misled]}.`);
  const numberOf = new Map([[AT_INFINITY, AT_INFINITY]]);
  for (const [halfEdge, vertex] of truth.origin.entries()) {
    const number = numberOf.get(vertex) ?? origin[halfEdge];
    if (number !== origin[halfEdge]) invalid(`origin[${halfEdge}] should be ${number}, but is ${origin[halfEdge]}.`);
    numberOf.set(vertex, number);
  }
  const count = numberOf.size - 1;
  if (new Set(numberOf.values()).size <= count || origin.some((vertex) => vertex >= count)) {
    invalid(`Each vertex must have a number of its own, from 0 to ${count - 1}.`);
  }
}

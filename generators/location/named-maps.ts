// DCELs with named faces, and their smaller variants.
import { edgesOf, type NamedMap } from "../../checkers/location/named-map.ts";
import { buildDcel, cycleFrom, UNBOUNDED } from "../../reference/subdivisions/dcel.ts";
import { graphOfSegments, type PlaneGraph } from "../../reference/subdivisions/graph.ts";
import type { Random } from "../random.ts";
import { segmentsOf } from "../sweeps/plane-graphs.ts";

/** `nameOf` gets a face's index and one of its half-edges. The graph has edges and no lone point. */
export function namedMap({ points, edges }: PlaneGraph, nameOf: (face: number, halfEdge: number) => string): NamedMap {
  const { origin, next, face, faces } = buildDcel(points, edges);
  return {
    points,
    halfEdges: origin.map((vertex, at) => ({ origin: vertex, next: next[at], face: face[at] })),
    faces: faces.map(({ outer, holes }, at) => ({ name: nameOf(at, outer ?? holes[0]), outer, holes })),
  };
}

/** A, B, …, Z, AA, AB, … for 1, 2, 3, … */
const letters = (number: number): string =>
  number === 0 ? "" : letters(Math.floor((number - 1) / 26)) + String.fromCharCode(65 + ((number - 1) % 26));

/** Bounded faces in random order and named by letters. Each cycle is listed by any of its half-edges. */
export function letteredMap(random: Random, graph: PlaneGraph): NamedMap {
  const { points, halfEdges, faces } = namedMap(graph, () => "");
  const links = { next: halfEdges.map(({ next }) => next) };
  const anyOf = (start: number): number => random.pick(cycleFrom(links, start));
  const order = [UNBOUNDED, ...random.shuffle([...faces.keys()].slice(1))];
  const renamed = new Map(order.map((face, at) => [face, at]));
  return {
    points,
    halfEdges: halfEdges.map((halfEdge) => ({ ...halfEdge, face: renamed.get(halfEdge.face) as number })),
    faces: order.map((face, at) => {
      const { outer, holes } = faces[face];
      return { name: letters(at) || "outside", outer: outer === null ? null : anyOf(outer), holes: holes.map(anyOf) };
    }),
  };
}

/** The index ranges [from, to) of the halves of a list, then its quarters, and so on: at most about 128 of them. */
export function* stretches(length: number): Generator<[from: number, to: number]> {
  for (let pieces = 2; pieces < 2 * length && pieces <= 64; pieces *= 2) {
    const size = Math.ceil(length / pieces);
    for (let from = 0; from < length; from += size) yield [from, from + size];
  }
}

/** The map without some of its edges. Faces that merge keep one of their names. */
export function* withFewerEdges({ points, halfEdges, faces }: NamedMap): Generator<NamedMap> {
  const segments = segmentsOf({ points, edges: edgesOf(halfEdges) });
  for (const [from, to] of stretches(segments.length)) {
    const kept = halfEdges.toSpliced(2 * from, 2 * (to - from));
    const nameOf = (face: number, halfEdge: number): string =>
      faces[face === UNBOUNDED ? UNBOUNDED : kept[halfEdge].face].name;
    yield namedMap(graphOfSegments(segments.toSpliced(from, to - from)), nameOf);
  }
}

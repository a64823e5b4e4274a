// A DCEL with named faces as a problem's input: its validator and its drawing.
import type { Point } from "../../reference/library/types.ts";
import type { HalfEdge, NamedFace } from "../../reference/location/point-location.ts";
import { buildDcel, cycleFrom, type Dcel, UNBOUNDED } from "../../reference/subdivisions/dcel.ts";
import type { Edge } from "../../reference/subdivisions/graph.ts";
import { invalid } from "../kit/faults.ts";
import type { Figure } from "../kit/figure.ts";
import { validatePlaneGraph } from "../non-crossing.ts";
import { drawEdges, drawFace } from "../sweeps/graph.ts";

export interface NamedMap {
  points: Point[];
  halfEdges: HalfEdge[];
  faces: NamedFace[];
}

export const edgesOf = (halfEdges: readonly HalfEdge[]): Edge[] =>
  Array.from({ length: halfEdges.length / 2 }, (_, at) => [halfEdges[2 * at].origin, halfEdges[2 * at + 1].origin]);

export function validateAllUsed(pointCount: number, used: Iterable<number>, part: string): void {
  const seen = new Set(used);
  for (let vertex = 0; vertex < pointCount; vertex++) {
    if (!seen.has(vertex)) invalid(`Every point must be a corner, but point ${vertex} belongs to no ${part}.`);
  }
}

/** The faces must be those of `truth`, each once, in any order that starts with the unbounded one. */
function validateFaces({ halfEdges, faces }: NamedMap, truth: Dcel): void {
  if (faces.length !== truth.faces.length) {
    invalid(
      `The edges make ${truth.faces.length} face(s), the unbounded one included, but ${faces.length} are listed.`,
    );
  }
  if (faces[UNBOUNDED].outer !== null) invalid("Face 0 is the unbounded face, so its outer must be null.");
  const isOuter = halfEdges.map(() => false);
  for (const { outer } of truth.faces) if (outer !== null) for (const at of cycleFrom(truth, outer)) isOuter[at] = true;
  const claimed = halfEdges.map(() => false);
  faces.forEach(({ outer, holes }, face) => {
    if (outer === null && face !== UNBOUNDED) invalid(`Face ${face} is bounded, so it needs an outer half-edge.`);
    const starts = outer === null ? holes : [outer, ...holes];
    starts.forEach((start, at) => {
      const subject = `Face ${face} lists half-edge ${start}`;
      if (start >= halfEdges.length) invalid(`${subject}, which doesn't exist.`);
      if (claimed[start]) invalid(`${subject}, whose cycle is listed already.`);
      if (isOuter[start] !== (outer !== null && at === 0)) {
        invalid(`${subject}, which runs round ${isOuter[start] ? "a face and not a hole" : "a hole and not a face"}.`);
      }
      if (truth.face[start] !== (outer === null ? UNBOUNDED : truth.face[outer])) {
        invalid(`${subject} as a hole, but it lies in another face.`);
      }
      for (const halfEdge of cycleFrom(truth, start)) {
        claimed[halfEdge] = true;
        const named = halfEdges[halfEdge].face;
        if (named !== face) invalid(`Half-edge ${halfEdge} has face ${face} on its left, but names face ${named}.`);
      }
    });
  });
  const stray = claimed.indexOf(false);
  if (stray >= 0) invalid(`No face lists the cycle of half-edge ${stray}.`);
}

/** Refuses tables that aren't the DCEL of a plane graph without lone points. */
export function validateNamedMap(map: NamedMap): void {
  const { points, halfEdges } = map;
  if (halfEdges.length % 2 === 1) invalid("Half-edges come in pairs, so their number must be even.");
  const edges = edgesOf(halfEdges);
  validateAllUsed(points.length, edges.flat(), "edge");
  validatePlaneGraph(points, edges);
  const truth = buildDcel(points, edges);
  halfEdges.forEach(({ next }, at) => {
    if (next !== truth.next[at]) invalid(`Half-edge ${at} is followed by ${truth.next[at]}, but its next is ${next}.`);
  });
  validateFaces(map, truth);
}

/** The edges, and the bounded faces in one colour for each name. */
export function drawNamedMap({ points, halfEdges, faces }: NamedMap): Figure {
  const cycles = { origin: halfEdges.map(({ origin }) => origin), next: halfEdges.map(({ next }) => next) };
  const tones = new Map([...new Set(faces.map(({ name }) => name))].map((name, tone) => [name, tone - 1]));
  const areas = faces.flatMap((face) =>
    drawFace(points, cycles, face, "input").map((mark) => ({ ...mark, tone: tones.get(face.name) })),
  );
  return [...areas, ...drawEdges(points, edgesOf(halfEdges))];
}

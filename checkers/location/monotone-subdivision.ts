import type { Point } from "../../reference/library/types.ts";
import { bordersOf } from "../../reference/location/chain-method.ts";
import { buildDcel, cycleFrom } from "../../reference/subdivisions/dcel.ts";
import { compareYX, edgesByEnd } from "../../reference/subdivisions/graph.ts";
import { invalid } from "../kit/faults.ts";
import { validatePlaneGraph } from "../non-crossing.ts";
import { validateAllUsed } from "./named-map.ts";

export interface Subdivision {
  points: Point[];
  /** The corners of each bounded face, counter-clockwise. */
  faces: number[][];
}

/** Refuses anything but the bounded faces of a regular plane graph, each once. Such faces are monotone. */
export function validateMonotoneSubdivision({ points, faces }: Subdivision): void {
  validateAllUsed(points.length, faces.flat(), "face");
  const edges = bordersOf(points, faces).map(({ ends }) => ends);
  validatePlaneGraph(points, edges);
  for (const [end, way] of [[0, "up"] as const, [1, "down"] as const]) {
    const stuck = edgesByEnd(points.length, edges, end).flatMap((list, vertex) => (list.length === 0 ? [vertex] : []));
    if (stuck.length < 2) continue;
    const [vertex] = stuck.sort((i, j) => (way === "up" ? 1 : -1) * compareYX(points[i], points[j]));
    invalid(`The subdivision must be monotone, but no edge leads ${way} from point ${vertex}.`);
  }

  const dcel = buildDcel(points, edges);
  const fromLeast = (corners: readonly number[]): string => {
    const first = corners.reduce((least, vertex, at) => (vertex < corners[least] ? at : least), 0);
    return [...corners.slice(first), ...corners.slice(0, first)].join(", ");
  };
  const unlisted = new Set(
    dcel.faces.flatMap(({ outer }) =>
      outer === null ? [] : [fromLeast(cycleFrom(dcel, outer).map((halfEdge) => dcel.origin[halfEdge]))],
    ),
  );
  faces.forEach((corners, face) => {
    if (unlisted.delete(fromLeast(corners))) return;
    invalid(`Face ${face} must run counter-clockwise round one face of the subdivision that no other lists.`);
  });
  for (const gap of unlisted) invalid(`The faces leave a gap, with the corners ${gap}.`);
}

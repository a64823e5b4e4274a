// Checks and draws triangles, given as indices of points, that should tile a region.
import type { Point } from "../reference/library/types.ts";
import { cross } from "../reference/plane.ts";
import type { Edge } from "../reference/subdivisions/graph.ts";
import { hullBoundary } from "../reference/triangulations/hull-boundary.ts";
import { invalid, showPoint, wrong } from "./kit/faults.ts";
import { draw, type Figure, type Mark } from "./kit/figure.ts";
import { describeConflict, findConflict, markConflict, validateDistinct } from "./non-crossing.ts";

type Triangles = readonly (readonly [number, number, number])[];

/** The corner opposite the side from a to b in the triangle on that side's left, if there is such a triangle. */
export type ApexOf = (a: number, b: number) => number | undefined;

/** Refuses points that repeat or all lie on one line. */
export function validateTriangulable(points: readonly Point[]): void {
  validateDistinct(points);
  if (points.length < 3 || points.every((point) => cross(points[0], points[1], point) === 0)) {
    invalid("The points must not all lie on one line.");
  }
}

/**
 * Accepts triangles of either orientation that use all the distinct points and tile the simple polygon that `outline`
 * lists counter-clockwise. `region` names it in messages. Expected O(n) for a right answer, O(n log n) otherwise.
 *
 * Turn every triangle counter-clockwise. If their sides cancel in opposite pairs and leave just the outline, the
 * number of triangles over any place is the outline's winding number: one inside, none outside.
 */
export function checkTiling(
  points: readonly Point[],
  outline: readonly number[],
  triangles: Triangles,
  region: string,
): ApexOf {
  const n = points.length;
  const name = (vertex: number): string => `point ${vertex} ${showPoint(points[vertex])}`;
  const show = (index: number): string => `[${triangles[index].join(", ")}]`;
  const mark = (index: number): Mark =>
    draw.polygon(
      triangles[index].map((vertex) => points[vertex]),
      "fault",
    );
  const owners = new Map<number, number>();
  const sides: Edge[] = [];
  const used = points.map(() => false);
  triangles.forEach(([a, b, c], index) => {
    const area = cross(points[a], points[b], points[c]);
    if (area === 0) wrong(`your triangle ${show(index)} has no area`, mark(index));
    const corners = area > 0 ? [a, b, c] : [a, c, b];
    corners.forEach((from, at) => {
      const to = corners[(at + 1) % 3];
      const other = owners.get(from * n + to);
      if (other !== undefined) {
        wrong(`your triangles ${show(other)} and ${show(index)} overlap`, mark(other), mark(index));
      }
      owners.set(from * n + to, index);
      sides.push([from, to]);
      used[from] = true;
    });
  });
  const unused = used.indexOf(false);
  if (unused >= 0) wrong(`${name(unused)} is a corner of none of your triangles`, draw.point(points[unused], "fault"));

  const has = (a: number, b: number): boolean => owners.has(a * n + b);
  const rim = outline.map((vertex, at): Edge => [vertex, outline[(at + 1) % outline.length]]);
  const after = new Map(rim);
  const outside = rim.find(([a, b]) => has(b, a));
  const bare = rim.find(([a, b]) => !has(a, b));
  const open = sides.find(([a, b]) => !has(b, a) && after.get(a) !== b);
  const fault = outside ?? bare ?? open;
  if (!fault) {
    return (a, b) => {
      const index = owners.get(a * n + b);
      return index === undefined ? undefined : triangles[index].find((vertex) => vertex !== a && vertex !== b);
    };
  }

  // The answer is wrong. A crossing, if there is one, explains that best.
  const inner = sides.filter(([a, b]) => (a < b || !has(b, a)) && after.get(a) !== b && after.get(b) !== a);
  const edges = [...rim, ...inner];
  const conflict = findConflict(points, edges);
  if (conflict) {
    const edgeName = (edge: number): string =>
      `${edge < rim.length ? `the ${region}'s edge` : "your edge"} ${edges[edge].join("–")}`;
    wrong(describeConflict(conflict, edgeName, name), ...markConflict(points, edges, conflict));
  }
  const [a, b] = fault;
  if (outside) {
    const index = owners.get(b * n + a) as number;
    wrong(`your triangle ${show(index)} lies outside the ${region}`, mark(index));
  }
  const reason = bare
    ? `your triangles leave a gap along the ${region}'s edge ${a}–${b}`
    : `your edge ${a}–${b} is no edge of the ${region}, but has a triangle on one side only`;
  return wrong(reason, draw.segment(points[a], points[b], "fault"));
}

/**
 * Accepts any triangulation of the hull that uses every point: no overlaps, gaps or zero areas, either orientation.
 * The points have passed `validateTriangulable`. The result serves further checks, such as the Delaunay condition.
 */
export function checkTriangulation(points: readonly Point[], triangles: Triangles): ApexOf {
  return checkTiling(points, hullBoundary(points), triangles, "hull");
}

/** The triangles under the numbered points. */
export function drawTriangulation(points: readonly Point[], triangles: Triangles = []): Figure {
  const corners = triangles.map((triangle) => triangle.map((vertex) => points[vertex]));
  return [...corners.map((triangle) => draw.polygon(triangle, "answer")), ...draw.points(points)];
}

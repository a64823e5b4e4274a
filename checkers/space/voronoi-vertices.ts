// Checks and draws the vertices of the nearest- and farthest-point Voronoi diagrams, given by the sites on their circles.
import { inCircle } from "../../reference/library/predicates.ts";
import type { Point } from "../../reference/library/types.ts";
import { cross, squaredDistance } from "../../reference/plane.ts";
import type { VoronoiVertices } from "../../reference/space/voronoi.ts";
import { centreOf, circleThrough } from "../../reference/voronoi/circles.ts";
import { preview, showPoint, wrong } from "../kit/faults.ts";
import { draw, type Figure, type Role } from "../kit/figure.ts";

type Diagram = keyof VoronoiVertices;

/** The colour that tells farthest-point vertices from nearest-point ones. */
export const FARTHEST_TONE = 1;

const sorted = (vertex: readonly number[]): number[] => vertex.toSorted((i, j) => i - j);

/** The vertex's first three sites, counter-clockwise, if a circle runs through them. */
function triangleOf(sites: readonly Point[], vertex: readonly number[]): [Point, Point, Point] | undefined {
  const [a, b, c] = vertex.slice(0, 3).map((index) => sites[index]);
  if (vertex.length < 3 || cross(a, b, c) === 0) return undefined;
  return cross(a, b, c) > 0 ? [a, b, c] : [a, c, b];
}

function drawVertex(sites: readonly Point[], vertex: readonly number[], role: Role, label?: string): Figure {
  const triangle = triangleOf(sites, vertex);
  if (!triangle) return vertex.map((index) => draw.point(sites[index], role));
  const centre = centreOf(circleThrough(...triangle));
  return [draw.circle(centre, Math.sqrt(squaredDistance(centre, triangle[0])), role), draw.point(centre, role, label)];
}

/** Says why a set of sites is no vertex of the diagram. */
function refuseVertex(sites: readonly Point[], vertex: readonly number[], diagram: Diagram): never {
  const refuse = (what: string, ...culprits: number[]): never =>
    wrong(
      `your ${diagram}-point vertex ${preview(vertex)} ${what}`,
      ...drawVertex(sites, vertex, "fault"),
      ...culprits.map((index) => draw.point(sites[index], "fault")),
    );
  const name = (index: number): string => `site ${index} ${showPoint(sites[index])}`;
  const members = new Set(vertex);
  if (members.size < vertex.length) refuse("lists a site twice");
  if (vertex.length < 3) refuse("has fewer than three sites");
  const triangle = triangleOf(sites, vertex) ?? refuse("has three sites on one line, so no circle runs through them");
  const depths = sites.map((site) => inCircle(...triangle, site));
  const astray = vertex.find((index) => depths[index] !== 0);
  if (astray !== undefined) refuse(`has no circle: ${name(astray)} is off the circle of the first three`, astray);
  const intruder = depths.indexOf(diagram === "nearest" ? 1 : -1);
  if (intruder >= 0)
    refuse(`has ${name(intruder)} ${diagram === "nearest" ? "inside" : "outside"} its circle`, intruder);
  const missing = depths.findIndex((depth, index) => depth === 0 && !members.has(index));
  return refuse(`leaves out ${name(missing)}, which lies on its circle`, missing);
}

/** Accepts the vertices, and each one's sites, in any order. */
export function checkVertices(sites: readonly Point[], answer: VoronoiVertices, expected: VoronoiVertices): void {
  for (const diagram of ["nearest", "farthest"] as const) {
    const wanted = new Map(expected[diagram].map((vertex) => [sorted(vertex).join(), vertex]));
    const seen = new Set<string>();
    for (const vertex of answer[diagram]) {
      const key = sorted(vertex).join();
      if (!wanted.has(key)) refuseVertex(sites, vertex, diagram);
      if (seen.has(key)) {
        wrong(`you list the ${diagram}-point vertex ${preview(vertex)} twice`, ...drawVertex(sites, vertex, "fault"));
      }
      seen.add(key);
    }
    for (const [key, vertex] of wanted) {
      if (seen.has(key)) continue;
      wrong(`you lack the ${diagram}-point vertex ${preview(sorted(vertex))}`, ...drawVertex(sites, vertex, "fault"));
    }
  }
}

export function drawVertices(sites: readonly Point[], answer?: VoronoiVertices): Figure {
  const farthest = (answer?.farthest ?? []).flatMap((vertex) => drawVertex(sites, vertex, "answer", "F"));
  return [
    ...farthest.map((mark) => ({ ...mark, tone: FARTHEST_TONE })),
    ...(answer?.nearest ?? []).flatMap((vertex) => drawVertex(sites, vertex, "answer", "N")),
    ...draw.points(sites),
  ];
}

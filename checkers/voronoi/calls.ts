// Validates the inputs of online problems by playing their calls.
import type { PointInsertions, SiteInsertions } from "../../generators/voronoi/insertions.ts";
import { GrowingTriangulation } from "../../reference/delaunay/legalize.ts";
import type { Point } from "../../reference/library/types.ts";
import { cross, dot } from "../../reference/plane.ts";
import { ShrinkingDiagram } from "../../reference/voronoi/delete.ts";
import { GrowingDiagram } from "../../reference/voronoi/insert.ts";
import { type Call, eachCall, invalid } from "../kit/faults.ts";
import { validateDistinct } from "../non-crossing.ts";
import { validateTriangulable } from "../triangulation.ts";
import { validateDelaunay } from "./delaunay.ts";

/** `play` makes a call and returns its count of `what`. The counts may add up to `limit`. */
function playWithin<C extends Call>(
  calls: readonly C[],
  limit: number,
  what: string,
  play: (call: C, index: number) => number,
): void {
  let total = 0;
  eachCall(calls, (call, index) => {
    total += play(call, index);
    if (total > limit) invalid(`all calls together may have at most ${limit} ${what}.`);
  });
}

export function validateSiteInsertions({ sites, calls }: SiteInsertions, limit: number): void {
  validateDistinct([...sites, ...calls.map(([, site]) => site)]);
  const diagram = new GrowingDiagram(sites);
  playWithin(calls, limit, "neighbours", ([, site, owner], index) => {
    if (owner >= sites.length + index) invalid(`there is no site ${owner} yet.`);
    const nearest = diagram.nearest(site, owner);
    if (nearest !== owner) invalid(`site ${nearest} is nearer than the owner.`);
    return diagram.add(site, owner).length;
  });
}

export function validateRemovals(sites: readonly Point[], calls: readonly ["remove", number][], limit: number): void {
  validateDistinct(sites);
  const diagram = new ShrinkingDiagram(sites);
  const gone = new Set<number>();
  playWithin(calls, limit, "neighbours", ([, site]) => {
    if (gone.has(site)) invalid(`site ${site} has been removed already.`);
    gone.add(site);
    const degree = diagram.degree(site);
    diagram.remove(site);
    return degree;
  });
}

function validatePlace(triangulation: GrowingTriangulation, p: Point, at: readonly number[]): void {
  const { points, mesh } = triangulation;
  if (at.length === 2) {
    if (!mesh.leftOf(at[0], at[1]) && !mesh.leftOf(at[1], at[0])) invalid("there is no such edge now.");
    const [a, b] = at.map((end) => points[end]);
    if (cross(a, b, p) !== 0 || dot(p, a, b) >= 0) invalid("the point must lie strictly between the edge's ends.");
    return;
  }
  const face = triangulation.faceWith(at) ?? invalid("there is no such triangle now.");
  const [a, b, c] = face.corners.map((corner) => points[corner]);
  if (Math.min(cross(a, b, p), cross(b, c, p), cross(c, a, p)) <= 0) {
    invalid("the point must lie strictly inside the triangle.");
  }
}

export function validatePointInsertions({ points, triangles, calls }: PointInsertions, limit: number): void {
  validateTriangulable(points);
  validateDelaunay(points, triangles);
  const triangulation = new GrowingTriangulation(points, triangles);
  playWithin(calls, limit, "flips", ([, point, at]) => {
    validatePlace(triangulation, point, at);
    return triangulation.insert(point, at).length;
  });
}

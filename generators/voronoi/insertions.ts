// Inputs of the online problems that insert points. Each call says where its point falls, so making one means
// playing the calls before it.
import { GrowingTriangulation } from "../../reference/delaunay/legalize.ts";
import type { Face } from "../../reference/delaunay/mesh.ts";
import { delaunayBySweep } from "../../reference/delaunay/sweep.ts";
import type { Point, Triangle } from "../../reference/library/types.ts";
import { cross, squaredDistance } from "../../reference/plane.ts";
import { GrowingDiagram } from "../../reference/voronoi/insert.ts";
import type { Random } from "../random.ts";
import type { Landmarks } from "./landmarks.ts";

export interface SiteInsertions {
  sites: Point[];
  calls: ["add", Point, number][];
}

export interface PointInsertions {
  points: Point[];
  triangles: Triangle[];
  calls: ["insert", Point, number[]][];
}

/**
 * The points are distinct. Of several nearest sites, the owner is the one that a walk reaches. It starts from a landmark
 * among `sites` if there is one, or else from the last site.
 */
export function addingSites(sites: Point[], added: readonly Point[], landmarks?: Landmarks): SiteInsertions {
  const diagram = new GrowingDiagram(sites);
  const calls = added.map((site, index): ["add", Point, number] => {
    const owner = diagram.nearest(site, landmarks?.near(site) ?? sites.length + index - 1);
    diagram.add(site, owner);
    return ["add", site, owner];
  });
  return { sites, calls };
}

/** The same input with each owner drawn from all the nearest sites. Quadratic. */
export function withAnyOwners(random: Random, { sites, calls }: SiteInsertions): SiteInsertions {
  const all = [...sites, ...calls.map(([, site]) => site)];
  const anyOwner = (site: Point, owner: number, count: number): number => {
    const distances = all.slice(0, count).map((other) => squaredDistance(site, other));
    return random.pick([...distances.keys()].filter((index) => distances[index] === distances[owner]));
  };
  return { sites, calls: calls.map(([, site, owner], i) => ["add", site, anyOwner(site, owner, sites.length + i)]) };
}

/** The corners of the triangle, edge or vertex that holds p, or none outside the hull. A Delaunay walk never loops. */
function cornersRound({ points, mesh }: GrowingTriangulation, p: Point, start = points.length - 1): number[] {
  for (let face: Face | undefined = mesh.around(start)[0]; face; ) {
    const corners: Triangle = face.corners;
    const opposite = (i: number): number[] => [corners[(i + 1) % 3], corners[(i + 2) % 3]];
    const weights = [0, 1, 2].map(opposite).map(([a, b]) => cross(points[a], points[b], p));
    const beyond = weights.findIndex((weight) => weight < 0);
    if (beyond < 0) return corners.filter((_, i) => weights[i] > 0);
    const [a, b] = opposite(beyond);
    face = mesh.leftOf(b, a);
  }
  return [];
}

/**
 * Skips the candidates that lie outside the hull or on a vertex. `arrange` orders the triangles and named corners, and
 * landmarks among `points` shorten the walks.
 */
export function insertingPoints(
  points: Point[],
  candidates: readonly Point[],
  arrange = <T>(items: T[]): T[] => items,
  landmarks?: Landmarks,
): PointInsertions {
  const triangles = arrange(delaunayBySweep(points));
  const triangulation = new GrowingTriangulation(points, triangles);
  const calls: PointInsertions["calls"] = [];
  for (const point of candidates) {
    const at = arrange(cornersRound(triangulation, point, landmarks?.near(point)));
    if (at.length < 2) continue;
    triangulation.insert(point, at);
    calls.push(["insert", point, at]);
  }
  return { points, triangles, calls };
}

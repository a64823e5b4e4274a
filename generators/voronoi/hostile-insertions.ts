// Insertions that change little, yet are slow for a structure that searches a vertex's list or scans for an edge.
// Where each point falls is known from the construction.
import { delaunayBySweep } from "../../reference/delaunay/sweep.ts";
import type { Point, Triangle } from "../../reference/library/types.ts";
import { squaredDistance } from "../../reference/plane.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { rimInOrder } from "./hostile-sites.ts";
import type { PointInsertions, SiteInsertions } from "./insertions.ts";

const HUB: Point = [0, 0];

/** A wheel of n sites, and a new site in each gap of its rim. Each borders the hub, which is never its owner. */
export function addingToRim(random: Random, n: number): SiteInsertions {
  const gaps = n - 1;
  const rim = rimInOrder(random, 2 * gaps);
  const sites = [...rim.filter((_, at) => at % 2 === 0), HUB];
  const calls = times(gaps, (gap): SiteInsertions["calls"][number] => {
    const [site, next] = [rim[2 * gap + 1], (gap + 1) % gaps];
    return ["add", site, squaredDistance(site, sites[gap]) <= squaredDistance(site, sites[next]) ? gap : next];
  });
  return { sites, calls: random.shuffle(calls) };
}

/** A wheel of n points, and a new point in every fourth triangle, so near the rim that it flips just two spokes. */
export function insertingRoundHub(random: Random, n: number): PointInsertions {
  const hub = n - 1;
  const points = [...rimInOrder(random, hub), HUB];
  const triangles = times(hub, (at): Triangle => [hub, at, (at + 1) % hub]);
  const inwards = 1 - ((2 * Math.PI) / hub) ** 2 / 2;
  const calls = times(hub >> 2, (call): PointInsertions["calls"][number] => {
    const [x, y] = times(2, (axis) =>
      Math.round((inwards * (points[4 * call][axis] + points[4 * call + 1][axis])) / 2),
    );
    return ["insert", [x, y], random.shuffle(triangles[4 * call])];
  });
  return { points, triangles: random.shuffle(triangles), calls: random.shuffle(calls) };
}

/** A grid of n points in four rows, and the midpoint of each horizontal edge. No flip removes such an edge. */
export function splittingGridEdges(random: Random, n: number): PointInsertions {
  const width = n / 4;
  const half = Math.floor(LIMIT / (2 * width));
  const points = times(n, (at): Point => [2 * half * (at % width), 2 * half * Math.floor(at / width)]);
  const calls = points.flatMap(([x, y], at): PointInsertions["calls"] =>
    at % width === 0 ? [] : [["insert", [x - half, y], random.shuffle([at - 1, at])]],
  );
  return { points, triangles: random.shuffle(delaunayBySweep(points)), calls: random.shuffle(calls) };
}

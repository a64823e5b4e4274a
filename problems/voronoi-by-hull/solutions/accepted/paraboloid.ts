// Expected O(n log n): lifts the sites to a paraboloid, builds a triangulated hull by random insertion, and unites the
// triangles that share a circle. Faces that look down are nearest-point vertices, and those that look up farthest.
import { orient2d, orient3d, type Point, type Point3 } from "geojudge";

class Site {
  readonly lifted: Point3;
  readonly lot = Math.random();
  /** The triangle to the left of the edge from here to each neighbour. */
  readonly towards = new Map<Site, Tile>();
  readonly sees = new Set<Tile>();
  readonly id: number;
  readonly flat: Point;

  constructor(id: number, flat: Point) {
    [this.id, this.flat] = [id, flat];
    this.lifted = [flat[0], flat[1], flat[0] ** 2 + flat[1] ** 2];
  }
}

class Tile {
  readonly corners: Site[];
  readonly seenBy: Site[] = [];

  constructor(corners: Site[], suspects: Site[]) {
    this.corners = corners;
    for (const [from, to] of this.edges()) from.towards.set(to, this);
    for (const site of new Set(suspects)) {
      if (corners.includes(site) || this.sideOf(site) <= 0) continue;
      this.seenBy.push(site);
      site.sees.add(this);
    }
  }

  edges(): Site[][] {
    return this.corners.map((site, i) => [site, this.corners[(i + 1) % 3]]);
  }

  sideOf(site: Site): number {
    const [a, b, c] = this.corners;
    return orient3d(a.lifted, b.lifted, c.lifted, site.lifted);
  }

  turn(): number {
    const [a, b, c] = this.corners;
    return orient2d(a.flat, b.flat, c.flat);
  }
}

const across = ([from, to]: Site[]): Tile => to.towards.get(from) as Tile;

export function solve(points: Point[]): { nearest: number[][]; farthest: number[][] } {
  const answer = { nearest: [] as number[][], farthest: [] as number[][] };
  if (points.length < 3) return answer;
  const sites = points.map((point, id) => new Site(id, point)).sort((p, q) => p.lot - q.lot);
  const [front, back] = [sites.slice(0, 3), sites.slice(0, 3).reverse()].map((corners) => new Tile(corners, sites));
  const fourth = front.seenBy[0] ?? back.seenBy[0];
  if (!fourth) return front.turn() === 0 ? answer : { nearest: [[...points.keys()]], farthest: [[...points.keys()]] };

  const tiles = new Set([front, back]);
  for (const site of [fourth, ...sites]) {
    const doomed = [...site.sees];
    const plans = doomed.flatMap((tile) =>
      tile
        .edges()
        .filter((edge) => !site.sees.has(across(edge)))
        .map((edge) => ({ corners: [...edge, site], suspects: tile.seenBy.concat(across(edge).seenBy) })),
    );
    for (const tile of doomed) {
      tiles.delete(tile);
      for (const watcher of tile.seenBy) watcher.sees.delete(tile);
    }
    // A site in the plane of the first triangle saw neither of its sides, so the tetrahedron asks everyone.
    for (const { corners, suspects } of plans) tiles.add(new Tile(corners, site === fourth ? sites : suspects));
  }

  for (const first of tiles) {
    const onCircle = new Set<number>();
    const spread = (tile: Tile): void => {
      if (!tiles.has(tile) || tile.corners.some((site) => first.sideOf(site) !== 0)) return;
      tiles.delete(tile);
      for (const { id } of tile.corners) onCircle.add(id);
      tile.edges().map(across).forEach(spread);
    };
    spread(first);
    if (first.turn() !== 0) answer[first.turn() < 0 ? "nearest" : "farthest"].push([...onCircle]);
  }
  return answer;
}

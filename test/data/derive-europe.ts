// Derives problems/point-location/europe.json from the package world-atlas:
//   node test/data/derive-europe.ts && npm run format
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { validateNonCrossing } from "../../checkers/non-crossing.ts";
import type { Point, Segment } from "../../reference/library/types.ts";
import { compareAngles, samePoint } from "../../reference/plane.ts";
import { buildDcel, UNBOUNDED } from "../../reference/subdivisions/dcel.ts";
import { graphOfSegments } from "../../reference/subdivisions/graph.ts";

interface Topology {
  transform: { scale: number[]; translate: number[] };
  arcs: Point[][];
  objects: { countries: { geometries: { arcs: number[][] | number[][][]; properties: { name: string } }[] } };
}

/** A path with the names on its two sides. The frame's inner side has none at first. */
interface Border {
  left?: string;
  right: string;
  path: Point[];
}

const CREDIT =
  "Made with Natural Earth (public domain): Admin 0 countries at 1:50m, version 4.1.0, as quantised by Mike Bostock's package world-atlas 2 (ISC licence).";
/** West, south, east and north, in degrees. */
const WINDOW = [-25, 34, 45, 72];
const [SEA, OUTSIDE] = ["sea", "off the map"];

export const atlas: Topology = JSON.parse(
  readFileSync(createRequire(import.meta.url).resolve("world-atlas/countries-50m.json"), "utf8"),
);

const { scale, translate } = atlas.transform;
const [west, south, east, north] = WINDOW.map((degrees, at) =>
  Math.round((degrees - translate[at % 2]) / scale[at % 2]),
);
const [width, height] = [east - west, north - south];

/** Every arc, on the atlas's own integer grid with the window's south-west corner as the origin. */
function bordersOfTheWorld(): Border[] {
  const borders = atlas.arcs.map((steps): Border => {
    let [x, y] = [-west, -south];
    const path = steps.map(([dx, dy]): Point => {
      [x, y] = [x + dx, y + dy];
      return [x, y];
    });
    return { left: SEA, right: SEA, path: path.filter((point, at) => at === 0 || !samePoint(point, path[at - 1])) };
  });
  // A country lies right of its rings, and a ring lists an arc that it follows backwards by the index's complement.
  for (const { arcs, properties } of atlas.objects.countries.geometries) {
    for (const arc of arcs.flat(2)) borders[arc < 0 ? ~arc : arc][arc < 0 ? "left" : "right"] = properties.name;
  }
  return borders;
}

const isInside = ([x, y]: Point): boolean => 0 < x && x < width && 0 < y && y < height;

/** The grid point of the frame next to where an edge leaves the window. */
function exitOf(inside: Point, outside: Point): Point {
  const shares = [width, height].map((size, axis) => {
    const limit = outside[axis] > inside[axis] ? size : 0;
    return Math.abs((limit - inside[axis]) / (outside[axis] - inside[axis]));
  });
  const [x, y] = [0, 1].map((axis) => Math.round(inside[axis] + Math.min(...shares) * (outside[axis] - inside[axis])));
  return [x, y];
}

/** The runs of a border's points in the window, each carried on to the frame. */
function clip({ left, right, path }: Border): Border[] {
  const runs: Point[][] = [];
  path.forEach((point, at) => {
    if (!isInside(point)) return;
    const [before, after] = [path[at - 1], path[at + 1]];
    if (!before || !isInside(before)) runs.push(before ? [exitOf(point, before)] : []);
    runs[runs.length - 1].push(point, ...(after && !isInside(after) ? [exitOf(point, after)] : []));
  });
  return runs.filter((run) => run.length > 1).map((run) => ({ left, right, path: run }));
}

/** Counter-clockwise, in one piece between each two points where a border meets it. */
function frameAround(borders: readonly Border[]): Border[] {
  const corners = [0, width, width, 0].map((x, corner): Point => [x, corner < 2 ? 0 : height]);
  const stops = [...corners, ...borders.flatMap(({ path }) => path.filter((point) => !isInside(point)))];
  const fromCentre = ([x, y]: Point): Point => [2 * x - width, 2 * y - height];
  const ring = [...new Map(stops.map((point) => [String(point), point])).values()];
  ring.sort((a, b) => compareAngles(fromCentre(a), fromCentre(b)));
  return ring.map((point, at) => ({ right: OUTSIDE, path: [point, ring[(at + 1) % ring.length]] }));
}

/** Names the frame's inner sides after their faces. Throws if edges cross, or if a face would get two names. */
function withAllNames(borders: readonly Border[]): Required<Border>[] {
  const owners = borders.flatMap((border) => border.path.slice(1).map(() => border));
  const segments = borders.flatMap(({ path }) => path.slice(1).map((point, at): Segment => [path[at], point]));
  validateNonCrossing(segments);
  const { points, edges } = graphOfSegments(segments);
  const { face } = buildDcel(points, edges);
  const names = new Map([[UNBOUNDED, OUTSIDE]]);
  face.forEach((index, halfEdge) => {
    const name = owners[halfEdge >> 1][halfEdge % 2 === 0 ? "left" : "right"];
    if (name === undefined) return;
    if ((names.get(index) ?? name) !== name) throw new Error(`One face is both ${names.get(index)} and ${name}.`);
    names.set(index, name);
  });
  return borders.map((border) => ({ ...border, left: names.get(face[2 * owners.indexOf(border)]) as string }));
}

/** The first point, then the step to each next one. */
const encode = (path: readonly Point[]): string =>
  path.map(([x, y], at) => (at === 0 ? `${x},${y}` : `${x - path[at - 1][0]},${y - path[at - 1][1]}`)).join(" ");

export function deriveEurope(): object {
  const clipped = bordersOfTheWorld().flatMap(clip);
  return {
    credit: CREDIT,
    origin: [translate[0] + west * scale[0], translate[1] + south * scale[1]],
    degreesPerUnit: scale,
    size: [width, height],
    outside: OUTSIDE,
    borders: withAllNames([...clipped, ...frameAround(clipped)]).map(({ left, right, path }) => [
      left,
      right,
      encode(path),
    ]),
  };
}

if (import.meta.main) {
  writeFileSync(new URL("../../problems/point-location/europe.json", import.meta.url), JSON.stringify(deriveEurope()));
}

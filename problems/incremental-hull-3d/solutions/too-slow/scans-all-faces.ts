// O(n²): with no conflict graph, each point is tested against every triangle of the hull so far.
import { orient3d, type Point3 } from "geojudge";

type Corners = readonly number[];

const edgesOf = (face: Corners): number[][] => face.map((a, i) => [a, face[(i + 1) % face.length]]);

export function solve(input: Point3[]): number[][] {
  const points = [...input];
  const bends = (a: number, b: number, c: number): boolean =>
    [0, 1, 2].some((axis) => side([a, b, c], points[a].with(axis, points[a][axis] + 1)) !== 0);
  const side = ([a, b, c]: Corners, [x, y, z]: Corners): number => orient3d(points[a], points[b], points[c], [x, y, z]);

  const second = input.findIndex((p) => p.join() !== input[0].join());
  const third = second < 0 ? -1 : input.findIndex((_, i) => bends(0, second, i));
  if (third < 0) return [];
  const start = [0, second, third];
  const isOff = (p: Point3): boolean => side(start, p) !== 0;
  const flat = !input.some(isOff);
  const [x, y, z] = input[0];
  const spares: Point3[] = [
    [x + 1, y, z],
    [x, y + 1, z],
    [x, y, z + 1],
  ];
  if (flat) points.push(spares.filter(isOff)[0]);

  let triangles = [start, start.toReversed()];
  for (const id of [points.findIndex(isOff), ...points.keys()]) {
    const p = points[id];
    const kept: number[][] = [];
    const hole = new Map<string, number[]>();
    for (const triangle of triangles) {
      if (side(triangle, p) <= 0) kept.push(triangle);
      else for (const [a, b] of edgesOf(triangle)) if (!hole.delete(`${b},${a}`)) hole.set(`${a},${b}`, [a, b, id]);
    }
    triangles = [...kept, ...hole.values()];
  }

  // A true edge has two planes. From each, swing round its end to the next true edge of the same face.
  const apex = new Map(triangles.flatMap((t) => edgesOf(t).map((edge, i) => [edge.join(), t[(i + 2) % 3]])));
  const after = (a: number, b: number): number => apex.get(`${a},${b}`) as number;
  const isTrue = (a: number, b: number): boolean => side([a, b, after(a, b)], points[after(b, a)]) !== 0;
  const walked = new Set<string>();
  const faces: number[][] = [];
  for (let [a, b] of triangles.flatMap(edgesOf).filter(([from, to]) => isTrue(from, to))) {
    const face: number[] = [];
    while (!walked.has(`${a},${b}`)) {
      walked.add(`${a},${b}`);
      let c = after(a, b);
      while (!isTrue(b, c)) c = after(c, b);
      if (bends(a, b, c)) face.push(b);
      [a, b] = [b, c];
    }
    if (face.length > 0 && !face.includes(input.length)) faces.push(face);
  }
  return flat ? [faces[0], faces[0].toReversed()] : faces;
}

// O(n²): finds a hole's face by testing it against the outer cycles, from the smallest up.
import { orient2d, type Point } from "geojudge";

function strictlyInside(p: Point, corners: Point[]): boolean {
  let inside = false;
  for (let i = 0, j = corners.length - 1; i < corners.length; j = i++) {
    const [a, b] = [corners[j], corners[i]];
    if (a === p) return false;
    if (a[1] > p[1] !== b[1] > p[1] && orient2d(a, b, p) === Math.sign(b[1] - a[1])) inside = !inside;
  }
  return inside;
}

export function solve(points: Point[], edges: [number, number][]): object {
  const tail = edges.flat();
  const around: number[][] = points.map(() => []);
  for (let h = 0; h < tail.length; h++) around[tail[h]].push(h);
  const next: number[] = Array(tail.length).fill(0);
  around.forEach((fan, v) => {
    const head = (h: number): Point => points[tail[h ^ 1]];
    const upper = (h: number): number => Math.sign(head(h)[1] - points[v][1] || head(h)[0] - points[v][0]);
    fan.sort((g, h) => upper(g) - upper(h) || orient2d(points[v], head(g), head(h)));
    for (let i = 0; i < fan.length; i++) next[fan[i] ^ 1] = fan[(i + 1) % fan.length];
  });

  const seen = new Set<number>();
  const cycles = [];
  for (let start = 0; start < tail.length; start++) {
    const halves: number[] = [];
    let area = 0n;
    for (let h = start; !seen.has(h); h = next[h]) {
      seen.add(h);
      halves.push(h);
      const [a, b] = [points[tail[h]], points[tail[h ^ 1]]];
      area += BigInt(a[0] * b[1] - a[1] * b[0]);
    }
    if (halves.length > 0) cycles.push({ halves, area, corners: halves.map((h) => points[tail[h]]) });
  }

  const outers = cycles.filter((cycle) => cycle.area > 0n).sort((c, d) => Number(c.area - d.area));
  const faces = [null, ...outers.map((cycle) => cycle.halves[0])].map((outer) => ({ outer, holes: [] as number[] }));
  const face: number[] = Array(tail.length).fill(0);
  for (const [at, { halves }] of outers.entries()) for (const h of halves) face[h] = at + 1;
  for (const hole of cycles.filter((cycle) => cycle.area <= 0n)) {
    const owner = 1 + outers.findIndex((outer) => strictlyInside(hole.corners[0], outer.corners));
    faces[owner].holes.push(hole.halves[0]);
    for (const h of hole.halves) face[h] = owner;
  }
  return { next, face, faces };
}

// O(n log n): the usual deque, which also drops corners that lie on a line, and so loses every region without area.
import { orient2d, orient3d, type Point3, type Segment } from "geojudge";

const FAR = 1e30;
const turn = (f: Point3, g: Point3): number => orient2d([0, 0], [f[0], f[1]], [g[0], g[1]]);
const half = ([a, b]: Point3): number => ((b || a) > 0 ? 0 : 1);

export function solve(lines: Segment[]): { kind: string; edges: number[] } {
  const planes = lines.map(([[x, y], [u, v]]): Point3 => [y - v, u - x, x * v - u * y]);
  planes.push([1, 0, FAR], [0, 1, FAR], [-1, 0, FAR], [0, -1, FAR]);
  const offset = ([a, b, c]: Point3): number => c / Math.hypot(a, b);
  const byAngle = (i: number, j: number): number => half(planes[i]) - half(planes[j]) || turn(planes[j], planes[i]);
  const order = [...planes.keys()].sort((i, j) => byAngle(i, j) || offset(planes[i]) - offset(planes[j]));

  const deque: number[] = [];
  let front = 0;
  const cutsOff = (at: number, k: number): boolean =>
    deque.length - front > 1 && orient3d([0, 0, 0], planes[deque[at]], planes[deque[at + 1]], planes[k]) <= 0;
  for (const k of order.filter((i, at) => at === 0 || byAngle(order[at - 1], i) !== 0)) {
    while (cutsOff(deque.length - 2, k)) deque.pop();
    while (cutsOff(front, k)) front++;
    if (deque.length > 0 && turn(planes[deque[deque.length - 1]], planes[k]) <= 0) return { kind: "empty", edges: [] };
    deque.push(k);
  }
  while (deque.length - front > 2 && cutsOff(deque.length - 2, deque[front])) deque.pop();
  const ring = deque.slice(front);
  if (ring.length < 3) return { kind: "empty", edges: [] };
  const edges = ring.filter((k) => k < lines.length);
  return { kind: edges.length < ring.length ? "unbounded" : "bounded", edges };
}

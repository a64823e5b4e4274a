// O(log² n) a call: a range tree with two binary searches in each of the nodes that make up the x-range.
import type { Point, Rect } from "geojudge";

interface Group {
  minX: number;
  maxX: number;
  ys: number[];
  children: Group[];
}

function group(points: Point[]): Group {
  const [minX, maxX] = [points[0][0], points[points.length - 1][0]];
  if (points.length === 1) return { minX, maxX, ys: [points[0][1]], children: [] };
  const children = [group(points.slice(0, points.length >> 1)), group(points.slice(points.length >> 1))];
  const [a, b] = [children[0].ys, children[1].ys];
  let [i, j] = [0, 0];
  return { minX, maxX, children, ys: points.map(() => ((a[i] ?? Infinity) <= (b[j] ?? Infinity) ? a[i++] : b[j++])) };
}

function lowerBound(ys: number[], y: number): number {
  let first = 0;
  for (let length = ys.length; length > 0; ) {
    const half = length >> 1;
    const passed = ys[first + half] < y;
    if (passed) first += half + 1;
    length = passed ? length - half - 1 : half;
  }
  return first;
}

function countIn({ minX, maxX, ys, children }: Group, rect: Rect): number {
  if (maxX < rect[0] || minX > rect[2]) return 0;
  if (minX >= rect[0] && maxX <= rect[2]) return lowerBound(ys, rect[3] + 1) - lowerBound(ys, rect[1]);
  return countIn(children[0], rect) + countIn(children[1], rect);
}

export function build(points: Point[]): { count(rect: Rect): number } {
  const root = group(points.sort((p, q) => p[0] - q[0]));
  return { count: (rect) => countIn(root, rect) };
}

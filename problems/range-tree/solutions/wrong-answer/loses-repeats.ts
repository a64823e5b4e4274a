// The innermost lists are made from sets, so points that share a z are counted once.
import type { Point3 } from "geojudge";

type Counter = (box: number[]) => number;

function counter(points: Point3[], axis: number): Counter {
  if (axis === 2) {
    const zs = [...new Set(points.map((p) => p[2]))];
    return (box) => zs.filter((z) => box[2] <= z && z <= box[5]).length;
  }
  const sorted = points.toSorted((p, q) => p[axis] - q[axis]);
  const [least, most, half] = [sorted[0][axis], sorted[sorted.length - 1][axis], sorted.length >> 1];
  const whole = counter(points, axis + 1);
  const parts = half === 0 ? [] : [sorted.slice(0, half), sorted.slice(half)].map((part) => counter(part, axis));
  return (box) => {
    if (box[axis] > most || box[axis + 3] < least) return 0;
    return box[axis] <= least && most <= box[axis + 3] ? whole(box) : parts[0](box) + parts[1](box);
  };
}

export const build = (points: Point3[]): { count: Counter } => ({ count: counter(points, 0) });

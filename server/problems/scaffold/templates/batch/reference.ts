import type { Point } from "geojudge";

/** Sweeps from right to left. `last` is the highest point so far, and the rightmost such. */
export function solve(points: Point[]): number[] {
  const order = [...points.keys()].sort((i, j) => points[j][0] - points[i][0] || points[j][1] - points[i][1]);
  const maximal: number[] = [];
  let last: Point | undefined;
  for (const index of order) {
    const [x, y] = points[index];
    if (!last || y > last[1]) last = [x, y];
    if (x === last[0] && y === last[1]) maximal.push(index);
  }
  return maximal;
}

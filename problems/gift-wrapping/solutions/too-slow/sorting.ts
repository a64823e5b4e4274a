// O(n log n) however few the corners are: a sort, and one stack scan there and back.
import { orient2d, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const order = [...points.keys()].sort((i, j) => points[i][0] - points[j][0] || points[i][1] - points[j][1]);
  if (`${points[order[0]]}` === `${points[order[order.length - 1]]}`) return [0];
  const hull = new Int32Array(2 * points.length);
  let size = 0;
  for (let pass = 0; pass < 2; pass++, size--) {
    const floor = size + 1;
    for (const i of order) {
      while (size > floor && orient2d(points[hull[size - 2]], points[hull[size - 1]], points[i]) <= 0) size--;
      hull[size++] = i;
    }
    order.reverse();
  }
  return [...hull.subarray(0, size)];
}

import { Heap, type Point } from "geojudge";

export function solve(points: Point[]): number[] {
  const fromTheTop = new Heap<number>(
    (i, j) => points[j][1] - points[i][1] || points[j][0] - points[i][0],
    points.keys(),
  );
  const maximal: number[] = [];
  for (let index = fromTheTop.pop(); index !== undefined; index = fromTheTop.pop()) {
    const [point, last] = [points[index], points[maximal.at(-1) ?? index]];
    if (point[0] > last[0] || (point[0] === last[0] && point[1] === last[1])) maximal.push(index);
  }
  return maximal;
}

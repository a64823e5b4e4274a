// O(n⁴), and about n³ when points on both sides turn up early: tests the plane of every triple against the points.
import { orient3d, type Point3, type Triangle } from "geojudge";

export function solve(points: Point3[]): Triangle[] {
  const faces: Triangle[] = [];
  for (let a = 0; a < points.length; a++) {
    for (let b = a + 1; b < points.length; b++) {
      for (let c = b + 1; c < points.length; c++) {
        const hasSide = (side: number): boolean =>
          points.some((p, i) => i !== a && i !== b && i !== c && orient3d(points[a], points[b], points[c], p) === side);
        const [front, back] = [hasSide(1), hasSide(-1)];
        if (front !== back) faces.push(back ? [a, b, c] : [a, c, b]);
      }
    }
  }
  return faces;
}

// Never merges coplanar triangles, and gives up on flat input.
import { orient3d, type Point3 } from "geojudge";

export function solve(points: Point3[]): number[][] {
  if (points.length < 4) return [];
  let faces = [
    [0, 1, 2],
    [0, 2, 1],
  ];
  const sees = ([a, b, c]: number[], p: Point3): boolean => orient3d(points[a], points[b], points[c], p) > 0;
  // The second round picks up the points that lay in the plane of the first triangle.
  for (const [id, p] of [...points.entries(), ...points.entries()]) {
    const edges = faces.filter((face) => sees(face, p)).flatMap((face) => face.map((a, i) => [a, face[(i + 1) % 3]]));
    const horizon = edges.filter(([a, b]) => !edges.some(([c, d]) => c === b && d === a));
    faces = [...faces.filter((face) => !sees(face, p)), ...horizon.map((edge) => [...edge, id])];
  }
  return faces;
}

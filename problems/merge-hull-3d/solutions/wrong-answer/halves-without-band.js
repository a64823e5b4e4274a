// Keeps the faces of each half that no point of the other half sees, but never adds the band between them.
import { orient3d } from "geojudge";

export function solve(points) {
  const supports = ([a, b, c], ids) => ids.every((p) => orient3d(points[a], points[b], points[c], points[p]) <= 0);
  function hull(ids) {
    if (ids.length < 8) {
      const triples = ids.flatMap((a) => ids.flatMap((b) => ids.map((c) => [a, b, c])));
      return triples.filter(([a, b, c]) => a < b && a < c && b !== c && supports([a, b, c], ids));
    }
    const [left, right] = [ids.slice(0, ids.length >> 1), ids.slice(ids.length >> 1)];
    return [
      ...hull(left).filter((face) => supports(face, right)),
      ...hull(right).filter((face) => supports(face, left)),
    ];
  }
  return hull([...points.keys()].sort((i, j) => points[i][0] - points[j][0]));
}

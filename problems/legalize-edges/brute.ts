import { inCircle, orient2d, type Point } from "geojudge";

/** Splits what holds the point, and then flips any illegal edge until there is none. */
export function build(points: Point[], given: number[][]): { insert(point: Point, at: number[]): number[][] } {
  let triangles = given;

  function flipOne(): number[] | undefined {
    for (const first of triangles) {
      for (const second of triangles) {
        const edge = first.filter((corner) => second.includes(corner));
        if (edge.length !== 2) continue;
        const tips = [...first, ...second].filter((corner) => !edge.includes(corner));
        const [a, b, c, d] = [...edge, ...tips].map((corner) => points[corner]);
        if (inCircle(a, b, c, d) * orient2d(a, b, c) <= 0) continue;
        triangles = triangles.filter((other) => other !== first && other !== second);
        triangles.push(...edge.map((end) => [end, ...tips]));
        return edge;
      }
    }
  }

  return {
    insert(point, at) {
      const p = points.push(point) - 1;
      triangles = triangles.flatMap((triangle) =>
        at.every((corner) => triangle.includes(corner))
          ? at.map((corner) => triangle.with(triangle.indexOf(corner), p))
          : [triangle],
      );
      const flipped: number[][] = [];
      for (let edge = flipOne(); edge; edge = flipOne()) flipped.push(edge);
      return flipped;
    },
  };
}

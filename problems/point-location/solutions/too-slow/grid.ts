// O(n √n) to build and O(n) a call at worst: a grid of about n cells, each with the edges that pass through it.
import { orient2d, type Point } from "geojudge";

interface Border {
  west: Point;
  east: Point;
  north: number;
}

const heightAt = ({ west, east }: Border, x: number): number =>
  west[1] + ((east[1] - west[1]) * (x - west[0])) / (east[0] - west[0]);

function covers(upper: Border, lower: Border): boolean {
  if (upper.west[0] < lower.west[0]) return orient2d(upper.west, upper.east, lower.west) < 0;
  return (orient2d(lower.west, lower.east, upper.west) || orient2d(lower.west, lower.east, upper.east)) > 0;
}

export function build(
  points: Point[],
  halfEdges: { origin: number; face: number }[],
  faces: { name: string }[],
): { locate(q: Point): string } {
  const side = Math.ceil(Math.sqrt(points.length));
  const [xs, ys] = [0, 1].map((axis) => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), points[0][axis]);
    const size = Math.ceil(points.reduce((most, point) => Math.max(most, point[axis] - low + 1), 1) / side);
    const cellOf = (value: number): number => Math.max(0, Math.min(side - 1, Math.floor((value - low) / size)));
    return { cellOf, startOf: (cell: number): number => low + cell * size };
  });
  const cells = Array.from({ length: side * side }, (): Border[] => []);
  halfEdges.forEach(({ origin, face }, h) => {
    const border = { west: points[origin], east: points[halfEdges[h ^ 1].origin], north: face };
    const [from, to] = [border.west[0], border.east[0]];
    for (let column = xs.cellOf(from); from < to && column <= xs.cellOf(to); column++) {
      const heights = [Math.max(from, xs.startOf(column)), Math.min(to, xs.startOf(column + 1))].map((x) =>
        heightAt(border, x),
      );
      const last = ys.cellOf(Math.max(...heights) + 1);
      for (let row = ys.cellOf(Math.min(...heights) - 1); row <= last; row++) cells[column * side + row].push(border);
    }
  });
  return {
    locate(q) {
      let best: Border | undefined;
      for (let row = ys.cellOf(q[1]); row >= 0; row--) {
        for (const border of cells[xs.cellOf(q[0]) * side + row]) {
          const isHit = border.west[0] <= q[0] && q[0] < border.east[0] && orient2d(border.west, border.east, q) > 0;
          if (isHit && (!best || covers(border, best))) best = border;
        }
        if (best && heightAt(best, q[0]) >= ys.startOf(row)) break;
      }
      return faces[best?.north ?? 0].name;
    },
  };
}

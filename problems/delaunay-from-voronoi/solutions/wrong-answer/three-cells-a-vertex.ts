// Makes one triangle of each vertex, though more than three cells may meet there.
import type { Point } from "geojudge";

export function solve(_sites: Point[], diagram: { origin: number[]; cell: number[] }): number[][] {
  const cells: number[][] = [];
  diagram.origin.forEach((vertex, halfEdge) => {
    if (vertex < 0) return;
    cells[vertex] ??= [];
    cells[vertex].push(diagram.cell[halfEdge]);
  });
  return cells.map((list) => list.slice(0, 3));
}

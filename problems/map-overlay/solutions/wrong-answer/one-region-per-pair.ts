// Adds up the area of each pair of names, slab by slab. It never sees that a pair has several faces, or a face a hole.
import type { Point } from "geojudge";

type Border = { from: Point; to: Point; left: string; right: string };

export function solve(first: Border[], second: Border[]): object[] {
  const lines = [first, second].flatMap((borders, map) =>
    borders.map(({ from: [x1, y1], to: [x2, y2], left, right }) => {
      const slope = (y2 - y1) / (x2 - x1);
      return { map, x1, x2, slope, shift: y1 - slope * x1, above: x1 < x2 ? left : right };
    }),
  );
  const xs = lines.flatMap((s) => [s.x1, s.x2, ...lines.map((t) => (t.shift - s.shift) / (s.slope - t.slope))]);
  const cuts = [...new Set(xs.filter(Number.isFinite))].sort((a, b) => a - b);
  const areas = new Map<string, number>();
  for (let i = 1; i < cuts.length; i++) {
    const x = (cuts[i - 1] + cuts[i]) / 2;
    const column = lines.filter((s) => s.x1 < x !== s.x2 < x).map((s) => ({ ...s, y: s.slope * x + s.shift }));
    const names = ["outside", "outside"];
    column.sort((s, t) => s.y - t.y);
    for (let j = 1; j < column.length; j++) {
      names[column[j - 1].map] = column[j - 1].above;
      const area = (cuts[i] - cuts[i - 1]) * (column[j].y - column[j - 1].y);
      if (area > 1e-9) areas.set(JSON.stringify(names), (areas.get(JSON.stringify(names)) ?? 0) + area);
    }
  }
  return [...areas].map(([key, area]) => ({ first: JSON.parse(key)[0], second: JSON.parse(key)[1], area, holes: 0 }));
}

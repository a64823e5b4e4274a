// O(√n + k) a call: only the coarse slabs are stored, and the points on either side of one are tested one by one.
import type { Point, Rect } from "geojudge";

function bisect(rows: number[][], column: number, value: number): number {
  let start = 0;
  for (let end = rows.length; start < end; ) {
    const centre = (start + end) >> 1;
    if (rows[centre][column] >= value) end = centre;
    else start = centre + 1;
  }
  return start;
}

export function build(points: Point[]): { query(rect: Rect): number[] } {
  const rows = points.map(([x, y], id) => [x, y, id]).sort((a, b) => a[0] - b[0]);
  const block = Math.ceil(Math.sqrt(rows.length));
  const upwards = [...rows.keys()].sort((i, j) => rows[i][1] - rows[j][1]);
  const slabs = new Map<number, number[][]>();
  for (let a = 0; a < block; a++) {
    for (let b = a + 1; b <= block; b++) {
      const slab: number[][] = [];
      for (const i of upwards) if (a * block <= i && i < b * block) slab.push(rows[i]);
      slabs.set(a * block + b, slab);
    }
  }
  return {
    query([x1, y1, x2, y2]) {
      const [from, to] = [bisect(rows, 0, x1), bisect(rows, 0, x2 + 1)];
      const [a, b] = [Math.ceil(from / block), Math.floor(to / block)];
      const slab = (a < b && slabs.get(a * block + b)) || [];
      const loose = a < b ? rows.slice(from, a * block).concat(rows.slice(b * block, to)) : rows.slice(from, to);
      const hits = loose.filter(([, y]) => y1 <= y && y <= y2);
      for (let at = bisect(slab, 1, y1); slab[at]?.[1] <= y2; at++) hits.push(slab[at]);
      return hits.map(([, , id]) => id);
    },
  };
}

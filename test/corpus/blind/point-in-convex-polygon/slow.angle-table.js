// A table of n equal angles at corner 0 guesses the wedge, and a walk corrects it. locate is O(n) at worst:
// take n - 2 corners on a small arc, with corner 0 and one more corner very far away at a wide angle. The arc falls
// in a few cells (width about n^1.5 / 10^7 radians), so queries at its corners walk polynomially far.
import { orient2d } from "geojudge";

export function build(polygon) {
  const n = polygon.length;
  const apex = polygon[0];
  const ux = polygon[1][0] - apex[0];
  const uy = polygon[1][1] - apex[1];
  const angle = ([x, y]) =>
    Math.atan2(Math.abs(ux * (y - apex[1]) - uy * (x - apex[0])), ux * (x - apex[0]) + uy * (y - apex[1]));
  const width = angle(polygon[n - 1]) / n;
  const table = [];
  let wedge = 1;
  for (let cell = 0; cell < n; cell++) {
    while (wedge < n - 2 && angle(polygon[wedge + 1]) <= cell * width) wedge++;
    table.push(wedge);
  }
  return {
    locate(q) {
      const firstSide = orient2d(apex, polygon[1], q);
      const lastSide = orient2d(polygon[n - 1], apex, q);
      if (firstSide < 0 || lastSide < 0) return "outside";
      let low = table[Math.min(n - 1, Math.floor(angle(q) / width))];
      while (low > 1 && orient2d(apex, polygon[low], q) < 0) low--;
      while (low < n - 2 && orient2d(apex, polygon[low + 1], q) >= 0) low++;
      const side = orient2d(polygon[low], polygon[low + 1], q);
      if (side < 0) return "outside";
      return side === 0 || firstSide === 0 || lastSide === 0 ? "boundary" : "inside";
    },
  };
}

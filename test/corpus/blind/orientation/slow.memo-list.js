// Doubles, with ties settled by BigInt and remembered in a list that is searched linearly.
// O(n^2): n distinct collinear or nearly collinear triples with huge coordinates each search the whole list.

export function solve(triples) {
  const keys = [];
  const values = [];
  return triples.map(([a, b, c]) => {
    const ux = b[0] - a[0];
    const uy = b[1] - a[1];
    const vx = c[0] - a[0];
    const vy = c[1] - a[1];
    let det = ux * vy - uy * vx;
    if (det === 0 && Math.abs(ux * vy) >= 2 ** 53) {
      const key = [ux, uy, vx, vy].join();
      const known = keys.indexOf(key);
      if (known >= 0) det = values[known];
      else {
        det = Number(BigInt(ux) * BigInt(vy) - BigInt(uy) * BigInt(vx));
        keys.push(key);
        values.push(det);
      }
    }
    if (det === 0) return "collinear";
    return det > 0 ? "left" : "right";
  });
}

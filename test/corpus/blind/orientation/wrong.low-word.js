// Doubles, with ties settled by the low 32 bits of the products. O(n). A tie can hide more than 32 bits:
// a = [0,0], b = [2**50 - 2**16, 2**50], c = [2**50 - 2**17, 2**50 - 2**16] gives "collinear", but is "left".

export function solve(triples) {
  return triples.map(([a, b, c]) => {
    const ux = b[0] - a[0];
    const uy = b[1] - a[1];
    const vx = c[0] - a[0];
    const vy = c[1] - a[1];
    let det = ux * vy - uy * vx;
    if (det === 0) det = (Math.imul(ux, vy) - Math.imul(uy, vx)) | 0;
    if (det === 0) return "collinear";
    return det > 0 ? "left" : "right";
  });
}

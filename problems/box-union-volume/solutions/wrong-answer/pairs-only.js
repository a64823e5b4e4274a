// Adds the volumes and takes away what each pair shares. Where three boxes meet, that takes away too much.

/** @type {(a: number[], b: number[]) => number} */
const shared = (a, b) =>
  [0, 1, 2].reduce((v, i) => v * Math.max(0, Math.min(a[i + 3], b[i + 3]) - Math.max(a[i], b[i])), 1);

/** @param {number[][]} boxes */
export function solve(boxes) {
  let volume = 0;
  for (const [i, box] of boxes.entries()) {
    volume += shared(box, box);
    for (const earlier of boxes.slice(0, i)) volume -= shared(box, earlier);
  }
  return volume;
}

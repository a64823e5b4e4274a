// O(n³): for each layer and each strip of it, one pass over the layer's boxes in order of z measures the covered length.

/** @type {(boxes: number[][], axis: number) => number} */
function measure(boxes, axis) {
  let total = 0;
  if (axis === 2) {
    let top = -Infinity;
    for (const box of boxes) {
      if (box[5] > top) total += box[5] - Math.max(top, box[2]);
      top = Math.max(top, box[5]);
    }
    return total;
  }
  const stops = boxes.flatMap((box) => [box[axis], box[axis + 3]]).sort((a, b) => a - b);
  for (let i = 1; i < stops.length; i++) {
    const cut = boxes.filter((box) => box[axis] <= stops[i - 1] && stops[i] <= box[axis + 3]);
    total += (stops[i] - stops[i - 1]) * measure(cut, axis + 1);
  }
  return total;
}

/** @param {number[][]} boxes */
export function solve(boxes) {
  boxes.sort((a, b) => a[2] - b[2]);
  return measure(boxes, 0);
}

// Cuts by x, then by y among the boxes in the slab, and merges the presorted z-intervals of each column. O(n^3).
// Forced by n boxes with distinct coordinates that all contain the origin, none inside another: order n slabs
// hold order n boxes, and each of their order n columns scans them all.
function cuts(boxes, axis) {
  return [...new Set(boxes.flatMap((b) => [b[axis], b[axis + 3]]))].sort((a, b) => a - b);
}

export function solve(boxes) {
  const byZ = boxes.slice().sort((a, b) => a[2] - b[2]);
  const xs = cuts(byZ, 0);
  let volume = 0;
  for (let i = 1; i < xs.length; i++) {
    const slab = byZ.filter((b) => b[0] < xs[i] && xs[i] <= b[3]);
    const ys = cuts(slab, 1);
    for (let j = 1; j < ys.length; j++) {
      let reach = -Infinity;
      let height = 0;
      for (const b of slab) {
        if (b[1] < ys[j] && ys[j] <= b[4] && b[5] > reach) {
          height += b[5] - (b[2] > reach ? b[2] : reach);
          reach = b[5];
        }
      }
      volume += (xs[i] - xs[i - 1]) * (ys[j] - ys[j - 1]) * height;
    }
  }
  return volume;
}

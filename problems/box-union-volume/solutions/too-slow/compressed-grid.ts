// O(n³): coordinates become ranks, and every cell of the grid is visited. One layer of counts is kept at a time.
export function solve(boxes: number[][]): number {
  const [xs, ys, zs] = [0, 1, 2].map((a) =>
    [...new Set(boxes.flatMap((box) => [box[a], box[a + 3]]))].sort((p, q) => p - q),
  );
  const layer = xs.map(() => new Int16Array(ys.length));
  let volume = 0;
  for (let k = 0; k + 1 < zs.length; k++) {
    for (const [x1, y1, z1, x2, y2, z2] of boxes) {
      const change = Number(z1 === zs[k]) - Number(z2 === zs[k]);
      if (change === 0) continue;
      for (const column of layer.slice(xs.indexOf(x1), xs.indexOf(x2))) {
        for (let j = ys.indexOf(y1); ys[j] < y2; j++) column[j] += change;
      }
    }
    layer.forEach((column, i) => {
      for (let j = 0; j < column.length; j++) {
        if (column[j] > 0) volume += (xs[i + 1] - xs[i]) * (ys[j + 1] - ys[j]) * (zs[k + 1] - zs[k]);
      }
    });
  }
  return volume;
}

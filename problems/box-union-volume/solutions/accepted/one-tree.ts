// O(n² log n): sorts once, and then sweeps each x-layer along y with the same tree on z, which every sweep leaves empty.
type Box = readonly number[];

const distinct = (values: number[]): number[] => [...new Set(values)].sort((a, b) => a - b);

export function solve(input: Box[]): number {
  const boxes = input.filter((b) => b[2] < b[5]);
  const xs = distinct(boxes.flatMap((b) => [b[0], b[3]]));
  const zs = distinct(boxes.flatMap((b) => [b[2], b[5]]));
  const leaves = 2 ** Math.ceil(Math.log2(zs.length + 1));
  const nodes = Array.from({ length: 2 * leaves }, () => ({ full: 0, over: 0, covered: 0 }));
  for (let v = 2 * leaves - 1; v > 0; v--) {
    const gap = v - leaves;
    nodes[v].full = gap < 0 ? nodes[2 * v].full + nodes[2 * v + 1].full : zs[gap + 1] - zs[gap] || 0;
  }

  function bump(v: number, amount: number): void {
    const node = nodes[v];
    node.over += amount;
    node.covered = node.over > 0 ? node.full : v < leaves ? nodes[2 * v].covered + nodes[2 * v + 1].covered : 0;
  }

  function cover(from: number, to: number, amount: number): void {
    for (let l = from, r = to; l < r; l >>= 1, r >>= 1) {
      if (l & 1) bump(l++, amount);
      if (r & 1) bump(--r, amount);
    }
    for (const leaf of [from, to - 1]) for (let v = leaf >> 1; v > 0; v >>= 1) bump(v, 0);
  }

  const events = boxes
    .map((box) => ({ box, from: leaves + zs.indexOf(box[2]), to: leaves + zs.indexOf(box[5]) }))
    .flatMap((span) => [1, -1].map((amount) => ({ ...span, amount, y: span.box[amount > 0 ? 1 : 4] })))
    .sort((a, b) => a.y - b.y);

  return xs.slice(1).reduce((volume, x, i) => {
    let [area, lastY] = [0, 0];
    for (const { y, from, to, amount } of events.filter(({ box }) => box[0] < x && x <= box[3])) {
      area += nodes[1].covered * (y - lastY);
      cover(from, to, amount);
      lastY = y;
    }
    return volume + area * (x - xs[i]);
  }, 0);
}

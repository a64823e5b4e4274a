// Graham's scan; merge sort by angle with insertion-sorted leaves of up to 128 points. O(n log n).
import { orient2d } from "geojudge";

const CUTOFF = 128;

function sortBy(items, compare) {
  const result = [];
  if (items.length <= CUTOFF) {
    for (const item of items) {
      let k = result.length;
      for (; k > 0 && compare(item, result[k - 1]) < 0; k--) result[k] = result[k - 1];
      result[k] = item;
    }
    return result;
  }
  const left = sortBy(items.slice(0, items.length >> 1), compare);
  const right = sortBy(items.slice(items.length >> 1), compare);
  let j = 0;
  for (const item of left) {
    while (j < right.length && compare(right[j], item) < 0) result.push(right[j++]);
    result.push(item);
  }
  return result.concat(right.slice(j));
}

export function solve(points) {
  const base = points.reduce((a, b) => ((b[0] - a[0] || b[1] - a[1]) < 0 ? b : a));
  const squared = (p) => (p[0] - base[0]) ** 2 + (p[1] - base[1]) ** 2;
  const net = [];
  for (const tree of sortBy(points, (a, b) => orient2d(base, b, a) || squared(a) - squared(b))) {
    while (net.length > 1 && orient2d(net.at(-2), net.at(-1), tree) <= 0) net.pop();
    net.push(tree);
  }
  let length = 0;
  let previous = net.at(-1);
  for (const tree of net) {
    length += Math.hypot(tree[0] - previous[0], tree[1] - previous[1]);
    previous = tree;
  }
  return length;
}

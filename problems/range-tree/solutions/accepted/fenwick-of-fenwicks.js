// O(n log² n) to build, O(log³ n) a call: Fenwick trees on x and y over sorted lists of z. A box is a signed sum of
// the counts below its corners. Points are dealt out in sorted order, so no list is sorted twice.

/** @type {(list: number[], value: number) => number} */
function atMost(list, value) {
  let count = 0;
  for (let step = 1 << (31 - Math.clz32(list.length)); step > 0; step >>= 1) {
    if (list[count + step - 1] <= value) count += step;
  }
  return count;
}

/** @typedef {{ keys: number[], cells: Level[] }} Level */

/** @param {import("geojudge").Point3[]} points */
export function build(points) {
  const rank = points.map(() => 0);

  /** @type {(sorted: number[][], axis: number) => Level} */
  function level([own, ...others], axis) {
    const keys = own.map((id) => points[id][axis]);
    if (others.length === 0) return { keys, cells: [] };
    for (const [at, id] of own.entries()) rank[id] = at + 1;
    const dealt = own.map(() => others.map(() => /** @type {number[]} */ ([])));
    for (const [which, list] of others.entries()) {
      for (const id of list) for (let i = rank[id]; i <= own.length; i += i & -i) dealt[i - 1][which].push(id);
    }
    return { keys, cells: dealt.map((lists) => level(lists, axis + 1)) };
  }

  /** @type {(tree: Level, box: number[], axis: number) => number} */
  function inside({ keys, cells }, box, axis) {
    let [high, low] = [atMost(keys, box[axis + 3]), atMost(keys, box[axis] - 1)];
    if (axis === 2) return high - low;
    let sum = 0;
    for (; high > 0; high &= high - 1) sum += inside(cells[high - 1], box, axis + 1);
    for (; low > 0; low &= low - 1) sum -= inside(cells[low - 1], box, axis + 1);
    return sum;
  }

  const sorted = [0, 1, 2].map((axis) => [...points.keys()].sort((i, j) => points[i][axis] - points[j][axis]));
  const root = level(sorted, 0);
  return { count: (/** @type {number[]} */ box) => inside(root, box, 0) };
}

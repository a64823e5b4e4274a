// O(n log n) to build and O(log n + k) a call. A sweep makes the trapezoids and links them. Its status is a treap that is
// never changed, only copied along a path, so the version of any slab is still there to find where a segment starts.

/** @typedef {readonly [number, number]} Point */
/** @typedef {{ id: number, a: Point, b: Point, gaps: Gap[] }} Edge An edge with the trapezoids that stand on it. */
/** @typedef {{ top: number | null, bottom: number | null, leftp: Point | null, rightp: Point | null }} Sides */
/** @typedef {{ sides: Sides, high?: Gap, low?: Gap }} Gap */
/** @typedef {{ edge: Edge, rank: number, down: Tree, up: Tree } | null} Tree */

/** @type {(p: Point, q: Point) => number} */
const order = (p, q) => p[0] - q[0] || p[1] - q[1];
/** @type {(a: Point, b: Point, c: Point) => number} */
const turn = (a, b, c) => (b[0] - a[0]) * (c[1] - a[1]) - (b[1] - a[1]) * (c[0] - a[0]);

/** @type {(tree: Tree, isLow: (edge: Edge) => boolean) => [Tree, Tree]} */
function split(tree, isLow) {
  if (!tree) return [null, null];
  const { edge, rank, down, up } = tree;
  const low = isLow(edge);
  const [under, over] = split(low ? up : down, isLow);
  return low ? [{ edge, rank, down, up: under }, over] : [under, { edge, rank, down: over, up }];
}

/** @type {(low: Tree, high: Tree) => Tree} */
function join(low, high) {
  if (!low || !high) return low ?? high;
  return low.rank > high.rank ? { ...low, up: join(low.up, high) } : { ...high, down: join(low, high.down) };
}

/** @type {(tree: Tree) => Edge[]} */
const edgesIn = (tree) => (tree ? [...edgesIn(tree.down), tree.edge, ...edgesIn(tree.up)] : []);
/** @type {(tree: Tree, way: "down" | "up") => Edge | undefined} */
const extreme = (tree, way) => (tree?.[way] ? extreme(tree[way], way) : tree?.edge);

/** The last item that starts at or before p; the first always does. @type {<T>(items: T[], start: (item: T) => Point | null, p: Point) => T} */
function lastFrom(items, start, p) {
  let at = 0;
  for (let step = 2 ** Math.floor(Math.log2(items.length)); step >= 1; step /= 2) {
    if (at + step < items.length && order(start(items[at + step]) ?? p, p) <= 0) at += step;
  }
  return items[at];
}

/** @param {[Point, Point][]} segments */
export function build(segments) {
  /** @type {Edge[]} */
  const edges = segments.map(([p, q], id) =>
    order(p, q) < 0 ? { id, a: p, b: q, gaps: [] } : { id, a: q, b: p, gaps: [] },
  );
  const starting = Map.groupBy(edges, ({ a }) => `${a}`);
  /** @type {Gap[]} */
  const bottomless = [{ sides: { top: null, bottom: null, leftp: null, rightp: null } }];
  /** @type {{ from: Point | null, tree: Tree }[]} */
  const versions = [{ from: null, tree: null }];

  for (const p of [...new Map(segments.flat().map((end) => [`${end}`, end])).values()].sort(order)) {
    const [under, rest] = split(versions[versions.length - 1].tree, ({ a, b }) => turn(a, b, p) > 0);
    const [ending, over] = split(rest, ({ a, b }) => turn(a, b, p) === 0);
    const [floor, ceiling] = [extreme(under, "up"), extreme(over, "down")];
    const fan = (starting.get(`${p}`) ?? []).sort((e, f) => turn(p, f.b, e.b));
    const closed = [floor, ...edgesIn(ending)].flatMap((edge) => (edge?.gaps ?? bottomless).slice(-1));
    const opened = [floor, ...fan].map((edge, i) => {
      const gap = { sides: { top: (fan[i] ?? ceiling)?.id ?? null, bottom: edge?.id ?? null, leftp: p, rightp: null } };
      (edge?.gaps ?? bottomless).push(gap);
      return gap;
    });
    for (const { sides } of closed) sides.rightp = p;
    closed[0].low = opened[0];
    closed[closed.length - 1].high = opened.at(-1);
    const grown = fan.reduce((tree, edge) => join(tree, { edge, rank: Math.random(), down: null, up: null }), under);
    versions.push({ from: p, tree: join(grown, over) });
  }

  return {
    /** @param {[Point, Point]} segment */
    follow(segment) {
      const [p, q] = segment.toSorted(order);
      let gaps = bottomless;
      for (let { tree } = lastFrom(versions, ({ from }) => from, p); tree; ) {
        const above = (turn(tree.edge.a, tree.edge.b, p) || turn(tree.edge.a, tree.edge.b, q)) > 0;
        if (above) gaps = tree.edge.gaps;
        tree = above ? tree.up : tree.down;
      }
      const crossed = [];
      /** @type {Gap | undefined} */
      let gap = lastFrom(gaps, ({ sides }) => sides.leftp, p);
      while (gap) {
        crossed.push(gap.sides);
        /** @type {Point | null} */
        const wall = gap.sides.rightp;
        if (!wall || order(q, wall) <= 0) break;
        gap = turn(p, q, wall) > 0 ? gap.low : gap.high;
      }
      return crossed;
    },
  };
}

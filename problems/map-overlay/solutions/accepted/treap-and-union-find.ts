// O((n + k) log n), expected: a sweep from the left with a treap. The gaps between borders are merged by union-find.
import { Heap, type Point } from "geojudge";

type Border = { from: Point; to: Point; left: string; right: string };
type Exact = [x: bigint, y: bigint, w: bigint];
type Gap = { names: string[]; area: number; holes: number; parent?: Gap };
type Line = { map: number; name: string; a: Exact; b: Exact; since: number[]; above: Gap };
type Tree = { line: Line; rank: number; low: Tree; high: Tree } | null;

const before = (p: Exact, q: Exact): number => Number(p[0] * q[2] - q[0] * p[2] || p[1] * q[2] - q[1] * p[2]);
const height = ({ a, b }: Line, [x, y, w]: Exact): bigint =>
  (b[0] - a[0]) * (y - a[1] * w) - (b[1] - a[1]) * (x - a[0] * w);
const slope = ({ a, b }: Line, { a: c, b: d }: Line): number =>
  Number((b[1] - a[1]) * (d[0] - c[0]) - (b[0] - a[0]) * (d[1] - c[1]));

function split(tree: Tree, isLow: (line: Line) => boolean): [Tree, Tree] {
  if (!tree) return [null, null];
  const goesLow = isLow(tree.line);
  const [low, high] = split(goesLow ? tree.high : tree.low, isLow);
  return goesLow ? [{ ...tree, high: low }, high] : [low, { ...tree, low: high }];
}

function join(low: Tree, high: Tree): Tree {
  if (!low || !high) return low ?? high;
  return low.rank > high.rank ? { ...low, high: join(low.high, high) } : { ...high, low: join(low, high.low) };
}

const list = (tree: Tree): Line[] => (tree ? [...list(tree.low), tree.line, ...list(tree.high)] : []);
const outermost = (tree: Tree, way: "low" | "high"): Line | undefined =>
  tree?.[way] ? outermost(tree[way], way) : tree?.line;

function find(gap: Gap): Gap {
  if (gap.parent) gap.parent = find(gap.parent);
  return gap.parent ?? gap;
}

function merge(one: Gap, other: Gap): void {
  if (one === other) {
    one.holes++;
    return;
  }
  other.parent = one;
  one.area += other.area;
  one.holes += other.holes;
}

export function solve(first: Border[], second: Border[]): object[] {
  const outside: Gap = { names: ["outside", "outside"], area: 0, holes: 0 };
  const events = new Heap<{ at: Exact; starts?: Line }>((e, f) => before(e.at, f.at));
  [first, second].forEach((borders, map) => {
    for (const { from, to, left, right } of borders) {
      const [p, q] = [from, to].map(([x, y]): Exact => [BigInt(x), BigInt(y), 1n]);
      const [a, b, name] = before(p, q) < 0 ? [p, q, left] : [q, p, right];
      events.push({ at: a, starts: { map, name, a, b, since: [], above: outside } });
      events.push({ at: b });
    }
  });
  function lookAhead(s?: Line, t?: Line): void {
    if (!s || !t || slope(s, t) <= 0 || height(s, t.a) * height(s, t.b) >= 0n) return;
    const [u, v] = [height(t, s.b), -height(t, s.a)];
    if (u > 0n && v > 0n) events.push({ at: [u * s.a[0] + v * s.b[0], u * s.a[1] + v * s.b[1], u + v] });
  }

  const gaps: Gap[] = [];
  let status: Tree = null;
  for (let event = events.peek(); event; event = events.peek()) {
    const { at } = event;
    const [x, y] = [Number(at[0]) / Number(at[2]), Number(at[1]) / Number(at[2])];
    const onward: Line[] = [];
    for (; event && before(event.at, at) === 0; event = events.peek()) {
      if (event.starts) onward.push(event.starts);
      events.pop();
    }
    const [under, rest] = split(status, (line) => height(line, at) > 0n);
    const [through, over] = split(rest, (line) => height(line, at) === 0n);
    const [floor, ceiling] = [outermost(under, "high"), outermost(over, "low")];
    const bottom = find(floor?.above ?? outside);
    let top = bottom;
    for (const line of list(through)) {
      const trapezoid = ((x - line.since[0]) * (y + line.since[1])) / 2;
      top.area += trapezoid;
      top = find(line.above);
      top.area -= trapezoid;
      if (before(line.b, at) > 0) onward.push(line);
    }

    let { names } = bottom;
    status = under;
    for (const [i, line] of onward.sort(slope).entries()) {
      names = names.with(line.map, line.name);
      line.since = [x, y];
      line.above = i === onward.length - 1 ? top : { names, area: 0, holes: 0 };
      if (line.above !== top && slope(line, onward[i + 1]) !== 0) gaps.push(line.above);
      status = join(status, { line, rank: Math.random(), low: null, high: null });
    }
    status = join(status, over);
    if (onward.length === 0) merge(bottom, top);
    lookAhead(floor, onward[0] ?? ceiling);
    lookAhead(onward.at(-1), ceiling);
  }
  return gaps
    .filter((gap) => !gap.parent && gap !== find(outside))
    .map(({ names, area, holes }) => ({ first: names[0], second: names[1], area, holes }));
}

// O(n log n): sorts the lines by slope into a floor and a ceiling, then finds where the floor isn't above the ceiling.
import type { Segment } from "geojudge";

/** A fraction with a positive denominator, or ±1 / 0 for an infinite one. */
type X = [bigint, bigint];

/** The half-plane w·y >= m·x + c, with w > 0. A ceiling is stored upside down. */
interface Line {
  id: number;
  w: bigint;
  m: bigint;
  c: bigint;
}

const compare = ([p, q]: X, [r, s]: X): number => Number(q === 0n && s === 0n ? p - r : p * s - r * q);
const least = (a: X, b: X): X => (compare(a, b) < 0 ? a : b);
const most = (a: X, b: X): X => (compare(a, b) > 0 ? a : b);
const WEST: X = [-1n, 0n];
const EAST: X = [1n, 0n];

/** The highest line at each x, from left to right, with the stretch on which it is. */
function envelope(lines: Line[]): { line: Line; from: X; to: X }[] {
  const pieces: { line: Line; from: X; to: X }[] = [];
  for (const line of lines.sort((f, g) => Number(f.m * g.w - g.m * f.w || g.c * f.w - f.c * g.w))) {
    let from = WEST;
    for (let last = pieces.at(-1); last; last = pieces.at(-1)) {
      from = [last.line.c * line.w - line.c * last.line.w, line.m * last.line.w - last.line.m * line.w];
      if (from[1] === 0n || compare(from, last.from) > 0) break;
      pieces.pop();
    }
    if (pieces.length > 0 && from[1] === 0n) continue;
    if (pieces.length > 0) pieces[pieces.length - 1].to = from;
    pieces.push({ line, from, to: EAST });
  }
  return pieces;
}

export function solve(input: Segment[]): { kind: string; edges: number[] } {
  const [floors, ceilings]: Line[][] = [[], []];
  const west = { x: WEST, id: -1 };
  const east = { x: EAST, id: -1 };
  input.forEach((line, id) => {
    const [ax, ay, bx, by] = line.flat().map(BigInt);
    const [m, c] = [by - ay, ay * bx - ax * by];
    if (ax !== bx) (ax < bx ? floors : ceilings).push({ id, w: ax < bx ? bx - ax : ax - bx, m, c });
    else if (m < 0n && compare([ax, 1n], west.x) > 0) Object.assign(west, { x: [ax, 1n], id });
    else if (m > 0n && compare([ax, 1n], east.x) < 0) Object.assign(east, { x: [ax, 1n], id });
  });
  const [floor, ceiling] = [floors, ceilings].map(envelope);

  let kind = "empty";
  const edges = new Set<number>();
  const open = { line: undefined, from: WEST, to: EAST };
  for (let i = 0, j = 0; ; ) {
    const [f, g] = [floor[i] ?? open, ceiling[j] ?? open];
    let from = most(most(f.from, g.from), west.x);
    let to = least(least(f.to, g.to), east.x);
    // There is room at x when slope·x + height <= 0.
    const slope = f.line && g.line ? f.line.m * g.line.w + g.line.m * f.line.w : 0n;
    const height = f.line && g.line ? f.line.c * g.line.w + g.line.c * f.line.w : -1n;
    if (slope > 0n) to = least(to, [-height, slope]);
    if (slope < 0n) from = most(from, [height, -slope]);
    if (compare(from, to) <= 0 && (slope !== 0n || height <= 0n)) {
      if (kind !== "unbounded") kind = f.line && g.line && from[1] > 0n && to[1] > 0n ? "bounded" : "unbounded";
      for (const { line } of [f, g]) if (line && compare(from, to) < 0) edges.add(line.id);
      for (const { x, id } of [west, east]) {
        const reached = id >= 0 && (compare(x, from) === 0 || compare(x, to) === 0);
        if (reached && slope * x[0] + height < 0n) edges.add(id);
      }
    }
    if (f.to === EAST && g.to === EAST) return { kind, edges: [...edges] };
    if (compare(f.to, g.to) < 0) i++;
    else j++;
  }
}

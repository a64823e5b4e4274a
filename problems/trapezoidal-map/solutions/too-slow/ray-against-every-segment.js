// O(n²): each endpoint's wall is tested against all segments.
import { orient2d } from "geojudge";

/** @typedef {import("geojudge").Point} Point */
/** @typedef {{ id: number, a: Point, b: Point }} Edge */

/** @type {(a: Point, b: Point) => boolean} */
const before = (a, b) => a[0] < b[0] || (a[0] === b[0] && a[1] < b[1]);

/** @param {[Point, Point][]} input */
export function solve(input) {
  const all = input.map(([a, b], id) => (before(a, b) ? { id, a, b } : { id, a: b, b: a }));
  /** @type {(s: Edge, t: Edge) => boolean} */
  const under = (s, t) =>
    before(s.a, t.a)
      ? orient2d(s.a, s.b, t.a) > 0
      : orient2d(t.a, t.b, s.a) < 0 || (!before(t.a, s.a) && orient2d(t.a, t.b, s.b) < 0);
  const points = [...new Map(input.flat().map((p) => [`${p}`, p])).values()].sort((p, q) => (before(p, q) ? -1 : 1));
  /** @type {Map<number | null, Point | null>} */
  const since = new Map([[null, null]]);
  const result = [];
  for (const p of points) {
    let floor;
    let ceiling;
    /** @type {Edge[][]} */
    const [arriving, leaving] = [[], []];
    for (const s of all) {
      if (before(p, s.a) || before(s.b, p)) continue;
      const turn = orient2d(s.a, s.b, p);
      if (turn === 0) (before(s.a, p) ? arriving : leaving).push(s);
      else if (turn > 0 && (!floor || under(floor, s))) floor = s;
      else if (turn < 0 && (!ceiling || under(s, ceiling))) ceiling = s;
    }
    const stack = [floor, ...arriving.sort((s, t) => (under(s, t) ? -1 : 1)), ceiling].map((s) => s?.id ?? null);
    for (let i = 1; i < stack.length; i++) {
      result.push({ top: stack[i], bottom: stack[i - 1], leftp: since.get(stack[i - 1]), rightp: p });
    }
    for (const s of [floor, ...leaving]) since.set(s?.id ?? null, p);
  }
  return [...result, { top: null, bottom: null, leftp: points.at(-1), rightp: null }];
}

// O(n²) to build and O(log n) a call. Each slab is the one before it, less what has ended, plus what starts.
/** @typedef {{ id: number, x1: number, y1: number, x2: number, y2: number }} Stick */

/** @type {(s: Stick, x: number, y: number) => number} */
const lift = (s, x, y) => (s.x2 - s.x1) * (y - s.y1) - (s.y2 - s.y1) * (x - s.x1);

/** The first index from `low` to `high` at which `ok` fails. @type {(low: number, high: number, ok: (i: number) => boolean) => number} */
function bisect(low, high, ok) {
  if (low === high) return low;
  const middle = Math.floor((low + high) / 2);
  return ok(middle) ? bisect(middle + 1, high, ok) : bisect(low, middle, ok);
}

/** @param {number[][][]} segments */
export function build(segments) {
  const sticks = segments.map((ends, id) => {
    const [[x1, y1], [x2, y2]] = ends.sort((p, q) => p[0] - q[0]);
    return { id, x1, y1, x2, y2 };
  });
  const lines = [...new Set(sticks.flatMap((s) => [s.x1, s.x2]))].sort((a, b) => a - b);
  /** @type {Stick[][]} */
  const slabs = [[]];
  lines.forEach((x, i) => {
    const slab = slabs[i].filter((s) => s.x2 !== x);
    for (const t of sticks.filter((s) => s.x1 === x && s.x2 > x)) {
      const place = bisect(0, slab.length, (j) => (lift(slab[j], t.x1, t.y1) || lift(slab[j], t.x2, t.y2)) > 0);
      slab.splice(place, 0, t);
    }
    slabs.push(slab);
  });
  return {
    /** @param {number[]} q */
    below([x, y]) {
      const slab = slabs[bisect(0, lines.length, (i) => lines[i] <= x)];
      const count = bisect(0, slab.length, (j) => lift(slab[j], x, y) > 0);
      return count === 0 ? null : slab[count - 1].id;
    },
  };
}

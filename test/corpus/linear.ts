// Solutions to sorted-hull, whose bound is n.
import { entriesFor } from "./entry.ts";
import { bySorting, MERGE_SORT, QUICKSORT, SCAN, TREAP } from "./sorting.ts";

const entry = entriesFor("sorted-hull");
const around = (body: string) => `${SCAN}\nexport function solve(pts) {\n  const ids = [...pts.keys()]\n  ${body}\n}`;
const padded = (source: string, steps: string) =>
  `${source.replace("export function solve", "function inner")}\nexport function solve(pts) { const n = pts.length; for (let i = ${steps}; i > 0; i--); return inner(pts) }`;

export const LINEAR = [
  entry("within", "n", "the built-in sort on sorted input", bySorting("const sorted = (a, cmp) => a.sort(cmp)")),
  entry(
    "within",
    "n",
    "ten times the reference's constant",
    around("for (let k = 0; k < 9; k++) scan(pts, ids)\nreturn scan(pts, ids)"),
  ),
  entry(
    "within",
    "n",
    "repeats removed through a Map",
    around("return scan(pts, [...new Map(ids.map(i => [pts[i].join(), i])).values()])"),
  ),
  entry(
    "within",
    "n",
    "a generator of indices",
    around("return scan(pts, [...(function* () { for (const i of ids) yield i })()])"),
  ),
  entry(
    "within",
    "n",
    "a buffer that doubles",
    around(
      "let buf = new Int32Array(1), k = 0\nfor (const i of ids) { if (k === buf.length) { const more = new Int32Array(2 * k); more.set(buf); buf = more } buf[k++] = i }\nreturn scan(pts, buf.subarray(0, k))",
    ),
  ),
  entry(
    "within",
    "n",
    "hulls of blocks of 1024, then of their corners",
    around(
      "const keep = new Set()\nfor (let i = 0; i < ids.length; i += 1024) scan(pts, ids.slice(i, i + 1024)).forEach(j => keep.add(j))\nreturn scan(pts, ids.filter(i => keep.has(i)))",
    ),
  ),
  entry(
    "within",
    "n",
    "merge sort below 1000",
    bySorting(
      `${MERGE_SORT.replaceAll("sorted(", "small(")}\nconst sorted = (a, cmp) => a.length < 1000 ? small(a, cmp) : a`,
    ),
  ),
  entry(
    "within",
    "n",
    "a randomised search for the median",
    around(
      "for (let a = ids, k = ids.length >> 1; a.length > 1; ) { const p = a[Math.floor(Math.random() * a.length)]; a = a.filter(i => k < p ? i < p : k > p ? i > p : i === p) }\nreturn scan(pts, ids)",
    ),
  ),
  entry("one log over", "n log n", "randomised quicksort first", bySorting(QUICKSORT)),
  entry("one log over", "n log n", "a treap first", bySorting(TREAP)),
  entry(
    "one log over",
    "n log n",
    "shuffled, then the built-in sort",
    bySorting(
      "function sorted(a, cmp) { for (let i = a.length; i > 1; i--) { const j = Math.floor(Math.random() * i), t = a[j]; a[j] = a[i - 1]; a[i - 1] = t } return a.sort(cmp) }",
    ),
  ),
  entry(
    "one log over",
    "n log n",
    "a binary search for each point",
    around(
      "return scan(pts, ids.map(i => { let lo = 0, hi = i; while (lo < hi) { const m = lo + hi >> 1; if (pts[m][0] < pts[i][0] || pts[m][0] === pts[i][0] && pts[m][1] < pts[i][1]) lo = m + 1; else hi = m } return lo }))",
    ),
  ),
  entry(
    "one log over",
    "n log n",
    "halves merged by scanning both",
    around(
      "const corners = a => { if (a.length < 3) return a; const both = [...corners(a.slice(0, a.length >> 1)), ...corners(a.slice(a.length >> 1))], keep = new Set(scan(pts, both)); return both.filter(i => keep.has(i)) }\nreturn scan(pts, corners(ids))",
    ),
  ),
  entry("one log over", "n log n", "merge sort, with a constant padding", padded(bySorting(MERGE_SORT), "2e6")),
  entry(
    "one log over",
    "n log n",
    "merge sort, with inputs below 1000 padded",
    padded(bySorting(MERGE_SORT), "n < 1000 ? 1e5 : 0"),
  ),
  entry(
    "polynomial",
    "n²",
    "unshift for the order",
    around("const order = []\nfor (let i = ids.length; i--; ) order.unshift(i)\nreturn scan(pts, order)"),
  ),
  entry(
    "polynomial",
    "n²",
    "concat for each point",
    around("return scan(pts, ids.reduce((all, i) => all.concat(i), []))"),
  ),
  entry(
    "polynomial",
    "n²",
    "reversing to reach the other end",
    around(
      "const order = []\nfor (const i of ids) { order.push(i); order.reverse().reverse() }\nreturn scan(pts, order)",
    ),
  ),
];

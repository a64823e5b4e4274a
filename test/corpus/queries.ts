// Solutions to range-1d: build O(n log n), and O(log n + k) a call.
import { entriesFor } from "./entry.ts";

const entry = entriesFor("range-1d");
const SORT = "const ids = [...values.keys()].sort((i, j) => values[i] - values[j])";
const SEARCH =
  "const from = (x, at = i => values[ids[i]]) => { let lo = 0, hi = values.length; while (lo < hi) { const m = lo + hi >> 1; if (at(m) < x) lo = m + 1; else hi = m } return lo }";
const online = (setup: string, query: string) =>
  `export function build(values) {\n  ${setup}\n  return { query(low, high) {\n    ${query}\n  } }\n}`;
const searching = (query: string, more = "") => online(`${SORT}\n${SEARCH}\n${more}`, query);
const PLAIN = "return ids.slice(from(low), from(high + 1))";

const LAZY_TREE = `const root = { ids: [...values.keys()] }
  function visit(node, low, high, out) {
    if (!node.same) {
      const at = node.at = values[node.ids[Math.floor(Math.random() * node.ids.length)]]
      const part = test => { const ids = node.ids.filter(i => test(values[i])); return ids.length ? { ids } : null }
      Object.assign(node, { same: part(v => v === at).ids, left: part(v => v < at), right: part(v => v > at) })
    }
    if (node.left && low < node.at) visit(node.left, low, high, out)
    if (low <= node.at && node.at <= high) for (const i of node.same) out.push(i)
    if (node.right && high > node.at) visit(node.right, low, high, out)
    return out
  }`;

export const QUERIES = [
  entry(
    "within",
    "log n + k",
    "sorting at the first call",
    online(`let ids\n${SEARCH}`, `ids ??= [...values.keys()].sort((i, j) => values[i] - values[j])\n${PLAIN}`),
  ),
  entry(
    "within",
    "log n + k",
    "a random tree split only where queries go",
    online(LAZY_TREE, "return visit(root, low, high, [])"),
  ),
  entry(
    "within",
    "log n + k",
    "galloping from the last position",
    searching(
      "let step = 1, lo = last, hi = last\nwhile (lo > 0 && values[ids[lo - 1]] >= low) lo = Math.max(0, lo - (step *= 2))\nwhile (hi < ids.length && values[ids[hi]] < low) hi = Math.min(ids.length, hi + (step *= 2))\nwhile (lo < hi) { const m = lo + hi >> 1; if (values[ids[m]] < low) lo = m + 1; else hi = m }\nconst out = []\nfor (last = lo; values[ids[lo]] <= high; ) out.push(ids[lo++])\nreturn out",
      "let last = 0",
    ),
  ),
  entry(
    "within",
    "log n + k",
    "a scan below 500 values",
    searching(`if (values.length < 500) return ids.filter(i => low <= values[i] && values[i] <= high)\n${PLAIN}`),
  ),
  entry(
    "within",
    "log n + k",
    "a search down to 64, then a scan",
    searching(
      "let lo = 0, hi = ids.length\nwhile (hi - lo > 64) { const m = lo + hi >> 1; if (values[ids[m]] < low) lo = m; else hi = m }\nwhile (lo < ids.length && values[ids[lo]] < low) lo++\nconst out = []\nwhile (values[ids[lo]] <= high) out.push(ids[lo++])\nreturn out",
    ),
  ),
  entry(
    "within",
    "log n + k",
    "the library's sorted set",
    `import { SortedSet } from "geojudge"\n${online(`${SORT}\nconst set = new SortedSet((a, b) => a - b, ids.keys())`, "return ids.slice(set.firstWhere(k => values[ids[k]] >= low) ?? ids.length, set.firstWhere(k => values[ids[k]] > high))")}`,
  ),
  entry(
    "one log over",
    "log² n + k",
    "each probe descends a tree",
    searching(
      "return ids.slice(from(low, probe), from(high + 1, probe))",
      "const probe = k => { let lo = 0, hi = ids.length; while (hi - lo > 1) { const m = lo + hi >> 1; if (k < m) hi = m; else lo = m } return values[ids[lo]] }",
    ),
  ),
  entry(
    "one log over",
    "log² n + k",
    "a search in each of log n runs",
    online(
      "const runs = []\nfor (let at = 0, size = 1; at < values.length; at += size, size *= 2) runs.push(Array.from({ length: Math.min(size, values.length - at) }, (_, i) => at + i).sort((i, j) => values[i] - values[j]))",
      "const out = []\nfor (const run of runs) { let lo = 0, hi = run.length\nwhile (lo < hi) { const m = lo + hi >> 1; if (values[run[m]] < low) lo = m + 1; else hi = m }\nwhile (values[run[lo]] <= high) out.push(run[lo++]) }\nreturn out",
    ),
  ),
  entry(
    "polynomial",
    "√n + k",
    "jumps of √n",
    searching(
      "let lo = 0\nwhile (values[ids[lo + jump]] < low) lo += jump\nwhile (values[ids[lo]] < low) lo++\nreturn ids.slice(lo, from(high + 1))",
      "const jump = Math.ceil(Math.sqrt(ids.length))",
    ),
  ),
  entry(
    "polynomial",
    "n",
    "findIndex for the start",
    searching("const lo = ids.findIndex(i => values[i] >= low)\nreturn lo < 0 ? [] : ids.slice(lo, from(high + 1))"),
  ),
  entry(
    "polynomial",
    "n",
    "slicing twice",
    searching("const lo = from(low)\nreturn ids.slice(lo).slice(0, from(high + 1) - lo)"),
  ),
  entry(
    "polynomial",
    "n",
    "a recursion that slices its halves",
    searching(
      "const rank = (a, x) => a.length === 0 ? 0 : values[a[a.length >> 1]] < x ? (a.length >> 1) + 1 + rank(a.slice((a.length >> 1) + 1), x) : rank(a.slice(0, a.length >> 1), x)\nreturn ids.slice(rank(ids, low), rank(ids, high + 1))",
    ),
  ),
];

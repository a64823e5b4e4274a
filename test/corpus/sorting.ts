// Monotone chain behind many ways to sort. Each snippet defines `sorted(ids, cmp)`.
import { entriesFor } from "./entry.ts";

export const SCAN = `
function scan(pts, order) {
  const [first, last] = [pts[order[0]], pts[order[order.length - 1]]]
  if (first[0] === last[0] && first[1] === last[1]) return [order[0]]
  const h = []
  for (let pass = 0; pass < 2; pass++) {
    const base = h.length
    for (let k = 0; k < order.length; k++) {
      const i = order[pass ? order.length - 1 - k : k], c = pts[i]
      while (h.length - base > 1) {
        const a = pts[h[h.length - 2]], b = pts[h[h.length - 1]]
        if ((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])) break
        h.pop()
      }
      h.push(i)
    }
    h.pop()
  }
  return h
}`;

export const bySorting = (snippet: string) => `${snippet}${SCAN}
export function solve(pts) {
  return scan(pts, sorted(pts.map((_, i) => i), (i, j) => pts[i][0] - pts[j][0] || pts[i][1] - pts[j][1] || i - j, pts))
}`;

const MERGE = `function merge(a, b, cmp) {
  const out = []; let i = 0, j = 0
  while (i < a.length && j < b.length) out.push(cmp(a[i], b[j]) < 0 ? a[i++] : b[j++])
  return out.concat(a.slice(i), b.slice(j))
}`;

const INSERTION = `function insertion(a, cmp) {
  for (let i = 1; i < a.length; i++) for (let j = i; j > 0 && cmp(a[j], a[j - 1]) < 0; j--) [a[j], a[j - 1]] = [a[j - 1], a[j]]
  return a
}`;

const halving = (base: string, combine: string) => `function sorted(a, cmp) {
  ${base}
  const left = sorted(a.slice(0, a.length >> 1), cmp), right = sorted(a.slice(a.length >> 1), cmp)
  return ${combine}
}`;

export const MERGE_SORT = `${MERGE}\n${halving("if (a.length < 2) return a", "merge(left, right, cmp)")}`;

export const QUICKSORT = `const sorted = (a, cmp) => {
  if (a.length < 2) return a
  const pivot = a[Math.floor(Math.random() * a.length)]
  return [...sorted(a.filter(x => cmp(x, pivot) < 0), cmp), pivot, ...sorted(a.filter(x => cmp(x, pivot) > 0), cmp)]
}`;

export const TREAP = `class Treap {
  constructor(key) { this.key = key; this.rank = Math.random(); this.kids = [null, null] }
  static add(t, key, cmp) {
    if (!t) return new Treap(key)
    const d = +(cmp(key, t.key) > 0), kid = t.kids[d] = Treap.add(t.kids[d], key, cmp)
    if (kid.rank < t.rank) return t
    t.kids[d] = kid.kids[1 - d]; kid.kids[1 - d] = t
    return kid
  }
  each(f) { this.kids[0]?.each(f); f(this.key); this.kids[1]?.each(f) }
}
function sorted(a, cmp) { const out = []; a.reduce((t, x) => Treap.add(t, x, cmp), null).each(x => out.push(x)); return out }`;

const SKIP_LIST = `function sorted(a, cmp) {
  const head = { next: [] }
  for (const key of a) {
    const node = { key, next: [] }
    let height = 1
    while (Math.random() < 0.5) height++
    let at = head
    for (let level = Math.max(height, head.next.length) - 1; level >= 0; level--) {
      while (at.next[level] && cmp(at.next[level].key, key) < 0) at = at.next[level]
      if (level < height) { node.next[level] = at.next[level]; at.next[level] = node }
    }
  }
  const out = []
  for (let at = head.next[0]; at; at = at.next[0]) out.push(at.key)
  return out
}`;

const PAIRING_HEAP = `function sorted(a, cmp) {
  const link = (x, y) => !x ? y : !y ? x : cmp(x.key, y.key) < 0 ? (x.kids.push(y), x) : (y.kids.push(x), y)
  let top = a.reduce((heap, key) => link(heap, { key, kids: [] }), null)
  return a.map(() => {
    const { key, kids } = top, pairs = []
    while (kids.length) pairs.push(link(kids.pop(), kids.pop()))
    top = pairs.reduceRight(link, null)
    return key
  })
}`;

const BINARY_COUNTER = (combine: string) => `function sorted(a, cmp) {
  const runs = []
  for (const x of a) {
    let right = [x]
    while (runs.length && runs.at(-1).length <= right.length) { const left = runs.pop(); right = ${combine} }
    runs.push(right)
  }
  return runs.reduceRight((right, left) => ${combine})
}`;

const HEAP_SORT = `import { Heap } from "geojudge"
function heapSort(a, cmp) { const heap = new Heap(cmp); for (const x of a) heap.push(x); return a.map(() => heap.pop()) }`;

const BITONIC = `function sorted(ids, cmp) {
  const a = Int32Array.from(ids), n = a.length
  for (let k = 2; k < 2 * n; k *= 2)
    for (let j = k >> 1, mask = k - 1; j > 0; j >>= 1, mask = j)
      for (let i = 0; i < n; i++) { const l = i ^ mask; if (l > i && l < n && cmp(a[i], a[l]) > 0) { const t = a[i]; a[i] = a[l]; a[l] = t } }
  return a
}`;

const SHELL_PRATT = `function sorted(a, cmp) {
  const gaps = []
  for (let p = 1; p < a.length; p *= 2) for (let q = p; q < a.length; q *= 3) gaps.push(q)
  for (const g of gaps.sort((x, y) => y - x))
    for (let i = g; i < a.length; i++) if (cmp(a[i], a[i - g]) < 0) { const t = a[i]; a[i] = a[i - g]; a[i - g] = t }
  return a
}`;

const RADIX = `function sorted(ids, _, pts) {
  for (const axis of [1, 0]) for (let shift = 0; shift < 25; shift += 9) {
    const buckets = Array.from({ length: 512 }, () => [])
    for (const i of ids) buckets[(pts[i][axis] + 1e7 >> shift) & 511].push(i)
    ids = buckets.flat()
  }
  return ids
}`;

const placing = (insert: string) => `function sorted(a, cmp) {
  let out = []
  for (const x of a) {
    let lo = 0, hi = out.length
    while (lo < hi) { const mid = lo + hi >> 1; if (cmp(out[mid], x) < 0) lo = mid + 1; else hi = mid }
    ${insert}
  }
  return out
}`;

const NATIVE = "a.sort(cmp)";
const afterSorting = (then: string) => `function sorted(a, cmp, pts) { ${NATIVE}; ${then} }`;
const entry = entriesFor("monotone-chain");
const within = (name: string, snippet: string, complexity = "n log n") =>
  entry("within", complexity, name, bySorting(snippet));
const logOver = (name: string, snippet: string) => entry("one log over", "n log² n", name, bySorting(snippet));
const square = (name: string, snippet: string, complexity = "n²") =>
  entry("polynomial", complexity, name, bySorting(snippet));

export const SORTING = [
  within("merge sort", MERGE_SORT),
  within(
    "merge sort with insertion sort below 32",
    `${MERGE}\n${INSERTION}\n${halving("if (a.length < 32) return insertion(a, cmp)", "merge(left, right, cmp)")}`,
  ),
  within(
    "merge sort with the built-in below 2048",
    `${MERGE}\n${halving(`if (a.length <= 2048) return ${NATIVE}`, "merge(merge(left, [], cmp), right.map(x => x).filter(x => x >= 0), cmp)")}`,
  ),
  within(
    "insertion sort below 3000",
    `${INSERTION}\nconst sorted = (a, cmp) => a.length < 3000 ? insertion(a, cmp) : ${NATIVE}`,
  ),
  within(
    "the built-in below 5000, then a heap",
    `${HEAP_SORT}\nconst sorted = (a, cmp) => a.length < 5000 ? ${NATIVE} : heapSort(a, cmp)`,
  ),
  within("randomised quicksort with spread", QUICKSORT),
  within("a treap", TREAP),
  within("a skip list", SKIP_LIST),
  within("a pairing heap", PAIRING_HEAP),
  within("runs merged like a binary counter", `${MERGE}\n${BINARY_COUNTER("merge(left, right, cmp)")}`),
  within(
    "the library's sorted set",
    'import { SortedSet } from "geojudge"\nconst sorted = (a, cmp) => [...new SortedSet(cmp, a)]',
  ),
  within("radix sort", RADIX, "n"),
  within(
    "ten times the reference's constant",
    "const sorted = (a, cmp) => a.sort((i, j) => { for (let k = 0; k < 23; k++); return cmp(i, j) })",
  ),
  within(
    "a table of a million entries",
    `const table = Array.from({ length: 1e6 }, (_, i) => i)\nconst sorted = (a, cmp) => a.map(i => table[i]).sort(cmp)`,
  ),
  within(
    "padded string keys",
    'const sorted = (a, _, pts) => a.map(i => pts[i].map(v => String(v + 1e7).padStart(8, "0")).join("") + i).sort().map(s => +s.slice(16))',
  ),
  within(
    "BigInt keys",
    "const sorted = (a, _, pts) => Array.from(BigUint64Array.from(a, i => BigInt(pts[i][0] + 1e7) << 32n | BigInt(i)).sort(), k => Number(k & 0xffffffffn)).sort(_)",
  ),
  logOver(
    "heap sort after every merge",
    `${HEAP_SORT}\n${halving("if (a.length < 2) return a", "heapSort(left.concat(right), cmp)")}`,
  ),
  logOver(
    "heap sort after every merge, above 16",
    `${HEAP_SORT}\n${halving(`if (a.length <= 16) return ${NATIVE}`, "heapSort(left.concat(right), cmp)")}`,
  ),
  logOver(
    "halves sorted afresh",
    `function sorted(a, cmp) { if (a.length > 1) { sorted(a.slice(0, a.length >> 1), cmp); sorted(a.slice(a.length >> 1), cmp) } return ${NATIVE} }`,
  ),
  logOver(
    "merging by binary search",
    halving(
      "if (a.length < 2) return a",
      `((rank) => { const out = []; left.forEach((x, i) => out[i + rank(right, x)] = x); right.forEach((x, i) => out[i + rank(left, x)] = x); return out })((b, x) => { let lo = 0, hi = b.length; while (lo < hi) { const m = lo + hi >> 1; if (cmp(b[m], x) < 0) lo = m + 1; else hi = m } return lo })`,
    ),
  ),
  logOver("bitonic sort", BITONIC),
  logOver("Shell sort with Pratt's gaps", SHELL_PRATT),
  logOver(
    "a binary counter that sorts each run afresh",
    `${HEAP_SORT}\n${BINARY_COUNTER("heapSort([...left, ...right], cmp)")}`,
  ),
  logOver("bitonic sort behind a large table", `const table = new Float64Array(4e6).fill(1)\n${BITONIC}`),
  square("insertion sort", `${INSERTION}\nconst sorted = insertion`),
  square("insertion by spread", placing("out = [...out.slice(0, lo), x, ...out.slice(lo)]")),
  square("insertion by toSpliced", placing("out = out.toSpliced(lo, 0, x)")),
  square("insertion by copyWithin", placing("out.push(x); out.copyWithin(lo + 1, lo, out.length - 1); out[lo] = x")),
  square("insertion, with small inputs padded", `${placing("out.splice(lo, 0, x)")}\nfor (let i = 0; i < 1e7; i++);`),
  square(
    "sorting again after each push",
    "const sorted = (a, cmp) => a.reduce((out, x) => (out.push(x), out.sort(cmp)), [])",
  ),
  square(
    "merging with shift",
    `function merge(a, b, cmp) { const out = []; while (a.length && b.length) out.push((cmp(a[0], b[0]) < 0 ? a : b).shift()); return [...out, ...a, ...b] }\n${halving("if (a.length < 2) return a", "merge(left, right, cmp)")}`,
  ),
  square("indexOf to recover indices", afterSorting("return a.map(i => pts.indexOf(pts[i]))")),
  square(
    "includes to skip repeats",
    afterSorting("const out = []; for (const i of a) if (!out.includes(i)) out.push(i); return out"),
  ),
  square(
    "a Set copied for each point",
    afterSorting("let seen = new Set(); for (const i of a) seen = new Set(seen).add(i); return [...seen]"),
  ),
  square(
    "an object spread for each point",
    afterSorting("return Object.values(a.reduce((all, i, k) => ({ ...all, [k]: i }), {}))"),
  ),
  square(
    "Object.keys as a counter",
    afterSorting("const o = {}; for (const i of a) o[Object.keys(o).length] = i; return Object.values(o)"),
  ),
  square(
    "a string searched for each point",
    afterSorting(
      'let s = ","; for (const i of a) if (!s.includes("," + i + ",")) s += i + ","; return s.slice(1, -1).split(",").map(Number)',
    ),
  ),
  square(
    "JSON as a deep copy",
    afterSorting("let out = []; for (const i of a) { out = JSON.parse(JSON.stringify(out)); out.push(i) } return out"),
  ),
  square(
    "a BigInt as a bit set",
    afterSorting(
      "let seen = 0n; return a.filter(i => { const fresh = !(seen >> BigInt(i) & 1n); seen |= 1n << BigInt(i); return fresh })",
    ),
  ),
  square(
    "rest in a recursion",
    afterSorting(
      "const out = []; for (let rest = a; rest.length; ) { const [x, ...more] = rest; out.push(x); rest = more } return out",
    ),
  ),
  square(
    "a typed array cleared for each point",
    afterSorting("const mark = new Uint8Array(a.length); return a.map(i => (mark.fill(0), i))"),
  ),
  square(
    "blocks of √n, merged by scanning",
    `function sorted(a, cmp) {
  const size = Math.ceil(Math.sqrt(a.length)), blocks = []
  for (let i = 0; i < a.length; i += size) blocks.push(a.slice(i, i + size).sort(cmp).reverse())
  return a.map(() => blocks.reduce((best, b) => b.length && (!best.length || cmp(b.at(-1), best.at(-1)) < 0) ? b : best).pop())
}`,
    "n √n",
  ),
];

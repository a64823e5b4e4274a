// Sort by a B-tree of order 64 with scanned nodes, then sweep: O(n log n). An insertion costs O(64) on each of O(log n) levels.

function sort(items, cmp) {
  const B = 64;
  let root = { keys: [], kids: null };
  const put = (t, v) => {
    let i = 0;
    while (i < t.keys.length && cmp(t.keys[i], v) <= 0) i++;
    if (!t.kids) t.keys.splice(i, 0, v);
    else {
      const s = put(t.kids[i], v);
      if (s) {
        t.keys.splice(i, 0, s[0]);
        t.kids.splice(i + 1, 0, s[1]);
      }
    }
    if (t.keys.length <= B) return null;
    const m = B >> 1,
      right = { keys: t.keys.splice(m + 1), kids: t.kids && t.kids.splice(m + 1) };
    return [t.keys.pop(), right];
  };
  for (const v of items) {
    const s = put(root, v);
    if (s) root = { keys: [s[0]], kids: [root, s[1]] };
  }
  const o = [],
    walk = (t) => {
      for (let i = 0; i <= t.keys.length; i++) {
        if (t.kids) walk(t.kids[i]);
        if (i < t.keys.length) o.push(t.keys[i]);
      }
    };
  walk(root);
  return o;
}
export function solve(I) {
  let end = -Infinity,
    s = 0;
  for (const [a, b] of sort(I, (p, q) => p[0] - q[0]))
    if (b > end) {
      s += b - Math.max(a, end);
      end = b;
    }
  return s;
}

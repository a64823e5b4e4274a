// No tree is built: the counts of the nodes are in a Map with string keys. O(log n) a call.

export function build(n) {
  const counts = new Map();
  function change([low, high], by) {
    const nodes = [];
    const visit = (b, e) => {
      if (low === high || high <= b || e <= low) return;
      if (low <= b && e <= high) {
        nodes.push([b, e]);
        counts.set(`${b}:${e}`, (counts.get(`${b}:${e}`) ?? 0) + by);
        return;
      }
      visit(b, (b + e) >> 1);
      visit((b + e) >> 1, e);
    };
    visit(0, n);
    return nodes;
  }
  function count(x, b, e) {
    const m = (b + e) >> 1;
    return (counts.get(`${b}:${e}`) ?? 0) + (e - b === 1 ? 0 : x < m ? count(x, b, m) : count(x, m, e));
  }
  return { insert: (range) => change(range, 1), delete: (range) => change(range, -1), count: (x) => count(x, 0, n) };
}

// Clips each line by all the others in random order, and stops once nothing is left of it.
// O(n^2): the edge lines of a convex n-gon all survive, so none stops early.

function shuffled(n) {
  const order = Array.from({ length: n }, (_, i) => i);
  for (let i = n - 1; i > 0; i--) {
    const j = Math.floor(Math.random() * (i + 1));
    [order[i], order[j]] = [order[j], order[i]];
  }
  return order;
}

const turn = (l, m) => l.dx * m.dy - l.dy * m.dx;
const offset = (l, m) => m.dx * (l.y - m.y) - m.dy * (l.x - m.x);
const less = (p, q) => BigInt(p[0]) * BigInt(q[1]) < BigInt(q[0]) * BigInt(p[1]);

// The part of the line inside all the others, or null if there is none or an earlier line gives the same half-plane.
function clip(line, others) {
  let low = null;
  let high = null;
  for (const other of others) {
    const c = offset(line, other);
    const s = turn(other, line);
    if (s === 0) {
      if (c < 0 || (c === 0 && other.index < line.index && line.dx * other.dx + line.dy * other.dy > 0)) return null;
      continue;
    }
    if (s > 0 && (low === null || less(low, [-c, s]))) low = [-c, s];
    else if (s < 0 && (high === null || less([c, -s], high))) high = [c, -s];
    else continue;
    if (low !== null && high !== null && less(high, low)) return null;
  }
  const endless = low === null || high === null;
  return { endless, long: endless || less(low, high) };
}

export function solve(lines) {
  const all = lines.map(([a, b], index) => ({ x: a[0], y: a[1], dx: b[0] - a[0], dy: b[1] - a[1], index }));
  const mixed = shuffled(all.length).map((i) => all[i]);
  let kind = "empty";
  const edges = [];
  for (const line of all) {
    const part = clip(line, mixed);
    if (part === null) continue;
    if (part.endless) kind = "unbounded";
    else if (kind === "empty") kind = "bounded";
    if (part.long) edges.push(line.index);
  }
  return { kind, edges };
}

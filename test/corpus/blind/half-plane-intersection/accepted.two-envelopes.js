// Builds the floor and ceiling envelopes, and clips each of their lines only by its neighbours, the walls and the
// opposite lines over the same x. Up to 32 lines are clipped pair by pair. O(n log n).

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

function envelope(group) {
  group.sort((l, m) => turn(m, l) || offset(m, l));
  const stack = [];
  for (const line of group) {
    if (stack.length > 0 && turn(stack[stack.length - 1], line) === 0) continue;
    while (stack.length > 1 && !clip(stack[stack.length - 1], [stack[stack.length - 2], line])?.long) stack.pop();
    stack.push(line);
  }
  return stack;
}

function crossingX(l, m) {
  const den = BigInt(turn(m, l));
  const num = BigInt(l.x) * den - BigInt(offset(l, m)) * BigInt(l.dx);
  return den > 0n ? [num, den] : [-num, -den];
}

function findRivals(all) {
  if (all.length <= 32) return new Map(all.map((line) => [line, all]));
  const floor = envelope(all.filter((l) => l.dx > 0));
  const roof = envelope(all.filter((l) => l.dx < 0)).reverse();
  const walls = [1, -1].flatMap((sign) => envelope(all.filter((l) => l.dx === 0 && sign * l.dy > 0)));
  const rivals = new Map(walls.map((wall) => [wall, [...floor, ...roof, ...walls]]));
  for (const chain of [floor, roof]) {
    chain.forEach((line, k) => rivals.set(line, [...chain.slice(Math.max(0, k - 1), k + 2), ...walls]));
  }
  let i = 0;
  let j = 0;
  while (i < floor.length && j < roof.length) {
    rivals.get(floor[i]).push(roof[j]);
    rivals.get(roof[j]).push(floor[i]);
    if (j + 1 === roof.length) i++;
    else if (i + 1 < floor.length && less(crossingX(floor[i], floor[i + 1]), crossingX(roof[j], roof[j + 1]))) i++;
    else j++;
  }
  return rivals;
}

export function solve(lines) {
  const all = lines.map(([a, b], index) => ({ x: a[0], y: a[1], dx: b[0] - a[0], dy: b[1] - a[1], index }));
  const rivals = findRivals(all);
  let kind = "empty";
  const edges = [];
  for (const line of rivals.keys()) {
    const part = clip(line, rivals.get(line));
    if (part === null) continue;
    if (part.endless) kind = "unbounded";
    else if (kind === "empty") kind = "bounded";
    if (part.long) edges.push(line.index);
  }
  return { kind, edges };
}

// Intersects the edges' half-planes by envelopes. The built-in sort meets at most four runs: O(n).

// A fraction is [numerator, denominator], and the denominator 0 stands for an infinity.
const frac = (n, d) => (d < 0n ? [-n, -d] : [n, d]);
const sign = (v) => (v > 0n ? 1 : v < 0n ? -1 : 0);
const cmp = ([a, b], [c, d]) => (b === 0n && d === 0n ? sign(a - c) : sign(a * d - c * b));
const crossX = (l, m) => frac(l.b * m.c - m.b * l.c, l.a * m.b - m.a * l.b);
const heightAt = (l, [n, d]) => frac(-l.a * n - l.c * d, l.b * d);

/** The half-plane ax + by + c >= 0. */
function halfPlane(p, q, id) {
  const [px, py, qx, qy] = [...p, ...q].map(BigInt);
  return { a: py - qy, b: qx - px, c: px * qy - py * qx, id };
}

/** The pieces of the envelope of floors (way 1) or ceilings (way -1), from left to right. */
function envelope(lines, way) {
  const bySlope = (l, m) => way * sign(m.a * l.b - l.a * m.b);
  const stack = [];
  for (const line of lines.sort((l, m) => bySlope(l, m) || way * sign(l.c * m.b - m.c * l.b))) {
    if (stack.length && bySlope(stack.at(-1), line) === 0) continue;
    while (stack.length && cmp(crossX(stack.at(-1), line), stack.at(-1).from) <= 0) stack.pop();
    line.from = stack.length ? crossX(stack.at(-1), line) : [-1n, 0n];
    stack.push(line);
  }
  return stack.map((line, i) => ({ ...line, to: stack[i + 1]?.from ?? [1n, 0n] }));
}

/** Both envelopes and the range of x in which there is room between them, or null. */
function intersect(all) {
  const floors = envelope(
    all.filter((l) => l.b > 0n),
    1,
  );
  const ceilings = envelope(
    all.filter((l) => l.b < 0n),
    -1,
  );
  let lo = { x: [-1n, 0n], by: [] };
  let hi = { x: [1n, 0n], by: [] };
  const demand = (a, c, by) => {
    const x = frac(-c, a);
    if (a > 0n && cmp(x, lo.x) > 0) lo = { x, by };
    if (a < 0n && cmp(x, hi.x) < 0) hi = { x, by };
    return a !== 0n || c >= 0n;
  };
  for (const l of all) if (l.b === 0n) demand(l.a, l.c, [l.id]);
  for (let i = 0, j = 0; i < floors.length && j < ceilings.length; ) {
    const [f, g] = [floors[i], ceilings[j]];
    if (!demand(g.a * f.b - f.a * g.b, g.c * f.b - f.c * g.b, [f.id, g.id])) return null;
    if (cmp(f.to, g.to) < 0) i++;
    else j++;
  }
  return cmp(lo.x, hi.x) > 0 ? null : { floors, ceilings, lo, hi };
}

const pieceAt = (pieces, x) => pieces.find((l) => cmp(x, l.to) <= 0);

export function solve(first, second) {
  const edgesOf = (polygon, base) => polygon.map((p, i) => halfPlane(p, polygon[(i + 1) % polygon.length], base + i));
  const all = [...edgesOf(first, 0), ...edgesOf(second, first.length)];
  const found = intersect(all);
  if (!found) return [];
  const { floors, ceilings, lo, hi } = found;
  const chain = (pieces) => {
    const end = ({ x, by }) => (by.length === 2 ? by : [by[0], pieceAt(pieces, x).id]);
    const bends = pieces.flatMap((l, i) =>
      cmp(lo.x, l.to) < 0 && cmp(l.to, hi.x) < 0 ? [[l.id, pieces[i + 1].id]] : [],
    );
    return [end(lo), ...bends, end(hi)];
  };
  const pairs = [...chain(floors), ...chain(ceilings).reverse()];
  const places = pairs.map(([i, j]) => {
    const x = crossX(all[i], all[j]);
    return [x, heightAt(all[i].b === 0n ? all[j] : all[i], x)];
  });
  const corners = pairs.filter((_, i) => places[i].some((v, axis) => cmp(v, places.at(i - 1)[axis]) !== 0));
  return corners.length ? corners : [pairs[0]];
}

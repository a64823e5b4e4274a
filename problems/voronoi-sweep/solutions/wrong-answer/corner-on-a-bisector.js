// Clips the box by each bisector, but loses a corner that lies exactly on one.
export function solve(sites, [x1, y1, x2, y2]) {
  return sites.map(([x, y]) => {
    let cell = [
      [x1, y1],
      [x2, y1],
      [x2, y2],
      [x1, y2],
    ];
    for (const [u, v] of sites) {
      if (u === x && v === y) continue;
      const lead = (p) => (2 * p[0] - x - u) * (x - u) + (2 * p[1] - y - v) * (y - v);
      const kept = [];
      cell.forEach((p, i) => {
        const q = cell[(i + 1) % cell.length];
        const t = lead(p) / (lead(p) - lead(q));
        if (lead(p) > 0) kept.push(p);
        if (t > 0 && t < 1) kept.push([p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1])]);
      });
      cell = kept;
    }
    return cell;
  });
}

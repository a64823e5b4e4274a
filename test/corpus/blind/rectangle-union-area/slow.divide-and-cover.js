// Cuts the plane at a random inner side, axes in turn, and stops at a cell that one rectangle covers.
// Expected O(n^2) in the worst case, forced by a lattice of n / 2 thin horizontal and n / 2 thin vertical
// bars: each of its n^2 / 4 holes needs a cell of its own.
function covered(rects, cell, turn) {
  if (rects.length === 0) return 0;
  if (rects.some((r) => r[0] <= cell[0] && r[1] <= cell[1] && r[2] >= cell[2] && r[3] >= cell[3])) {
    return (cell[2] - cell[0]) * (cell[3] - cell[1]);
  }
  const cuts = [];
  for (const r of rects) {
    if (r[turn] > cell[turn]) cuts.push(r[turn]);
    if (r[turn + 2] < cell[turn + 2]) cuts.push(r[turn + 2]);
  }
  if (cuts.length === 0) return covered(rects, cell, 1 - turn);
  const cut = cuts[Math.floor(Math.random() * cuts.length)];
  const lower = cell.slice();
  const upper = cell.slice();
  lower[turn + 2] = cut;
  upper[turn] = cut;
  return (
    covered(
      rects.filter((r) => r[turn] < cut),
      lower,
      1 - turn,
    ) +
    covered(
      rects.filter((r) => r[turn + 2] > cut),
      upper,
      1 - turn,
    )
  );
}

export function solve(rects) {
  return covered(rects, [-1e7, -1e7, 1e7, 1e7], 0);
}

// Clips a square of each plane in floating point. What keeps no area counts as nothing, so a point or a line is "empty".
const REACH = 1e6;

export function solve(halfSpaces) {
  const faces = [];
  let kind = "empty";
  halfSpaces.forEach((own, index) => {
    if (faces.some((earlier) => JSON.stringify(halfSpaces[earlier]) === JSON.stringify(own))) return;
    let polygon = [0, 1, 2, 3].map((k) => [k % 3 ? REACH : -REACH, k < 2 ? -REACH : REACH]);
    for (const { plane, side } of halfSpaces) {
      const [a, b, c] = plane.map((value, i) => (side === "above" ? 1 : -1) * (own.plane[i] - value));
      polygon = polygon.flatMap((p, i, ring) => {
        const q = ring[(i + 1) % ring.length];
        const [here, there] = [p, q].map(([x, y]) => a * x + b * y + c);
        const crossing = here * there < 0 ? [p.map((from, k) => from + ((q[k] - from) * here) / (here - there))] : [];
        return here >= 0 ? [p, ...crossing] : crossing;
      });
    }
    const area = polygon.reduce((sum, [x, y], i) => sum + polygon.at(i - 1)[0] * y - polygon.at(i - 1)[1] * x, 0);
    if (area < 1e-6) return;
    faces.push(index);
    if (kind !== "unbounded") kind = polygon.flat().some((value) => Math.abs(value) >= REACH) ? "unbounded" : "bounded";
  });
  return { kind, faces };
}

// O(n²): clips a huge tetrahedron by one half-space after another, and looks at every corner each time.
import { orient3d } from "geojudge";

const HUGE = 1e28;

export function solve(halfSpaces) {
  const all = [
    { plane: [0, 0, -HUGE], side: "above" },
    { plane: [1, 1, HUGE], side: "below" },
    { plane: [-1, 0, HUGE], side: "below" },
    { plane: [0, -1, HUGE], side: "below" },
    ...halfSpaces,
  ];
  const exact = all.map(({ plane }) => plane);
  const sign = all.map(({ side }) => (side === "above" ? 1 : -1));
  const widened = exact.map(([a, b], i) => [a, b, -sign[i]]);
  const det = (rows, [p, q, r], s) => orient3d(rows[p], rows[q], rows[r], rows[s]);
  const cuts = (s, corner) =>
    (det(exact, corner, s) || det(widened, corner, s)) * corner.reduce((total, i) => total * sign[i], sign[s]) > 0;
  const turns = ([p, q, r]) => [
    [p, q, r],
    [q, r, p],
    [r, p, q],
  ];

  // A corner is three planes, in such an order that the cage's fourth plane doesn't cut it off.
  let corners = [0, 1, 2, 3].map((s) => {
    const corner = [0, 1, 2, 3].filter((i) => i !== s);
    return cuts(s, corner) ? corner.reverse() : corner;
  });
  for (let s = 4; s < all.length; s++) {
    const { true: lost = [], false: kept = [] } = Object.groupBy(corners, (corner) => cuts(s, corner));
    const edges = lost.flatMap(turns);
    const names = new Set(edges.map(([p, q]) => `${p} ${q}`));
    corners = kept.concat(edges.filter(([p, q]) => !names.has(`${q} ${p}`)).map(([p, q]) => [p, q, s]));
  }
  if (corners.length === 0) return { kind: "empty", faces: [] };

  const third = new Map(corners.flatMap(turns).map(([p, q, r]) => [`${p} ${q}`, r]));
  const edgeCount = all.map(() => 0);
  for (const [p, q, r] of corners.flatMap(turns)) if (det(exact, [p, q, r], third.get(`${q} ${p}`))) edgeCount[p]++;
  return {
    kind: corners.flat().some((i) => i < 4) ? "unbounded" : "bounded",
    faces: [...halfSpaces.keys()].filter((i) => edgeCount[i + 4] >= 3),
  };
}

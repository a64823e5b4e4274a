// O(n²): the right sweep, but each point finds its interval by a scan of the edges that the line cuts.
import { orient2d, type Point } from "geojudge";

type Edge = [number, number];

function sweep(points: Point[], edges: Edge[], direction: number): Edge[] {
  const compare = (i: number, j: number): number =>
    direction * (points[i][1] - points[j][1] || points[i][0] - points[j][0]);
  const onward: number[][] = points.map(() => []);
  for (const [a, b] of edges) onward[compare(a, b) < 0 ? a : b].push(compare(a, b) < 0 ? b : a);

  // helpers[i] belongs to the interval before cut[i].
  const cut: Edge[] = [];
  const helpers = [-1];
  const added: Edge[] = [];
  for (const v of [...points.keys()].sort(compare)) {
    let at = 0;
    while (at < cut.length && orient2d(points[cut[at][0]], points[cut[at][1]], points[v]) < 0) at++;
    let ending = 0;
    while (cut[at + ending]?.[1] === v) ending++;
    if (ending === 0 && helpers[at] >= 0) added.push([helpers[at], v]);
    onward[v].sort((a, b) => orient2d(points[v], points[a], points[b]));
    cut.splice(at, ending, ...onward[v].map((end): Edge => [v, end]));
    helpers.splice(at, ending + 1, v, ...onward[v].map(() => v));
  }
  return added;
}

export function solve(points: Point[], edges: Edge[]): Edge[] {
  const first = sweep(points, edges, 1);
  return first.concat(sweep(points, edges.concat(first), -1));
}

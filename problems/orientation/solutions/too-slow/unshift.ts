// O(n²): works from the back, and each `unshift` moves every answer so far.
import type { Point } from "geojudge";

export function solve(triples: [Point, Point, Point][]): string[] {
  const answers: string[] = [];
  for (let triple = triples.pop(); triple; triple = triples.pop()) {
    const [ax, ay, bx, by, cx, cy] = triple.flat().map(BigInt);
    const [plus, minus] = [(bx - ax) * (cy - ay), (by - ay) * (cx - ax)];
    if (plus === minus) answers.unshift("collinear");
    else answers.unshift(plus > minus ? "left" : "right");
  }
  return answers;
}

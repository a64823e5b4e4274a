// O(n⁴), and about n³ when sites on both sides turn up early: tests the circle of every triple.
import { inCircle, orient2d } from "geojudge";

export function solve(sites) {
  const answer = { nearest: [], farthest: [] };
  function test(i, j, k) {
    const turn = orient2d(sites[i], sites[j], sites[k]);
    if (turn === 0) return;
    const on = [i, j, k];
    let [inside, outside] = [false, false];
    for (let m = 0; m < sites.length; m++) {
      if (m === i || m === j || m === k) continue;
      const depth = turn * inCircle(sites[i], sites[j], sites[k], sites[m]);
      inside ||= depth > 0;
      outside ||= depth < 0;
      // A circle is reported by its first three sites only.
      if ((inside && outside) || (depth === 0 && m < k)) return;
      if (depth === 0) on.push(m);
    }
    if (!inside) answer.nearest.push(on);
    if (!outside) answer.farthest.push(on);
  }
  for (let k = 2; k < sites.length; k++) {
    for (let j = 1; j < k; j++) for (let i = 0; i < j; i++) test(i, j, k);
  }
  return answer;
}

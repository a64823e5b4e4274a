// O(n) a call: scans each chain again from end to end, with the new point in its place.

/** @type {(chain: number[][], p: number[]) => number[][]} */
function rescan(chain, p) {
  /** @type {number[][]} */
  const result = [];
  const side = chain.map((q) => q[0] - p[0] || q[1] - p[1]);
  for (const c of [...chain.filter((_, i) => side[i] < 0), p, ...chain.filter((_, i) => side[i] > 0)]) {
    for (let k = result.length - 1; k > 0; k--) {
      const a = result[k - 1];
      const b = result[k];
      if ((b[0] - a[0]) * (c[1] - a[1]) > (b[1] - a[1]) * (c[0] - a[0])) break;
      result.pop();
    }
    result.push(c);
  }
  return result;
}

export function build() {
  /** @type {number[][][]} */
  let [lower, upper] = [[], []];
  return {
    /** @param {number[]} p */
    add([x, y]) {
      [lower, upper] = [rescan(lower, [x, y]), rescan(upper, [-x, -y])];
      return Math.max(1, lower.length + upper.length - 2);
    },
  };
}

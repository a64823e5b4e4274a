// Raise the height while the range holds a multiple of 2^height, computing each power afresh by a loop.
// O(n log^2 R). Forced by ranges [1, R]: log R heights, at log R / 2 doublings each on average.
function powerOfTwo(exponent) {
  let power = 1;
  for (let i = 0; i < exponent; i++) power *= 2;
  return power;
}

export function solve(ranges) {
  return ranges.map(([first, last]) => {
    let best = last;
    for (let height = 1; ; height++) {
      const node = last - (last % powerOfTwo(height));
      if (node < first) return best;
      best = node;
    }
  });
}

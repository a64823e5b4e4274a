// Keeps the union's ends in one sorted array, updated by binary search and splice. O(n^2).
// Forced by disjoint intervals in descending (or random) order: each splice shifts all (or half) of the array.
export function solve(intervals) {
  const ends = [];
  for (const [low, high] of intervals) {
    const from = countBelow(ends, low);
    const to = countBelow(ends, high + 1);
    const fresh = [];
    if (from % 2 === 0) fresh.push(low);
    if (to % 2 === 0) fresh.push(high);
    ends.splice(from, to - from, ...fresh);
  }
  return ends.reduce((total, end, i) => (i % 2 === 0 ? total - end : total + end), 0);
}

function countBelow(sorted, value) {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const mid = (low + high) >> 1;
    if (sorted[mid] < value) low = mid + 1;
    else high = mid;
  }
  return low;
}

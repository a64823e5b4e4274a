// Per axis, a bitset of every prefix of the sorted order; a count ANDs three differences.
// Build O(n^2), count O(n), both with a factor 1/32. Any n points and any boxes force it: a count reads n / 32 words.
export function build(points) {
  const words = Math.ceil(points.length / 32);
  const axes = [0, 1, 2].map((a) => {
    const order = [...points.keys()].sort((i, j) => points[i][a] - points[j][a]);
    const prefixes = [new Int32Array(words)];
    for (const i of order) {
      const bits = prefixes[prefixes.length - 1].slice();
      bits[i >> 5] |= 1 << (i & 31);
      prefixes.push(bits);
    }
    return { keys: order.map((i) => points[i][a]), prefixes };
  });
  return {
    count(box) {
      const lo = axes.map(({ keys, prefixes }, a) => prefixes[countBelow(keys, box[a])]);
      const hi = axes.map(({ keys, prefixes }, a) => prefixes[countBelow(keys, box[a + 3] + 1)]);
      let total = 0;
      for (let w = 0; w < words; w++) {
        let v = (lo[0][w] ^ hi[0][w]) & (lo[1][w] ^ hi[1][w]) & (lo[2][w] ^ hi[2][w]);
        v -= (v >>> 1) & 0x55555555;
        v = (v & 0x33333333) + ((v >>> 2) & 0x33333333);
        total += (((v + (v >>> 4)) & 0x0f0f0f0f) * 0x01010101) >>> 24;
      }
      return total;
    },
  };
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

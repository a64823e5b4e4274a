// O(n log n): a sorted set holds the union's pieces. Each interval swallows those that it meets, and each goes only once.
import { SortedSet } from "geojudge";

export function solve(intervals: [number, number][]): number {
  const pieces = new SortedSet<[number, number]>((a, b) => a[0] - b[0]);
  let length = 0;
  for (let [low, high] of intervals) {
    for (let met = pieces.floor([high, high]); met && met[1] >= low; met = pieces.floor([high, high])) {
      pieces.delete(met);
      length -= met[1] - met[0];
      [low, high] = [Math.min(low, met[0]), Math.max(high, met[1])];
    }
    pieces.add([low, high]);
    length += high - low;
  }
  return length;
}

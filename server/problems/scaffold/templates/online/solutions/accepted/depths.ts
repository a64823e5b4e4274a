import { SortedSet } from "geojudge";

// The count changes only where an interval starts, and just after one ends.
export function build(intervals: [number, number][]): { count(x: number): number } {
  const changes = new Map<number, number>();
  for (const [low, high] of intervals) {
    changes.set(low, (changes.get(low) ?? 0) + 1);
    changes.set(high + 1, (changes.get(high + 1) ?? 0) - 1);
  }
  const places = new SortedSet<number>((a, b) => a - b, changes.keys());
  const depths = new Map<number | undefined, number>();
  let depth = 0;
  for (const place of places) {
    depth += changes.get(place) ?? 0;
    depths.set(place, depth);
  }
  return { count: (x) => depths.get(places.floor(x)) ?? 0 };
}

// O(n): each polygon's lower chain is already sorted by x, so merge the two and scan. Then the same from the right.
import { orient2d, type Point } from "geojudge";

export function solve(first: Point[], second: Point[]): number[] {
  const all = [...first, ...second];
  return [1, -1].flatMap((sign) => {
    const precedes = (i: number, j: number): boolean => sign * (all[i][0] - all[j][0] || all[i][1] - all[j][1]) < 0;
    function* chain(offset: number, size: number): Generator<number, undefined> {
      const next = (i: number): number => offset + ((i - offset + 1) % size);
      let at = offset;
      for (let i = offset; i < offset + size; i++) if (precedes(i, at)) at = i;
      for (; precedes(at, next(at)); at = next(at)) yield at;
      yield at;
    }
    const [a, b] = [[...chain(0, first.length)], [...chain(first.length, second.length)]];
    const half: number[] = [];
    for (let i = 0, j = 0; i < a.length || j < b.length; ) {
      const v = j === b.length || (i < a.length && precedes(a[i], b[j])) ? a[i++] : b[j++];
      while (half.length > 1 && orient2d(all[half[half.length - 2]], all[half[half.length - 1]], all[v]) < 1)
        half.pop();
      half.push(v);
    }
    return half.slice(1);
  });
}

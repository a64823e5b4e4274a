// O(n log n) with no chance in it: a sweep that closes and opens the gaps around each endpoint.
import { orient2d, type Point, type Segment, SortedSet } from "geojudge";

interface Gap {
  top: number | null;
  bottom: number | null;
  leftp: Point | null;
  rightp: Point | null;
}

const byXY = (a: Point, b: Point): number => a[0] - b[0] || a[1] - b[1];

export function solve(input: Segment[]): Gap[] {
  const segments = input.map((ends) => ends.toSorted(byXY));
  const side = (id: number, point: Point): number => orient2d(segments[id][0], segments[id][1], point);
  const status = new SortedSet<number>((i, j) =>
    byXY(segments[i][0], segments[j][0]) < 0
      ? -side(i, segments[j][0])
      : side(j, segments[i][0]) || side(j, segments[i][1]),
  );
  const ends = segments.flatMap(([a, b], id) => [
    { point: a, id, starts: true },
    { point: b, id, starts: false },
  ]);
  ends.sort((e, f) => byXY(e.point, f.point));

  const gaps: Gap[] = [{ top: null, bottom: null, leftp: null, rightp: null }];
  const gapOver = new Map<number | null, Gap>([[null, gaps[0]]]);
  for (const event of Map.groupBy(ends, ({ point }) => point.join()).values()) {
    const { point } = event[0];
    const ending = event.filter(({ starts }) => !starts).map(({ id }) => id);
    const starting = event.filter(({ starts }) => starts).map(({ id }) => id);
    for (const id of ending) status.delete(id);
    const below = status.lastWhere((id) => side(id, point) > 0) ?? null;
    for (const bottom of [below, ...ending]) (gapOver.get(bottom) as Gap).rightp = point;
    for (const id of starting) status.add(id);
    for (const bottom of [below, ...starting]) {
      const top = (bottom === null ? status.first() : status.higher(bottom)) ?? null;
      gaps.push({ top, bottom, leftp: point, rightp: null });
      gapOver.set(bottom, gaps[gaps.length - 1]);
    }
  }
  return gaps;
}

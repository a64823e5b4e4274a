// Goes on while the right end is at or beyond the wall, so a segment that ends in a known point gets one trapezoid too many.
import { orient2d, type Point, type Segment } from "geojudge";

const compare = (p: Point, q: Point): number => p[0] - q[0] || p[1] - q[1];

function height([a, b]: Point[], [c, d]: Point[]): number {
  return compare(a, c) < 0 ? -orient2d(a, b, c) : orient2d(c, d, a) || orient2d(c, d, b);
}

export function build(input: Segment[]): { follow(segment: Segment): object[] } {
  const segments = input.map((ends) => ends.toSorted(compare));
  const points = input.flat().sort(compare);

  /** The trapezoid that the query is in just right of a point. */
  function trapezoidAfter(point: Point, query: Point[]): { rightp: Point | null } {
    const cut = segments.filter(([a, b]) => compare(a, point) <= 0 && compare(point, b) < 0).sort(height);
    const [over, under] = [cut.find((s) => height(s, query) > 0), cut.findLast((s) => height(s, query) < 0)];
    const fits = (side: Point[] | undefined, sign: number, p: Point): boolean =>
      !side || (compare(side[0], p) <= 0 && compare(p, side[1]) <= 0 && sign * orient2d(side[0], side[1], p) >= 0);
    const walls = points.filter((p) => fits(over, -1, p) && fits(under, 1, p));
    const [top, bottom] = [over, under].map((side) => (side ? segments.indexOf(side) : null));
    const leftp = walls.findLast((p) => compare(p, point) <= 0) ?? null;
    const trapezoid = { top, bottom, leftp, rightp: walls.find((p) => compare(p, point) > 0) ?? null };
    return trapezoid;
  }

  return {
    follow(segment) {
      const query = segment.toSorted(compare);
      const crossed = [];
      for (let from: Point | null = query[0]; from && compare(query[1], from) >= 0; ) {
        const trapezoid = trapezoidAfter(from, query);
        crossed.push(trapezoid);
        from = trapezoid.rightp;
      }
      return crossed;
    },
  };
}

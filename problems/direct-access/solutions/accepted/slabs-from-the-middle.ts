// O(n²) to build, O(log n + k) a call. Halve the points by x again and again, and store every slab that starts or ends
// at a middle. A run of points is then two stored slabs, which meet at the highest middle inside it.
import type { Point, Rect } from "geojudge";

interface Site {
  id: number;
  x: number;
  y: number;
}

function firstAtLeast(sites: Site[], key: "x" | "y", value: number): number {
  let [lo, hi] = [-1, sites.length];
  while (hi - lo > 1) {
    const mid = Math.floor((lo + hi) / 2);
    if (sites[mid][key] >= value) hi = mid;
    else lo = mid;
  }
  return hi;
}

/** The first 0, 1, 2, … of the sites, each in order of y. */
function prefixes(sites: Site[]): Site[][] {
  const slabs: Site[][] = [[]];
  for (const site of sites) {
    const last = slabs[slabs.length - 1];
    slabs.push(last.toSpliced(firstAtLeast(last, "y", site.y), 0, site));
  }
  return slabs;
}

type Lookup = (from: number, to: number) => Site[][];

function prepare(sites: Site[]): Lookup {
  if (sites.length === 1) return (from, to) => (from < to ? [sites] : []);
  const mid = sites.length >> 1;
  const [left, right] = [sites.slice(0, mid), sites.slice(mid)];
  const [leftwards, rightwards] = [prefixes(left.toReversed()), prefixes(right)];
  const [inLeft, inRight] = [prepare(left), prepare(right)];
  return (from, to) => {
    if (to < mid) return inLeft(from, to);
    return from > mid ? inRight(from - mid, to - mid) : [leftwards[mid - from], rightwards[to - mid]];
  };
}

export function build(points: Point[]): { query(rect: Rect): number[] } {
  const sites = points.map(([x, y], id) => ({ id, x, y })).sort((a, b) => a.x - b.x);
  const lookup = prepare(sites);
  return {
    query: ([x1, y1, x2, y2]) =>
      lookup(firstAtLeast(sites, "x", x1), firstAtLeast(sites, "x", x2 + 1))
        .flatMap((slab) => slab.slice(firstAtLeast(slab, "y", y1), firstAtLeast(slab, "y", y2 + 1)))
        .map((site) => site.id),
  };
}

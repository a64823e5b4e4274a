// The trapezoidal map from its definition: a real shear in BigInts, and every slab between two endpoints on its own.
import type { Point, Segment } from "../../reference/library/types.ts";
import type { Sides } from "../../reference/location/trapezoidal-map.ts";

/** 1 / ε. It exceeds every difference in y. */
const STRETCH = 10n ** 8n;

type Fraction = readonly [numerator: bigint, positiveDenominator: bigint];

/** The sheared x, scaled to an even integer, so that the middle of a slab is an integer too. */
export const shearedX = ([x, y]: Point): bigint => 2n * (STRETCH * BigInt(x) + BigInt(y));

export const inOrder = ([a, b]: Segment): Segment => (shearedX(a) < shearedX(b) ? [a, b] : [b, a]);

function heightAt(segment: Segment, x: bigint): Fraction {
  const [a, b] = inOrder(segment);
  const width = shearedX(b) - shearedX(a);
  return [BigInt(a[1]) * width + BigInt(b[1] - a[1]) * (x - shearedX(a)), width];
}

const compare = ([a, b]: Fraction, [c, d]: Fraction): number => Number(a * d - c * b);

interface Slab {
  /** Undefined for the first slab. */
  from?: bigint;
  /** From the bottom up. */
  stack: Sides[];
}

export class BruteMap {
  readonly trapezoids: Sides[] = [{ top: null, bottom: null, leftp: null, rightp: null }];
  private readonly slabs: Slab[] = [{ stack: [...this.trapezoids] }];
  private readonly segments: readonly Segment[];

  /** A trapezoid is the gap between one bottom and one top, for as many slabs as it lasts. */
  constructor(segments: readonly Segment[]) {
    this.segments = segments;
    const ends = [...new Map(segments.flat().map((point) => [shearedX(point), point]))];
    const extents = segments.map((segment) => inOrder(segment).map(shearedX));
    for (const [from, point] of ends.sort(([a], [b]) => Number(a - b))) {
      const inside = from + 1n;
      const cut = [...segments.keys()].filter((index) => extents[index][0] < inside && inside < extents[index][1]);
      const heights = new Map(cut.map((index) => [index, heightAt(segments[index], inside)]));
      cut.sort((i, j) => compare(heights.get(i) as Fraction, heights.get(j) as Fraction));
      const before = this.slabs[this.slabs.length - 1].stack;
      const stack = [null, ...cut].map((bottom, at): Sides => {
        const top = cut[at] ?? null;
        const same = before.find((gap) => gap.bottom === bottom && gap.top === top);
        return same ?? { top, bottom, leftp: point, rightp: null };
      });
      for (const gap of before) if (!stack.includes(gap)) gap.rightp = point;
      this.trapezoids.push(...stack.filter((gap) => !before.includes(gap)));
      this.slabs.push({ from, stack });
    }
  }

  /** A point on a wall counts as right of it, and a point on a segment as below it. */
  holding(q: Point): Sides {
    return this.at(shearedX(q), [BigInt(q[1]), 1n]);
  }

  /** The trapezoids that the inside of a new segment visits, from left to right. */
  along(segment: Segment): Sides[] {
    const [start, end] = inOrder(segment).map(shearedX);
    const walls = this.slabs.flatMap(({ from }) => (from !== undefined && start < from && from < end ? [from] : []));
    return [...new Set([start, ...walls].map((x) => this.at(x + 1n, heightAt(segment, x + 1n))))];
  }

  private at(x: bigint, y: Fraction): Sides {
    const { stack } = this.slabs.findLast(({ from }) => from === undefined || from <= x) as Slab;
    return stack.find(({ top }) => top === null || compare(y, heightAt(this.segments[top], x)) <= 0) as Sides;
  }
}

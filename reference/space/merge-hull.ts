// The hull in space by divide and conquer, after Preparata and Hong.
import { orient3d } from "../library/predicates.ts";
import type { Point3, Triangle } from "../library/types.ts";
import { Surface } from "./surface.ts";
import { compareXYZ, shadowTurn } from "./vectors.ts";

type Edge = [from: number, to: number];

/** Halves of fewer points would be flat. */
const LEAST_TO_SPLIT = 8;

/** Points are named by their place in sorted order. The hulls of disjoint ranges share one surface. */
class Merger {
  readonly surface: Surface;
  private readonly points: readonly Point3[];
  private readonly orient: typeof orient3d;

  constructor(sorted: readonly Point3[], orient: typeof orient3d) {
    this.points = sorted;
    this.orient = orient;
    this.surface = new Surface(sorted.length);
  }

  /** Adds the hull of the points from `low` to `high` - 1 to the surface, and returns its shadow's lower chain. */
  build(low: number, high: number): number[] {
    if (high - low < LEAST_TO_SPLIT) return this.buildDirectly(low, high);
    const middle = (low + high) >> 1;
    const left = this.build(low, middle);
    const right = this.build(middle, high);

    // The common tangent of the two shadows is the shadow of an edge that joins the two hulls.
    const chain = this.lowerChain([...left, ...right]);
    const crossing = chain.findIndex((corner) => corner >= middle);
    const band = this.wrap(edgeAt(left, chain[crossing - 1]), edgeAt(right, chain[crossing]));

    // Each triangle of the band starts with its edge on one of the old hulls.
    const seam = band.map(([from, to]): Edge => [from, to]);
    const onLeft = ([from]: Edge): boolean => from < middle;
    const onRight = ([from]: Edge): boolean => from >= middle;
    this.removeHidden(seam.filter(onLeft), edgeAt(left, left[0]));
    this.removeHidden(seam.filter(onRight), edgeAt(right, right[0]));
    for (const [a, b, c] of band) this.surface.add(a, b, c);
    return chain;
  }

  private buildDirectly(low: number, high: number): number[] {
    const all = Array.from({ length: high - low }, (_, offset) => low + offset);
    for (let a = low; a < high; a++) {
      for (let b = a + 1; b < high; b++) {
        for (let c = b + 1; c < high; c++) {
          const outside = all.filter((d) => d !== a && d !== b && d !== c && this.sees(d, a, b, c)).length;
          if (outside === 0) this.surface.add(a, b, c);
          else if (outside === all.length - 3) this.surface.add(a, c, b);
        }
      }
    }
    return this.lowerChain(all);
  }

  private lowerChain(corners: readonly number[]): number[] {
    const { points } = this;
    const chain: number[] = [];
    for (const next of corners) {
      while (chain.length >= 2) {
        const [before, corner] = [chain[chain.length - 2], chain[chain.length - 1]];
        if (shadowTurn(points[before], points[corner], points[next]) > 0) break;
        chain.pop();
      }
      chain.push(next);
    }
    return chain;
  }

  /**
   * Rolls a plane once round both hulls, from the new edge ab, and returns the triangles on which it rests.
   *
   * Invariant: ab is an edge of the merged hull, and the next triangle's third corner is `nearA` or `nearB`, the
   * outermost neighbours of a and of b. Each only ever turns one way round its corner, and only past edges that the
   * band will hide, so the whole roll takes linear time.
   */
  private wrap([firstA, besideA]: Edge, [firstB, besideB]: Edge): Triangle[] {
    const { surface } = this;
    const band: Triangle[] = [];
    let [a, b] = [firstA, firstB];
    let nearA = this.outermostNeighbour(a, besideA, a, b);
    let nearB = this.outermostNeighbour(b, besideB, a, b);
    do {
      while (this.sees(surface.apex(a, nearA), a, b, nearA)) nearA = surface.apex(a, nearA);
      while (this.sees(surface.apex(nearB, b), a, b, nearB)) nearB = surface.apex(nearB, b);
      if (this.sees(nearB, a, b, nearA)) {
        band.push([b, nearB, a]);
        [b, nearB] = [nearB, b];
      } else {
        band.push([nearA, a, b]);
        [a, nearA] = [nearA, a];
      }
    } while (a !== firstA || b !== firstB);
    return band;
  }

  /** Looks at all neighbours of `corner`, from `first` on, for the one that a plane turning about ab meets first. */
  private outermostNeighbour(corner: number, first: number, a: number, b: number): number {
    let best = first;
    for (let next = this.surface.apex(corner, first); next !== first; next = this.surface.apex(corner, next)) {
      if (this.sees(next, a, b, best)) best = next;
    }
    return best;
  }

  /**
   * Removes the faces of one old hull that the band hides, by a flood from the seam that never crosses it.
   * Without a seam the band touches that hull in one corner only, and hides all of it.
   */
  private removeHidden(seam: readonly Edge[], anyEdge: Edge): void {
    const { surface } = this;
    const walls = new Set(seam.map(([a, b]) => surface.key(a, b)));
    const flood = seam.length > 0 ? [...seam] : [anyEdge];
    const cross = (a: number, b: number): void => {
      if (!walls.has(surface.key(a, b))) flood.push([b, a]);
    };
    for (let edge = flood.pop(); edge; edge = flood.pop()) {
      const [a, b] = edge;
      if (!surface.has(a, b)) continue;
      const c = surface.apex(a, b);
      surface.remove(a, b, c);
      cross(b, c);
      cross(c, a);
    }
  }

  /** Whether p lies outside the plane of the triangle abc. */
  private sees(p: number, a: number, b: number, c: number): boolean {
    const { points } = this;
    return this.orient(points[a], points[b], points[c], points[p]) > 0;
  }
}

/** An edge of the chain that starts at one of its corners. */
function edgeAt(chain: readonly number[], corner: number): Edge {
  const at = chain.indexOf(corner);
  return [corner, chain[at === 0 ? 1 : at - 1]];
}

/** The faces of the hull of four or more points, of which no four are coplanar. O(n log n). */
export function mergeHull3d(points: readonly Point3[], orient = orient3d): Triangle[] {
  const order = points.map((_, index) => index).sort((i, j) => compareXYZ(points[i], points[j]));
  const sorted = order.map((index) => points[index]);
  const merger = new Merger(sorted, orient);
  merger.build(0, points.length);
  return merger.surface.triangles().map(([a, b, c]) => [order[a], order[b], order[c]]);
}

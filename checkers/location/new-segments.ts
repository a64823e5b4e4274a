// Whether a segment could be added to a map: it may share an endpoint with the others, and nothing more.
import type { Point, Segment } from "../../reference/library/types.ts";
import { search, startOf, type Trapezoid } from "../../reference/location/search-dag.ts";
import { spanOf } from "../../reference/location/spans.ts";
import { buildMap, nextAlong } from "../../reference/location/trapezoidal-map.ts";
import { onSegment, samePoint, segmentsMeet } from "../../reference/plane.ts";
import { invalid, showPoint } from "../kit/faults.ts";

const isInside = (point: Point, [a, b]: Segment): boolean =>
  onSegment(point, a, b) && !samePoint(point, a) && !samePoint(point, b);

/** Whether two segments share anything but one common endpoint. */
export function clash(s: Segment, t: Segment): boolean {
  if (!segmentsMeet(...s, ...t)) return false;
  const shared = s.filter((p) => t.some((q) => samePoint(p, q))).length;
  return shared !== 1 || s.some((end) => isInside(end, t)) || t.some((end) => isInside(end, s));
}

/**
 * Refuses a call whose segment has no length or clashes with the map. It can leave a trapezoid only through the top,
 * the bottom, the right point or the wall beside that point, so O(log n + k) tests a call are enough.
 */
export function validateNewSegments(segments: readonly Segment[], queries: readonly Segment[]): void {
  const { root } = buildMap(segments);
  queries.forEach((query, call) => {
    const refuse = (reason: string): never =>
      invalid(`A new segment may meet the map only at shared endpoints, but that of call ${call} ${reason}.`);
    if (samePoint(...query)) invalid(`The segment of call ${call} has no length.`);
    const span = spanOf(query, -1);
    let trapezoid: Trapezoid | null = search(root, startOf(span)).trapezoid;
    for (; trapezoid; trapezoid = nextAlong(span, trapezoid)) {
      const { top, bottom, rightp } = trapezoid;
      for (const side of [top, bottom]) {
        if (side && clash(query, segments[side.index])) refuse(`meets segment ${side.index} elsewhere`);
      }
      if (rightp && isInside(rightp, query)) refuse(`passes through ${showPoint(rightp)}`);
    }
  });
}

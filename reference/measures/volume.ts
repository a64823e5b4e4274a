import { type Box, sidesOn } from "../ranges/boxes.ts";
import { unionArea } from "./area.ts";
import { unionLength } from "./length.ts";

const isSolid = (box: Box): boolean => box.slice(box.length / 2).every((high, axis) => box[axis] < high);

/** Between two neighbouring sides on the last axis, every cut through the union looks the same. */
function measureSolids(boxes: readonly Box[], d: number): number {
  if (d === 1) return unionLength(boxes);
  if (d === 2) return unionArea(boxes);
  const last = d - 1;
  const cuts = boxes.map((box) => [...box.slice(0, last), ...box.slice(d, d + last)]);
  const stops = sidesOn(boxes, last);
  let measure = 0;
  for (let stop = 1; stop < stops.length; stop++) {
    const [from, to] = [stops[stop - 1], stops[stop]];
    const cut = cuts.filter((_, i) => boxes[i][last] <= from && to <= boxes[i][d + last]);
    measure += (to - from) * measureSolids(cut, last);
  }
  return measure;
}

/** The measure of a union of boxes in any dimension d, by a sweep in each. O(n^(d-1) log n) for d of 2 or more. */
export function unionVolume(boxes: readonly Box[]): number {
  const solids = boxes.filter(isSolid);
  return solids.length === 0 ? 0 : measureSolids(solids, solids[0].length / 2);
}

// Trapezoids as answers: their shape, and how lists of them are compared.
import type { Segment } from "../../reference/library/types.ts";
import type { Sides } from "../../reference/location/trapezoidal-map.ts";
import { showPoint, wrong } from "../kit/faults.ts";
import type { Mark } from "../kit/figure.ts";
import { type Shape, shape } from "../kit/shape.ts";
import { MapView } from "./map-view.ts";

const side = shape.nullable(shape.index("segments"));
const wall = shape.nullable(shape.point());

export const trapezoidShape: Shape<Sides> = shape.record({ top: side, bottom: side, leftp: wall, rightp: wall });

export const keyOf = ({ top, bottom, leftp, rightp }: Sides): string => `${top} ${bottom} ${leftp} ${rightp}`;

export function showTrapezoid({ top, bottom, leftp, rightp }: Sides): string {
  const [from, to] = [leftp, rightp].map((point) => point && showPoint(point));
  return `{ top: ${top}, bottom: ${bottom}, leftp: ${from}, rightp: ${to} }`;
}

const markOf = (segments: readonly Segment[], trapezoid: Sides): Mark =>
  new MapView(segments).trapezoid(trapezoid, "fault");

/** Accepts the trapezoids of the map, each once, in any order. */
export function checkMap(segments: readonly Segment[], answer: readonly Sides[], expected: readonly Sides[]): void {
  const known = new Set(expected.map(keyOf));
  const listed = new Set<string>();
  for (const trapezoid of answer) {
    const key = keyOf(trapezoid);
    if (listed.has(key)) wrong(`you list ${showTrapezoid(trapezoid)} twice`, markOf(segments, trapezoid));
    if (!known.has(key)) {
      // A left point and a bottom belong to at most one trapezoid.
      const meant = expected.find(
        ({ leftp, bottom }) => bottom === trapezoid.bottom && String(leftp) === String(trapezoid.leftp),
      );
      const hint = meant ? `: the one with that bottom and leftp is ${showTrapezoid(meant)}` : "";
      wrong(`${showTrapezoid(trapezoid)} is no trapezoid of the map${hint}`, markOf(segments, trapezoid));
    }
    listed.add(key);
  }
  const missing = listed.size < known.size && expected.find((trapezoid) => !listed.has(keyOf(trapezoid)));
  if (missing) wrong(`the trapezoid ${showTrapezoid(missing)} is missing`, markOf(segments, missing));
}

/** Accepts the trapezoids along a new segment, in order. */
export function checkWalk(segments: readonly Segment[], answer: readonly Sides[], expected: readonly Sides[]): void {
  expected.forEach((trapezoid, at) => {
    const own = answer[at];
    if (own && keyOf(own) === keyOf(trapezoid)) return;
    const truth = `the segment ${at === 0 ? "starts in" : "goes on into"} ${showTrapezoid(trapezoid)}`;
    const claim = own ? `element ${at} of your list is ${showTrapezoid(own)}` : "your list ends";
    wrong(`${claim}, but ${truth}`, markOf(segments, trapezoid));
  });
  const extra = answer[expected.length];
  if (extra) wrong(`the segment ends before it enters ${showTrapezoid(extra)}`, markOf(segments, extra));
}

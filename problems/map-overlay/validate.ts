import { validateNonCrossing } from "geojudge/checkers/non-crossing.ts";
import { segmentsOfMap, type TwoMaps } from "geojudge/generators/sweeps/maps.ts";
import { invalid, preview } from "geojudge/problem";
import { buildDcel, UNBOUNDED } from "geojudge/reference/subdivisions/dcel.ts";
import { graphOfSegments } from "geojudge/reference/subdivisions/graph.ts";
import { type Border, OUTSIDE } from "geojudge/reference/subdivisions/overlay.ts";
import { sweepSegments, upwards } from "geojudge/reference/sweeps/segment-sweep.ts";
import spec from "./problem.json" with { type: "json" };

const { limits } = spec;

function validateMap(map: readonly Border[], which: string): void {
  const segments = segmentsOfMap(map);
  validateNonCrossing(segments, `${which} map's border`);
  const { points, edges } = graphOfSegments(segments);
  const names = new Map([[UNBOUNDED, OUTSIDE]]);
  buildDcel(points, edges).face.forEach((face, half) => {
    const side = half % 2 === 0 ? "left" : "right";
    const name = map[half >> 1][side];
    const known = names.get(face) ?? name;
    if (name !== known) {
      invalid(
        `${which}[${half >> 1}].${side} is ${preview(name)}, but the face on that side is named ${preview(known)}.`,
      );
    }
    names.set(face, name);
  });
}

export function validateMaps({ first, second }: TwoMaps, oversized = false): void {
  const n = first.length + second.length;
  if (n < 1 || (!oversized && n > limits.n))
    invalid(`The maps must have from 1 to ${limits.n} borders in all, but have ${n}.`);
  validateMap(first, "first");
  validateMap(second, "second");
  if (oversized || first.length * second.length <= limits.crossings) return;
  let crossings = 0;
  for (const { point } of sweepSegments(segmentsOfMap([...first, ...second]).map(upwards))) {
    if (point.exact && ++crossings > limits.crossings) invalid(`Borders may cross at most ${limits.crossings} times.`);
  }
}

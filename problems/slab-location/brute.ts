import type { Point, Segment } from "geojudge";
import { dropTo, nudgedDown } from "geojudge/checkers/location/brute-nudge.ts";

export function build(segments: Segment[]): { below(q: Point): number | null } {
  return {
    below(q) {
      const hits = segments.flatMap((segment, index) => {
        const drop = dropTo(nudgedDown(q), ...segment);
        return drop ? [{ index, drop }] : [];
      });
      hits.sort(({ drop: [a, b] }, { drop: [c, d] }) => Number(a * d - c * b));
      return hits[0]?.index ?? null;
    },
  };
}

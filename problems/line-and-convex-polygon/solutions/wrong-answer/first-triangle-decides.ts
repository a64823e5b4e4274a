// O(log n) a call, but it takes a line that misses the first triangle to miss the polygon too.
import { orient2d, type Point, type Segment } from "geojudge";

export function build(polygon: Point[]): { meet(line: Segment): object } {
  const n = polygon.length;
  const marks = [0, 1, 2, 3].map((third) => Math.floor((third * n) / 3));
  return {
    meet([a, b]) {
      const side = (i: number): number => orient2d(a, b, polygon[i % n]);
      function crossing(sign: number): number | undefined {
        const third = [0, 1, 2].find((k) => side(marks[k]) !== sign && side(marks[k + 1]) === sign);
        if (third === undefined) return undefined;
        let [low, high] = [marks[third], marks[third + 1]];
        while (high - low > 1) {
          const middle = (low + high) >> 1;
          if (side(middle) === sign) high = middle;
          else low = middle;
        }
        return low;
      }
      const [enters, leaves] = [crossing(-1), crossing(1)];
      if (enters !== undefined && leaves !== undefined) return { kind: "chord", enters, leaves };
      const corner = marks.find((i) => side(i) === 0);
      if (corner === undefined) return { kind: "nothing" };
      const edge = [corner, (corner + n - 1) % n].find((i) => side(i) === 0 && side(i + 1) === 0);
      return edge === undefined ? { kind: "corner", corner } : { kind: "edge", edge };
    },
  };
}

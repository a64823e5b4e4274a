// Pairs of maps with about n borders in all and O(n) regions, which defeat methods that are fast on small islands.
import type { Point, Segment } from "../../reference/library/types.ts";
import { LIMIT } from "../points.ts";
import { type Random, times } from "../random.ts";
import { spindleSegments } from "./hostile-graphs.ts";
import { type TwoMaps, twoMaps } from "./maps.ts";
import { box, ring } from "./plane-graphs.ts";
import { jumble } from "./segments.ts";

const FRAME = box(-LIMIT, -LIMIT, LIMIT, LIMIT);

/** Diamonds inside one another, which belong to the two maps by turns. They come from the outermost in. */
export function nestedRings(random: Random, n: number): TwoMaps {
  const step = Math.floor((4 * LIMIT) / n);
  const diamonds = times(n / 4, (level) => {
    const reach = times(4, () => LIMIT - step * level - random.integer(0, step - 1));
    return ring(reach.map((r, corner) => [[r, 0, -r, 0][corner], [0, r, 0, -r][corner]]));
  });
  const [first, second] = [0, 1].map((map) => diamonds.filter((_, level) => level % 2 === map).flat());
  return twoMaps(first, second);
}

/** Two wheels round one hub. Each spoke of the larger crosses the rim of the smaller. */
export function wheelsOnOneHub(random: Random, n: number): TwoMaps {
  const spokes = n / 4;
  const wheel = (radius: number, phase: number): Segment[] => {
    const rim = times(spokes, (at): Point => {
      const angle = (2 * Math.PI * (at + phase + random.real() / 4)) / spokes;
      return [Math.round(radius * Math.cos(angle)) + 0, Math.round(radius * Math.sin(angle)) + 0];
    });
    return jumble(random, [...ring(rim), ...rim.map((end): Segment => [[0, 0], end])]);
  };
  return twoMaps(wheel(LIMIT, 0), wheel(LIMIT / 2, 0.5));
}

/** One face whose holes are the borders of `spindleSegments`, which belong to the two maps by turns. */
export function slitFace(random: Random, n: number): TwoMaps {
  const slits = spindleSegments(random, n - FRAME.length);
  const [first, second] = [0, 1].map((map) => slits.filter((_, lane) => lane % 2 === map));
  return twoMaps([...FRAME, ...first], second);
}

/** In each map, a huge frame round a tight cluster of boxes. Each box shares parts of two sides with one of the other map. */
export function clusteredBoxes(random: Random, n: number): TwoMaps {
  const count = n / 8 - 1;
  const width = Math.ceil(Math.sqrt(count));
  const boxes = (shift: number): Segment[] =>
    times(count, (at) => {
      const [x, y] = [LIMIT / 5 + 8 * (at % width) + shift, LIMIT / 8 + 8 * Math.floor(at / width)];
      return box(x, y, x + 4, y + 4);
    }).flat();
  return twoMaps(jumble(random, [...FRAME, ...boxes(0)]), jumble(random, [...FRAME, ...boxes(2)]));
}

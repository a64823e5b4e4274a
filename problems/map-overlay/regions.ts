// Matches an answer's regions with the overlay's faces, to check them and to draw them.
import { labelFace } from "geojudge/checkers/sweeps/face-label.ts";
import { drawFace, ringsOf } from "geojudge/checkers/sweeps/graph.ts";
import type { TwoMaps } from "geojudge/generators/sweeps/maps.ts";
import { draw, type Figure, type Frame, preview, wrong } from "geojudge/problem";
import { type Border, OUTSIDE, overlay, type Region, regionsOf } from "geojudge/reference/subdivisions/overlay.ts";

/** Crossings in doubles are off by a share of the largest coordinate, so areas are off by a share of its square. */
function toleranceOf({ first, second }: TwoMaps): number {
  const ends = [...first, ...second].flatMap(({ from, to }) => [...from, ...to]);
  return 1e-9 * ends.reduce((most, value) => Math.max(most, value ** 2), 0);
}

/** The indices of the regions on each side that have no partner. Pairing in order of area pairs as many as possible. */
function unmatched(maps: TwoMaps, given: Region[], expected: Region[]): { extra: number[]; missing: number[] } {
  const tolerance = toleranceOf(maps);
  const kindOf = ({ first, second, holes }: Region): string => JSON.stringify([first, second, holes]);
  const byArea = (regions: Region[]): number[] => [...regions.keys()].sort((i, j) => regions[i].area - regions[j].area);
  const waiting = Map.groupBy(byArea(expected).reverse(), (at) => kindOf(expected[at]));
  const [extra, missing]: number[][] = [[], []];
  for (const at of byArea(given)) {
    const stack = waiting.get(kindOf(given[at])) ?? [];
    const gap = (): number => (stack.length > 0 ? expected[stack[stack.length - 1]].area - given[at].area : Infinity);
    while (gap() < -tolerance) missing.push(stack.pop() as number);
    if (gap() <= tolerance) stack.pop();
    else extra.push(at);
  }
  return { extra, missing: [...missing, ...[...waiting.values()].flat()] };
}

const showArea = (area: number, digits: number): number => Number(area.toPrecision(digits));
const showNames = ({ first, second }: Region): string => `${preview(first)} and ${preview(second)}`;
const showSize = ({ area, holes }: Region): string =>
  `area ${showArea(area, 12)} and ${holes} hole${holes === 1 ? "" : "s"}`;

export function checkRegions(maps: TwoMaps, regions: Region[], expected: Region[]): void {
  const { extra, missing } = unmatched(maps, regions, expected);
  if (missing.length > 0) {
    const face = expected[missing[0]];
    const rival = extra.map((at) => regions[at]).find((region) => showNames(region) === showNames(face));
    const { points, dcel } = overlay(maps.first, maps.second);
    wrong(
      `a face in ${showNames(face)} has ${showSize(face)}, but ${rival ? `yours has ${showSize(rival)}` : "you leave it out"}`,
      // The reference lists the bounded faces in the DCEL's order.
      ...drawFace(points, dcel, dcel.faces[missing[0] + 1], "fault"),
    );
  }
  if (extra.length > 0) {
    const region = regions[extra[0]];
    wrong(
      `your face in ${showNames(region)} with ${showSize(region)} is one too many: the overlay has ${expected.length}`,
    );
  }
}

const drawBorders = (map: readonly Border[], tone: number): Figure =>
  map.map(({ from, to }) => ({ ...draw.segment(from, to), tone }));

/** Both maps' borders, and the faces' names. The faces that the answer has right are filled. */
export function drawOverlay(maps: TwoMaps, regions: Region[] = []): Figure {
  const whole = overlay(maps.first, maps.second);
  const { points, dcel } = whole;
  const expected = regionsOf(whole);
  const missing = new Set(unmatched(maps, regions, expected).missing);
  const faces = expected.flatMap(({ first, second }, at) => {
    const face = dcel.faces[at + 1];
    const area = missing.has(at) ? [] : drawFace(points, dcel, face, "answer").map((mark) => ({ ...mark, tone: at }));
    const name = [first, second].map((part) => (part === OUTSIDE ? "–" : part)).join("/");
    return [...area, ...(expected.length <= 20 ? labelFace(ringsOf(points, dcel, face), name, "input") : [])];
  });
  return [...faces, ...drawBorders(maps.first, 0), ...drawBorders(maps.second, 1)];
}

/** Each map alone, and then the overlay. */
export function layerFrames({ first, second }: TwoMaps): Frame[] {
  const frame = (caption: string, maps: TwoMaps): Frame => ({
    caption,
    panels: [drawOverlay(maps, regionsOf(overlay(maps.first, maps.second)))],
  });
  return [
    frame("The first map.", { first, second: [] }),
    frame("The second map.", { first: [], second }),
    frame("The overlay. Each face has a name in both maps.", { first, second }),
  ];
}

// Checks of what a range search reports or counts.
import { type Box, type Coordinates, contains } from "../../reference/ranges/boxes.ts";
import { eachCall, referenceIsWrong, showPoint, wrong } from "../kit/faults.ts";
import { markPoint } from "./pictures.ts";

/** The input of a problem whose one method takes a box. */
export interface Searches {
  points: readonly Coordinates[];
  calls: readonly (readonly [method: string, box: Box])[];
}

/** Accepts the indices of the points in the box, each once, in any order. */
export function checkReport(points: readonly Coordinates[], box: Box, found: number[], expected: number[]): void {
  function refuse(index: number, fault: string): never {
    const point = points[index];
    const name = point.length === 1 ? `the value ${point[0]} at index ${index}` : `point ${index} ${showPoint(point)}`;
    wrong(`${name} ${fault}`, markPoint(points, index, "fault"));
  }
  const seen = new Set<number>();
  for (const index of found) {
    if (!contains(box, points[index])) refuse(index, "lies outside the range, but you report it");
    if (seen.has(index)) refuse(index, "is reported twice");
    seen.add(index);
  }
  for (const index of expected) {
    if (seen.has(index)) continue;
    const point = points[index];
    const onBorder = box.some((side, at) => side === point[at % point.length]);
    refuse(index, `lies ${onBorder ? "on the border of the closed range" : "in the range"}, but you leave it out`);
  }
  if (found.length > expected.length) referenceIsWrong(`The reference misses a point in the range ${box}.`);
}

export function checkReports({ points, calls }: Searches, reports: number[][], expected: number[][]): void {
  eachCall(calls, ([, box], call) => checkReport(points, box, reports[call], expected[call]));
}

export function checkCounts({ points, calls }: Searches, counts: number[], expected: number[]): void {
  eachCall(calls, ([, box], call) => {
    const count = expected[call];
    if (counts[call] === count) return;
    const inside = [...points.keys()].filter((index) => contains(box, points[index]));
    if (inside.length !== count) referenceIsWrong(`The reference miscounts the range ${box}.`);
    wrong(
      `you count ${counts[call]}, but the range holds ${count} point${count === 1 ? "" : "s"}`,
      ...inside.slice(0, 50).map((index) => markPoint(points, index, "fault")),
    );
  });
}

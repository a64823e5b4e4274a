import type { Segment } from "geojudge";
import { draw, type Figure, type Frame } from "geojudge/problem";
import { onSegment } from "geojudge/reference/plane.ts";
import type { Edge } from "geojudge/reference/subdivisions/graph.ts";
import { crossingOf } from "geojudge/reference/sweeps/rational-point.ts";
import { sweepSegments, upwards } from "geojudge/reference/sweeps/segment-sweep.ts";

/** What each pair has in common: a point or a stretch. A dashed link joins a pair that has nothing. */
export function drawMeetings(segments: readonly Segment[], pairs: readonly Edge[]): Figure {
  return pairs.flatMap(([i, j]) => {
    const [s, t] = [segments[i], segments[j]];
    const crossing = crossingOf(s, t);
    if (crossing) return [draw.point(crossing.near, "answer")];
    const shared = [...s, ...t].filter((end) => onSegment(end, ...s) && onSegment(end, ...t));
    if (shared.length > 0) return [draw.path(shared, "answer"), ...shared.map((end) => draw.point(end, "answer"))];
    const middle = ([a, b]: Segment): number[] => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];
    return [draw.segment(middle(s), middle(t), "guide")];
  });
}

/** One frame for each stop of the reference's sweep. */
export function sweepFrames(segments: readonly Segment[]): Frame[] {
  let status: number[] = [];
  const found: Figure = [];
  return [...sweepSegments(segments.map(upwards))].map(({ point, arriving, leaving, left }) => {
    status = status.toSpliced(status.indexOf(left) + 1, arriving.length, ...leaving);
    const present = [...new Set([...arriving, ...leaving])].sort();
    if (present.length > 1) found.push(draw.point(point.near, "answer"));
    const event =
      present.length > 1
        ? `Segments ${present.join(" and ")} meet.`
        : `Segment ${present[0]} ${leaving.length > 0 ? "starts" : "ends"}.`;
    const [x, y] = point.near;
    const picture = [
      ...segments.map(([a, b], at) => draw.segment(a, b, status.includes(at) ? "query" : "input", at)),
      draw.line([x, y], [x + 1, y], "guide"),
      draw.point(point.near, "query"),
      ...found,
    ];
    return { caption: `${event} The status is now ${status.join(", ") || "empty"}.`, panels: [picture] };
  });
}

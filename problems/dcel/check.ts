import { wrong } from "geojudge/problem";
import { cycleFrom, type Dcel, UNBOUNDED } from "geojudge/reference/subdivisions/dcel.ts";
import type { PlaneGraph } from "geojudge/reference/subdivisions/graph.ts";
import { drawHalfEdge } from "./figures.ts";

export type Answer = Pick<Dcel, "next" | "face" | "faces">;

/** Accepts the expected DCEL under any numbering of the bounded faces, with any half-edge standing for its cycle. */
export function checkDcel(graph: PlaneGraph, answer: Answer, expected: Answer): void {
  const origin = graph.edges.flat();
  const name = (half: number): string => `half-edge ${half} (${origin[half]} → ${origin[half ^ 1]})`;
  const refuse = (reason: string, ...halves: number[]): never =>
    wrong(reason, ...halves.map((half) => drawHalfEdge(graph, half, "fault")));

  for (const field of ["next", "face"] as const) {
    const { length } = answer[field];
    if (length !== origin.length)
      wrong(`your ${field} has ${length} entries, but there are ${origin.length} half-edges`);
  }
  expected.next.forEach((next, half) => {
    if (answer.next[half] === next) return;
    refuse(`${name(half)} is followed by ${name(next)}, but your next[${half}] is ${answer.next[half]}`, half, next);
  });
  if (answer.faces[UNBOUNDED]?.outer !== null) wrong("your faces[0] should be the unbounded face, whose outer is null");

  // Each cycle is known by the half-edge that the expected answer names it by.
  const cycles = expected.faces.flatMap(({ outer, holes }) => (outer === null ? holes : [outer, ...holes]));
  const cycleOf = origin.map(() => 0);
  for (const start of cycles) for (const half of cycleFrom(expected, start)) cycleOf[half] = start;
  const isOuter = (half: number): boolean => expected.faces[expected.face[half]].outer === cycleOf[half];
  const refuseCycle = (half: number, complaint: string): never =>
    refuse(`the cycle of ${name(half)} ${complaint}`, ...cycleFrom(expected, half));

  const listedBy = new Map<number, number>();
  const list = (half: number, face: number, asOuter: boolean): void => {
    if (half >= origin.length) wrong(`your face ${face} names half-edge ${half}, but there is none of that number`);
    if (isOuter(half) !== asOuter) {
      const [is, given] = asOuter ? ["a hole", "the outer boundary"] : ["an outer boundary", "a hole"];
      refuseCycle(half, `is ${is}, but you give it as ${given} of face ${face}`);
    }
    if (listedBy.has(cycleOf[half])) refuseCycle(half, "is listed twice in your faces");
    listedBy.set(cycleOf[half], face);
  };
  answer.faces.forEach(({ outer, holes }, face) => {
    if (outer !== null) list(outer, face, true);
    else if (face !== UNBOUNDED) wrong(`your face ${face} has no outer boundary, but only face 0 is unbounded`);
    for (const hole of holes) list(hole, face, false);
  });
  const unlisted = cycles.find((start) => !listedBy.has(start));
  if (unlisted !== undefined) refuseCycle(unlisted, "is neither an outer boundary nor a hole in any of your faces");

  for (const half of origin.keys()) {
    const { outer } = expected.faces[expected.face[half]];
    const [face, listed] = [outer === null ? UNBOUNDED : listedBy.get(outer), listedBy.get(cycleOf[half])];
    if (listed !== face) refuseCycle(half, `is a hole in your face ${face}, but you list it in face ${listed}`);
    if (answer.face[half] !== face) {
      refuse(`${name(half)} has your face ${face} on its left, but your face[${half}] is ${answer.face[half]}`, half);
    }
  }
}

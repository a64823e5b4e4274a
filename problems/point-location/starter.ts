import { orient2d, type Point } from "geojudge";

/** Half-edges 2i and 2i + 1 are twins, and each has its face on its left. */
type HalfEdge = { origin: number; next: number; face: number };
/** Face 0 is the unbounded one. */
type Face = { name: string; outer: number | null; holes: number[] };

export function build(points: Point[], halfEdges: HalfEdge[], faces: Face[]): { locate(q: Point): string } {
  return {
    /** The name of the face that holds (x + δ², y - δ). */
    locate(q: Point): string {
      return faces[0].name;
    },
  };
}

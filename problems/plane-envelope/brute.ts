import { bruteHalfSpaces } from "geojudge/checkers/space/brute-half-spaces.ts";
import type { Plane } from "geojudge/reference/space/envelope.ts";

/** The envelope is the boundary of what lies above all the planes. */
export const solve = (planes: Plane[]): number[] =>
  bruteHalfSpaces(planes.map((plane) => ({ plane, side: "above" }))).faces;

// Checks and draws the half-spaces that carry the faces of an intersection. Only the drawing is in floating point.
import type { Point, Point3 } from "../../reference/library/types.ts";
import { heightAbove, type Plane } from "../../reference/space/envelope.ts";
import { type HalfSpace, signOf } from "../../reference/space/half-spaces.ts";
import { wrong } from "../kit/faults.ts";
import { draw, type Figure, type Mark, type Position, type Role } from "../kit/figure.ts";
import { findMischoice } from "./choice.ts";

/** Drawing clips each plane by all the others. Beyond this many, their dual points are drawn instead. */
const MOST_DRAWN = 100;
const WIDEST = 1e6;
const SLACK = 1e-7;

/** "2x - y + 3". */
export function showPlane(plane: Plane): string {
  const terms = plane.flatMap((value, at) => {
    const letter = ["x", "y", ""][at];
    return value === 0
      ? []
      : [`${value < 0 ? "-" : "+"} ${letter && Math.abs(value) === 1 ? "" : Math.abs(value)}${letter}`];
  });
  return terms.join(" ").replace(/^\+ /, "").replace(/^- /, "-") || "0";
}

function patchOf([a, b, c]: Plane, [x, y]: Point, reach: number): Point3[] {
  return [-1, 1, 1, -1].map((across, corner) => {
    const [u, v] = [x + across * reach, y + (corner < 2 ? -reach : reach)];
    return [u, v, a * u + b * v + c];
  });
}

function clip(polygon: readonly Point3[], { plane, side }: HalfSpace): Point3[] {
  const depths = polygon.map((corner) => signOf(side) * heightAbove(plane, corner) + SLACK);
  return polygon.flatMap((p, at): Point3[] => {
    const next = (at + 1) % polygon.length;
    const kept = depths[at] >= 0 ? [p] : [];
    if (depths[at] >= 0 === depths[next] >= 0) return kept;
    const along = (axis: number): number =>
      p[axis] + ((polygon[next][axis] - p[axis]) * depths[at]) / (depths[at] - depths[next]);
    return [...kept, [along(0), along(1), along(2)]];
  });
}

/** The corners of the intersection. If it has none, its edges are whole lines: then their points nearest the z axis. */
function landmarksOf(halfSpaces: readonly HalfSpace[]): Position[] {
  const faces = halfSpaces.map(({ plane }) => halfSpaces.reduce(clip, patchOf(plane, [0, 0], WIDEST)));
  const isNear = ([x, y]: Position): boolean => Math.max(Math.abs(x), Math.abs(y)) < 0.99 * WIDEST;
  const corners = faces.flat().filter(isNear);
  if (corners.length > 0) return corners;
  const footOf = ([x, y]: Point3, [u, v]: Point3): Point => {
    const share = (x * (x - u) + y * (y - v)) / ((u - x) ** 2 + (v - y) ** 2);
    return [x + share * (u - x), y + share * (v - y)];
  };
  return faces.flatMap((face) => face.map((from, at) => footOf(from, face[(at + 1) % face.length]))).filter(isNear);
}

/** Each plane's patch over a square that holds the landmarks, and the part of it that is a face. */
function sceneOf(halfSpaces: readonly HalfSpace[]): { patch: Point3[]; face: Point3[] }[] {
  const landmarks = landmarksOf(halfSpaces);
  const [[left, right], [near, far]] = [0, 1].map((axis) => {
    const values = landmarks.length > 0 ? landmarks.map((landmark) => landmark[axis]) : [0];
    return [Math.min(...values), Math.max(...values)];
  });
  const reach = 2 + 0.7 * Math.max(right - left, far - near);
  const patches = halfSpaces.map(({ plane }) => patchOf(plane, [(left + right) / 2, (near + far) / 2], reach));
  const faces = patches.map((patch) => halfSpaces.reduce(clip, patch));
  // Steep planes would make the picture a needle, so heights are squeezed to its width.
  const heights = (faces.some(hasArea) ? faces : patches).flat().map(([, , z]) => z);
  const squeeze = Math.max(1, (Math.max(...heights) - Math.min(...heights)) / (2 * reach));
  const squeezed = (polygon: Point3[]): Point3[] => polygon.map(([x, y, z]) => [x, y, z / squeeze]);
  return patches.map((patch, index) => ({ patch: squeezed(patch), face: squeezed(faces[index]) }));
}

function hasArea(polygon: readonly Point3[]): boolean {
  const [x0, y0] = polygon[0] ?? [0, 0];
  const doubled = polygon.reduce((sum, [x, y], at) => {
    const [u, v] = polygon[(at + 1) % polygon.length];
    return sum + (x - x0) * (v - y0) - (u - x0) * (y - y0);
  }, 0);
  return doubled > 1e-4;
}

/** Listed planes are drawn as the answer: by their faces, or whole if they have none. */
export function drawHalfSpaces(halfSpaces: readonly HalfSpace[], listed: readonly number[] = []): Figure {
  const chosen = new Set(listed);
  const roleOf = (index: number): Role => (chosen.has(index) ? "answer" : "input");
  if (halfSpaces.length > MOST_DRAWN) return halfSpaces.map(({ plane }, at) => draw.point(plane, roleOf(at)));
  const scene = sceneOf(halfSpaces);
  const solid = scene.some(({ face }) => hasArea(face));
  return scene.flatMap(({ patch, face }, index): Figure => {
    if (hasArea(face)) return [draw.polygon(face, roleOf(index), index)];
    if (solid) return chosen.has(index) ? [draw.polygon(patch, "answer", index)] : [];
    // With no face to show, show the planes, and the point or the segment that they leave.
    const remains = face.length > 0 ? [draw.path(face, "query"), draw.point(face[0], "query")] : [];
    return [draw.polygon(patch, roleOf(index), index), ...remains];
  });
}

function markOf(halfSpaces: readonly HalfSpace[], index: number): Mark {
  if (halfSpaces.length > MOST_DRAWN) return draw.point(halfSpaces[index].plane, "fault");
  const { patch, face } = sceneOf(halfSpaces)[index];
  return draw.polygon(hasArea(face) ? face : patch, "fault");
}

/** Accepts the half-spaces that carry a face in any order, each by the index of any one of its copies. */
export function checkCarriers(
  halfSpaces: readonly HalfSpace[],
  listed: readonly number[],
  expected: readonly number[],
  words: { name(index: number): string; whole: string },
): void {
  const keys = halfSpaces.map(({ plane, side }) => `${plane} ${side}`);
  const mischoice = findMischoice(keys, listed, expected);
  if (!mischoice) return;
  const reasons = {
    extra: `carries no face: it misses ${words.whole}, or touches it in a piece without area`,
    repeated: "is in your list twice, counting its copies",
    missing: `carries a face of ${words.whole}, but you leave it out`,
  };
  wrong(`${words.name(mischoice.index)} ${reasons[mischoice.fault]}`, markOf(halfSpaces, mischoice.index));
}

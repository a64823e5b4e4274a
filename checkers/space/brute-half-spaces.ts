// The intersection of half-spaces, from every point where three planes meet.
import type { HalfSpace, Intersection } from "../../reference/space/half-spaces.ts";
import { firstCopies } from "./choice.ts";
import { crossProduct, dotProduct, orthogonalTo } from "./determinant.ts";

/** A point (x, y, z, w) stands for (x/w, y/w, z/w), and lies in a row's half-space if their product isn't negative. */
type Vector = bigint[];

const FAR = 10n ** 30n;

/** A cube that holds a piece of every face. */
const CUBE = [0, 1, 2].flatMap((axis) => [1n, -1n].map((sign) => [0n, 0n, 0n, FAR].with(axis, sign)));

function rowOf({ plane: [a, b, c], side }: HalfSpace): Vector {
  return [-a, -b, 1, -c].map((value) => BigInt(side === "above" ? value : -value));
}

function cornersOf(rows: readonly Vector[]): Vector[] {
  const corners: Vector[] = [];
  const crosses = rows.map((p, i) => rows.slice(0, i).map((q) => crossProduct(p, q)));
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < i; j++) {
      for (let k = 0; k < j; k++) {
        // Cramer's rule.
        const [ij, ik, jk] = [crosses[i][j], crosses[i][k], crosses[j][k]];
        const w = dotProduct(ij, rows[k]);
        if (w === 0n) continue;
        const meeting = [...ij.map((_, at) => rows[j][3] * ik[at] - rows[i][3] * jk[at] - rows[k][3] * ij[at]), w];
        const point = w > 0n ? meeting : meeting.map((value) => -value);
        if (rows.every((row) => dotProduct(row, point) >= 0n)) corners.push(point);
      }
    }
  }
  return corners;
}

function spanArea([first, ...others]: readonly Vector[]): boolean {
  const second = others.find((point) => point.some((value, axis) => value * first[3] !== first[axis] * point[3]));
  return second !== undefined && others.some((third) => orthogonalTo([first, second, third]).some(Boolean));
}

export function bruteHalfSpaces(halfSpaces: readonly HalfSpace[]): Intersection {
  const rows = halfSpaces.map(rowOf);
  const corners = cornersOf([...rows, ...CUBE]);
  if (corners.length === 0) return { kind: "empty", faces: [] };
  const cornersOn = (row: Vector): Vector[] => corners.filter((corner) => dotProduct(row, corner) === 0n);
  const faces = [...new Set(firstCopies(rows.map(String)))].filter((index) => spanArea(cornersOn(rows[index])));
  return { kind: CUBE.some((row) => cornersOn(row).length > 0) ? "unbounded" : "bounded", faces };
}

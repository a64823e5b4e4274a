// Triangles that can be found by their edges in O(1), and that remember what replaced them.
import type { Triangle } from "../library/types.ts";

export interface Face {
  /** Counter-clockwise. */
  corners: Triangle;
  /** The faces that cover this one since it was replaced. */
  successors?: Face[];
}

export class Mesh {
  /** byEdge[a].get(b) is the face left of the edge from a to b. */
  private readonly byEdge: Map<number, Face>[] = [];

  add(corners: Triangle): Face {
    const face: Face = { corners, successors: undefined };
    for (let i = 0; i < 3; i++) {
      while (this.byEdge.length <= corners[i]) this.byEdge.push(new Map());
      this.byEdge[corners[i]].set(corners[(i + 1) % 3], face);
    }
    return face;
  }

  leftOf(a: number, b: number): Face | undefined {
    return this.byEdge[a]?.get(b);
  }

  /** Swaps some faces for others that cover the same ground. */
  replace(old: readonly Face[], triangles: readonly Triangle[]): void {
    for (const { corners } of old) {
      for (let i = 0; i < 3; i++) this.byEdge[corners[i]].delete(corners[(i + 1) % 3]);
    }
    const successors = triangles.map((corners) => this.add(corners));
    for (const face of old) face.successors = successors;
  }

  /** The faces that have this corner. */
  around(corner: number): Face[] {
    return [...this.byEdge[corner].values()];
  }

  triangles(): Triangle[] {
    return this.byEdge.flatMap((_, a) =>
      this.around(a)
        .map((face) => face.corners)
        .filter((corners) => corners[0] === a),
    );
  }
}

/** The face's corner that is neither a nor b. */
export const thirdCorner = ({ corners }: Face, a: number, b: number): number =>
  corners[0] + corners[1] + corners[2] - a - b;

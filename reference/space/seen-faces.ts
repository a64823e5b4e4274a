// The points' side of a conflict graph: for each point, the faces that it sees, by their numbers.
import { doubled } from "../flat.ts";

const END = -1;

/** All the lists are linked through one array, which is far cheaper to add to than an array for each point. */
export class SeenFaces {
  /** A link is two numbers: a face, and where the point's link before this one is. */
  private links: Int32Array;
  private used = 0;
  private readonly lastLink: Int32Array;
  /** How many faces of each list are still on the hull. */
  private readonly standing: Int32Array;

  constructor(pointCount: number) {
    // There will be O(n log n) conflicts on average.
    this.links = new Int32Array(4 * pointCount * Math.ceil(Math.log2(pointCount + 1)));
    this.lastLink = new Int32Array(pointCount).fill(END);
    this.standing = new Int32Array(pointCount);
  }

  add(point: number, face: number): void {
    if (this.used === this.links.length) this.links = doubled(this.links);
    const { links, used } = this;
    links[used] = face;
    links[used + 1] = this.lastLink[point];
    this.lastLink[point] = used;
    this.used += 2;
    this.standing[point]++;
  }

  /** A face that these points saw has been removed. It stays in their lists. */
  lose(points: readonly number[]): void {
    for (const point of points) this.standing[point]--;
  }

  /** The point's faces that still stand, oldest first. The list of a point inside the hull is never read. */
  facesOf(point: number, stands: (face: number) => boolean): number[] {
    const { links } = this;
    const faces: number[] = [];
    const count = this.standing[point];
    for (let link = this.lastLink[point]; link !== END && faces.length < count; link = links[link + 1]) {
      if (stands(links[link])) faces.push(links[link]);
    }
    return faces.reverse();
  }
}

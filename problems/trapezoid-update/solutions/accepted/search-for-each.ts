// Expected O(log n) a call. No neighbours: a segment crosses O(1) trapezoids on average, so each gets its own search.
import { orient2d, type Point, type Segment } from "geojudge";

/** A leaf while it has no children. Then `wall` is the right side of its trapezoid. */
interface Node {
  wall?: Point;
  point?: Point;
  ends?: Point[];
  children?: [no: Node, yes: Node];
}

const lex = (a: Point, b: Point): number => a[0] - b[0] || a[1] - b[1];

class Structure {
  private readonly root: Node = {};
  private readonly known = new Set<string>();
  private segments = 0;

  /** Goes right of every point up to `from`, and returns the leaf and its depth. */
  private descend(from: Point, isAbove: (a: Point, b: Point) => boolean): [Node, number] {
    let [node, depth] = [this.root, 0];
    for (; node.children; depth++) {
      const yes = node.ends ? isAbove(node.ends[0], node.ends[1]) : lex(from, node.point as Point) >= 0;
      node = node.children[Number(yes)];
    }
    return [node, depth];
  }

  depth(q: Point): number {
    return this.descend(q, (a, b) => orient2d(a, b, q) > 0)[1];
  }

  insert(segment: Segment): number {
    const ends = segment.toSorted(lex);
    const [p, q] = ends;
    const isAbove = (a: Point, b: Point): boolean =>
      lex(p, a) < 0 ? orient2d(p, q, a) < 0 : (orient2d(a, b, p) || orient2d(a, b, q)) > 0;
    const crossed: Node[] = [];
    for (let from: Point | undefined = p; from && lex(from, q) < 0; from = crossed[crossed.length - 1].wall) {
      crossed.push(this.descend(from, isAbove)[0]);
    }

    const open: [Node, Node] = [{ wall: q }, { wall: q }];
    crossed.forEach((leaf, i) => {
      const { wall } = leaf;
      let node: Node = { ends, children: [...open] };
      if (wall && i < crossed.length - 1) {
        const side = Number(orient2d(p, q, wall) > 0);
        open[side].wall = wall;
        open[side] = { wall: q };
      } else if (!this.known.has(q.join())) node = { point: q, children: [node, { wall }] };
      if (i === 0 && !this.known.has(p.join())) node = { point: p, children: [{ wall: p }, node] };
      Object.assign(leaf, node);
    });
    this.known.add(p.join()).add(q.join());
    return ++this.segments + this.known.size + 1;
  }
}

export const build = (): Structure => new Structure();

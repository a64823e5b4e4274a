// O(n^2) to build and O(n) a call: a trapezoidal map that inserts the edges in the order given.
import { orient2d, type Point } from "geojudge";

/** From left to right, with the face above it. */
interface Edge {
  a: Point;
  b: Point;
  face: number;
}

/** An x-node has a point, a y-node an edge, and a leaf the sides of its trapezoid. */
interface Node {
  point?: Point;
  edge?: Edge;
  low?: Node;
  high?: Node;
  top?: Edge;
  bottom?: Edge;
  left?: Point;
  right?: Point;
}

const compare = (p: Point, q: Point): number => p[0] - q[0] || p[1] - q[1];

/** Positive if s is above t, for edges that share an x-range. */
const above = (s: Edge, t: Edge): number =>
  compare(s.a, t.a) >= 0 ? orient2d(t.a, t.b, s.a) || orient2d(t.a, t.b, s.b) : -above(t, s);

function search(root: Node, isRightOf: (point: Point) => boolean, isAbove: (edge: Edge) => boolean): Node {
  let node = root;
  while (node.low && node.high) {
    node = (node.point ? isRightOf(node.point) : isAbove(node.edge as Edge)) ? node.high : node.low;
  }
  return node;
}

function crossedBy(root: Node, edge: Edge): Node[] {
  const crossed: Node[] = [];
  for (let from: Point | undefined = edge.a; from && compare(from, edge.b) < 0; from = crossed.at(-1)?.right) {
    const wall = from;
    crossed.push(
      search(
        root,
        (point) => compare(wall, point) >= 0,
        (other) => above(edge, other) > 0,
      ),
    );
  }
  return crossed;
}

function insert(root: Node, edge: Edge): void {
  const crossed = crossedBy(root, edge);
  let upper: Node = {};
  let lower: Node = {};
  for (const [at, old] of crossed.entries()) {
    const { top, bottom } = old;
    const isLast = at === crossed.length - 1;
    const left = at === 0 ? edge.a : (old.left as Point);
    const side = orient2d(edge.a, edge.b, left);
    if (side >= 0) upper = { top, bottom: edge, left };
    if (side <= 0) lower = { top: edge, bottom, left };
    upper.right = lower.right = isLast ? edge.b : old.right;
    let node: Node = { edge, low: lower, high: upper };
    if (isLast && (!old.right || compare(old.right, edge.b) !== 0)) {
      node = { point: edge.b, low: node, high: { top, bottom, left: edge.b, right: old.right } };
    }
    if (at === 0 && (!old.left || compare(old.left, edge.a) !== 0)) {
      node = { point: edge.a, low: { top, bottom, left: old.left, right: edge.a }, high: node };
    }
    Object.assign(old, node);
  }
}

export function build(
  points: Point[],
  halfEdges: { origin: number; face: number }[],
  faces: { name: string }[],
): { locate(q: Point): string } {
  const root: Node = {};
  for (const [at, { origin, face }] of halfEdges.entries()) {
    const [a, b] = [points[origin], points[halfEdges[at ^ 1].origin]];
    if (a[0] < b[0]) insert(root, { a, b, face });
  }
  return {
    locate(q) {
      const { bottom } = search(
        root,
        ([x]) => q[0] >= x,
        ({ a, b }) => orient2d(a, b, q) > 0,
      );
      return faces[bottom?.face ?? 0].name;
    },
  };
}

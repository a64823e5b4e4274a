// Splits every crossed trapezoid, but leaves the walls that the new segment cuts standing on both sides.
import { orient2d, type Point, type Segment } from "geojudge";

type Tree =
  | { kind: "leaf"; from: Point; to: Point }
  | { kind: "x"; at: Point; left: Tree; right: Tree }
  | { kind: "y"; a: Point; b: Point; above: Tree; below: Tree };

const isLeftOf = (p: Point, q: Point): boolean => (p[0] - q[0] || p[1] - q[1]) < 0;

function add(tree: Tree, a: Point, b: Point): Tree {
  if (tree.kind === "x") {
    if (isLeftOf(a, tree.at)) tree.left = add(tree.left, a, b);
    if (isLeftOf(tree.at, b)) tree.right = add(tree.right, a, b);
    return tree;
  }
  if (tree.kind === "y") {
    const turn = isLeftOf(a, tree.a)
      ? -orient2d(a, b, tree.a)
      : orient2d(tree.a, tree.b, a) || orient2d(tree.a, tree.b, b);
    const side = turn > 0 ? "above" : "below";
    tree[side] = add(tree[side], a, b);
    return tree;
  }
  const cut = (at: Point): Tree => ({ kind: "x", at, left: { ...tree, to: at }, right: { ...tree, from: at } });
  if (isLeftOf(tree.from, a)) return add(cut(a), a, b);
  if (isLeftOf(b, tree.to)) return add(cut(b), a, b);
  return { kind: "y", a, b, above: { ...tree }, below: { ...tree } };
}

function leaves(tree: Tree): number {
  if (tree.kind === "leaf") return 1;
  return tree.kind === "x" ? leaves(tree.left) + leaves(tree.right) : leaves(tree.above) + leaves(tree.below);
}

function depthIn(tree: Tree, q: Point): number {
  if (tree.kind === "leaf") return 0;
  if (tree.kind === "x") return 1 + depthIn(isLeftOf(q, tree.at) ? tree.left : tree.right, q);
  return 1 + depthIn(orient2d(tree.a, tree.b, q) > 0 ? tree.above : tree.below, q);
}

export function build(): { insert(segment: Segment): number; depth(q: Point): number } {
  let root: Tree = { kind: "leaf", from: [-1e8, 0], to: [1e8, 0] };
  return {
    insert([a, b]) {
      root = isLeftOf(a, b) ? add(root, a, b) : add(root, b, a);
      return leaves(root);
    },
    depth: (q) => depthIn(root, q),
  };
}

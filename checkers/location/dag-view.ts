// A search DAG as a diagram: questions in circles, trapezoids in squares.
import { childrenOf, type Node, nodesOf } from "../../reference/location/search-dag.ts";
import { draw, type Figure, type Mark, type Position, type Role } from "../kit/figure.ts";

const WIDTH = 11;
const RADIUS = 0.52;
const ROW = 1.75;
/** The least distance between the centres of two nodes in one row. */
const GAP = 1.5;

/** Each node's longest distance from the root, so that every edge leads down. */
function rowsOf(root: Node): Map<Node, number> {
  const rows = new Map<Node, number>();
  const visit = (node: Node, row: number): void => {
    if (row <= (rows.get(node) ?? -1)) return;
    rows.set(node, row);
    for (const child of childrenOf(node)) visit(child, row + 1);
  };
  visit(root, 0);
  return rows;
}

/** The leaves stand in the order in which a walk meets them, and any other node between the children that it found. */
function columnsOf(root: Node): Map<Node, number> {
  const leafCount = [...nodesOf(root)].filter((node) => node.content.kind === "leaf").length;
  const spacing = Math.min(2, WIDTH / (leafCount - 1));
  const columns = new Map<Node, number>();
  let next = (WIDTH - spacing * (leafCount - 1)) / 2;
  const visit = (node: Node): number => {
    const fresh = childrenOf(node).flatMap((child) => (columns.has(child) ? [] : [visit(child)]));
    const column = fresh.length > 0 ? (fresh[0] + fresh[fresh.length - 1]) / 2 : next;
    if (fresh.length === 0) next += spacing;
    // A child that was found before lies to the left, so the node leans that way.
    columns.set(node, fresh.length === 1 ? column - GAP / 3 : column);
    return column;
  };
  visit(root);
  return columns;
}

/** Pushes the nodes of each row apart: first leftwards from the right side, then back inside the left side. */
function spread(rows: Map<Node, number>, columns: Map<Node, number>): Map<Node, Position> {
  const places = new Map<Node, Position>();
  for (const [row, entries] of Map.groupBy(columns, ([node]) => rows.get(node) ?? 0)) {
    const xs = entries.sort((a, b) => a[1] - b[1]).map(([, x]) => x);
    for (let at = xs.length - 2; at >= 0; at--) xs[at] = Math.min(xs[at], xs[at + 1] - GAP);
    for (const [at, [node]] of entries.entries()) places.set(node, [Math.max(xs[at], at * GAP), -ROW * row]);
  }
  return places;
}

/** An edge from the lower left or the lower right of a circle to the top of its child. A long one bends between rows. */
function edge([x, y]: Position, [childX, childY]: Position, branch: number, role: Role): Mark {
  const reach = RADIUS * Math.SQRT1_2;
  const bends = y - childY > ROW ? [[(x + childX) / 2, childY + ROW / 2]] : [];
  return draw.path([[x + (branch === 0 ? -reach : reach), y - reach], ...bends, [childX, childY + RADIUS]], role);
}

/** An edge takes the role of its ends if they agree. Room is kept for `rowCount` rows, so that frames hold still. */
export function drawDag(
  root: Node,
  nameOf: (node: Node) => string,
  roleOf: (node: Node) => Role,
  rowCount: number,
): Figure {
  const places = spread(rowsOf(root), columnsOf(root));
  const placeOf = (node: Node): Position => places.get(node) as Position;
  const marks = [...nodesOf(root)].flatMap((node) => {
    const [[x, y], role] = [placeOf(node), roleOf(node)];
    const outline =
      node.content.kind === "leaf"
        ? draw.rect([x - 0.8 * RADIUS, y - RADIUS, x + 0.8 * RADIUS, y + RADIUS], role)
        : draw.circle([x, y], RADIUS, role);
    const edges = childrenOf(node).map((child, branch) =>
      edge([x, y], placeOf(child), branch, roleOf(child) === role ? role : "input"),
    );
    return [outline, draw.text([x, y], nameOf(node), role), ...edges];
  });
  return [...marks, draw.diagram([0, 0]), draw.diagram([WIDTH, -ROW * (rowCount - 1)])];
}

export const heightOf = (root: Node): number => Math.max(...rowsOf(root).values());

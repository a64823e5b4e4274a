// Voronoi diagrams of higher order, each built from the one before. Order j has O(jn) cells, edges and vertices, and
// the step to order j + 1 builds one small ordinary diagram for each cell, so order k takes O(k² n log n) in all.
import { orient2d } from "../library/predicates.ts";
import type { Point } from "../library/types.ts";
import { voronoiByHalves } from "./divide.ts";
import { apexOf, type Diagram, hasLength, type Link, sidesOf } from "./links.ts";

/** The points whose j nearest sites are one set. Sets share their tails, so a new cell costs O(1). */
interface Cell {
  members?: Members;
  /** For each site that comes next nearest somewhere in the cell, the piece where it does. */
  pieces: Map<number, Piece>;
  /** The corners where two outside sites a, b tie, as keys of (a, b). Their bisector enters the cell leftwards. */
  gates: Set<number>;
}

interface Members {
  site: number;
  rest?: Members;
}

interface Piece {
  /** The pieces of other cells that it borders. They have the same j + 1 nearest sites. */
  adjoining: Piece[];
  /** The cell of the next order that it is part of. */
  whole?: Cell;
}

/** Told of four sites on a circle, or three on a line, that break general position. No cells are then returned. */
export type OnTie = (sites: number[]) => void;

/** The sets of k sites whose cells have area, for k <= n. Ties of depth k - 1 or more do no harm and aren't seen. */
export function orderKCells(sites: readonly Point[], k: number, onTie?: OnTie): number[][] {
  const plane: Cell = { pieces: new Map(sites.map((_, site) => [site, { adjoining: [] }])), gates: new Set() };
  let lower = [plane];
  let cells = mergePieces(lower);
  for (let order = 1; order < k; order++) {
    for (const cell of lower) if (!subdivide(sites, cell, onTie)) return [];
    [lower, cells] = [cells, mergePieces(cells)];
  }
  return cells.map(({ members }) => {
    const set: number[] = [];
    for (let member = members; member; member = member.rest) set.push(member.site);
    return set;
  });
}

/** The cells of the next order: the old edges vanish, and the pieces on both sides of each join up. */
function mergePieces(cells: readonly Cell[]): Cell[] {
  const merged: Cell[] = [];
  for (const cell of cells) {
    for (const [site, first] of cell.pieces) {
      if (first.whole) continue;
      const whole: Cell = { members: { site, rest: cell.members }, pieces: new Map(), gates: new Set() };
      merged.push(whole);
      const stack = [first];
      for (let piece = stack.pop(); piece; piece = stack.pop()) {
        if (piece.whole) continue;
        piece.whole = whole;
        for (const other of piece.adjoining) stack.push(other);
      }
    }
  }
  return merged;
}

function pieceOf(cell: Cell, site: number): Piece {
  const piece = cell.pieces.get(site) ?? { adjoining: [] };
  cell.pieces.set(site, piece);
  return piece;
}

/**
 * Finds the next order's edges and new vertices in a cell: there they are the diagram of the sites just outside.
 * Returns false after reporting a tie.
 */
function subdivide(sites: readonly Point[], cell: Cell, onTie?: OnTie): boolean {
  const outside = [...cell.pieces.keys()];
  const wholes = [...cell.pieces.values()].map((piece) => piece.whole as Cell);
  const local = voronoiByHalves(outside.map((site) => sites[site]));
  const keyOf = ({ from, to }: Link): number => outside[from] * sites.length + outside[to];
  const isGate = (side: Link): boolean => cell.gates.has(keyOf(side));

  // Flood the local diagram from the gates. A link on the stack is an edge inside the cell, to be followed leftwards.
  const stack = outside.flatMap((_, site) => sidesOf(local, site)).filter((side) => !cell.members || isGate(side));
  const reached = new Set<Link>();
  for (let side = stack.pop(); side; side = stack.pop()) {
    const here = pieceOf(wholes[side.from], outside[side.to]);
    const there = pieceOf(wholes[side.to], outside[side.from]);
    here.adjoining.push(there);
    there.adjoining.push(here);
    if (isGate(side.twin)) continue;
    const tie = onTie && tieAt(local, side);
    if (tie) {
      onTie(tie.map((site) => outside[site]));
      return false;
    }
    if (reached.has(side) || apexOf(local, side) === undefined) continue;
    for (const edge of [side, side.twin.cw, side.ccw.twin]) {
      reached.add(edge);
      wholes[edge.ccw.to].gates.add(keyOf(edge));
      if (edge !== side) stack.push(edge.twin);
    }
  }
  return true;
}

/** The sites that make the side degenerate: it has no length, or runs to infinity beside a parallel one. */
function tieAt(diagram: Diagram, side: Link): number[] | undefined {
  const { from, to, ccw, cw } = side;
  if (!hasLength(diagram, side)) return [from, to, ccw.to, cw.to];
  const { sites } = diagram;
  return ccw !== side && orient2d(sites[from], sites[to], sites[ccw.to]) === 0 ? [from, to, ccw.to] : undefined;
}

// Voronoi diagrams of higher order, each built from the one before. Order j has O(jn) cells, edges and vertices, and
// the step to order j + 1 builds one small ordinary diagram for each cell, so order k takes O(k² n log n) in all.
//
// A vertex is the centre of a circle through three sites a, b, c, with a set R of sites inside. It is in two diagrams:
// - in order |R| + 1 it is of type I, and the cells of R ∪ {a}, R ∪ {b} and R ∪ {c} meet there;
// - in order |R| + 2 it is of type II, and the cells of R ∪ {a, b}, R ∪ {b, c} and R ∪ {c, a} meet there.
// One order later it has vanished inside the cell of R ∪ {a, b, c}.
import { orient2d } from "../library/predicates.ts";
import type { Point } from "../library/types.ts";
import { voronoiByHalves } from "./divide.ts";
import { apexOf, type Diagram, hasLength, type Link, sidesOf } from "./links.ts";

/** The cell of a set T of j sites: the points whose j nearest sites are T. */
interface Cell {
  /** The set T. The one cell of order 0, which is the whole plane, has none. */
  members?: Members;
  /** For each site x across an edge of the cell, the piece where x is the nearest site outside T. */
  pieces: Map<number, Piece>;
  /** The vertices of type I on the boundary, each as the `vertexKey` of its two sites outside T. */
  typeIVertices: Set<number>;
}

/** A set as a list. Sets share their tails, so a new cell costs O(1). */
interface Members {
  site: number;
  rest?: Members;
}

/** The part of the cell of T that goes to the cell of T ∪ {x} in the next order. */
interface Piece {
  /** The pieces of other cells that it borders. They have the same j + 1 nearest sites. */
  adjoining: Piece[];
  /** The cell of T ∪ {x}. */
  whole?: Cell;
}

/** The ordinary diagram of the sites just outside a cell. Inside the cell, it is the diagram of the next order. */
interface LocalDiagram {
  cell: Cell;
  /** How many sites there are in all. */
  n: number;
  /** It numbers its sites from 0, and the two lists below go by those numbers. */
  diagram: Diagram;
  /** Each site's index among all the sites. */
  outside: number[];
  /** For each site x, the cell of T ∪ {x}. */
  nextCells: Cell[];
}

/** Told of four sites on a circle, or three on a line, that break general position. No cells are then returned. */
export type OnTie = (sites: number[]) => void;

/**
 * The sets of k sites whose cells have area, for k <= n. Ties of depth k - 1 or more do no harm and aren't seen.
 * Invariant: `cells` are those of order j, and `lower` those of order j - 1, with their edges and vertices of type I.
 */
export function orderKCells(sites: readonly Point[], k: number, onTie?: OnTie): number[][] {
  let lower = [wholePlane(sites)];
  let cells = mergePieces(lower);
  for (let j = 1; j < k; j++) {
    // The edges and vertices of order j lie inside the cells of order j - 1. They settle the cells of order j + 1.
    for (const cell of lower) if (!subdivide(localDiagram(sites, cell), onTie)) return [];
    [lower, cells] = [cells, mergePieces(cells)];
  }
  return cells.map(sitesOf);
}

/** The cell of order 0. Every site has a piece of it. */
function wholePlane(sites: readonly Point[]): Cell {
  return { pieces: new Map(sites.map((_, site) => [site, { adjoining: [] }])), typeIVertices: new Set() };
}

function sitesOf({ members }: Cell): number[] {
  const set: number[] = [];
  for (let member = members; member; member = member.rest) set.push(member.site);
  return set;
}

/** The cells of the next order: the edges and the vertices of type II vanish, and the pieces round them join up. */
function mergePieces(cells: readonly Cell[]): Cell[] {
  const merged: Cell[] = [];
  for (const cell of cells) {
    for (const [site, piece] of cell.pieces) {
      if (!piece.whole) merged.push(growCell({ site, rest: cell.members }, piece));
    }
  }
  return merged;
}

/** The cell that is made of one piece and all those that can be reached from it. */
function growCell(members: Members, first: Piece): Cell {
  const whole: Cell = { members, pieces: new Map(), typeIVertices: new Set() };
  const stack = [first];
  for (let piece = stack.pop(); piece; piece = stack.pop()) {
    if (piece.whole) continue;
    piece.whole = whole;
    for (const other of piece.adjoining) stack.push(other);
  }
  return whole;
}

function localDiagram(sites: readonly Point[], cell: Cell): LocalDiagram {
  const outside = [...cell.pieces.keys()];
  const nextCells = [...cell.pieces.values()].map((piece) => piece.whole as Cell);
  return { cell, n: sites.length, diagram: voronoiByHalves(outside.map((site) => sites[site])), outside, nextCells };
}

/**
 * Finds the next order's edges and vertices in a cell. The cell's vertices of type I become those of type II, and the
 * edges enter through them. Every vertex that the edges lead to inside the cell is a new one of type I.
 * Invariant: a link on the stack is an edge inside the cell, to be followed to the end on the link's left.
 * Returns false after reporting a tie.
 */
function subdivide(local: LocalDiagram, onTie?: OnTie): boolean {
  const stack = firstEdges(local);
  const reached = new Set<Link>();
  for (let edge = stack.pop(); edge; edge = stack.pop()) {
    addEdge(local, edge);
    if (endsAtTypeII(local, edge)) continue;
    const tie = onTie && tieAt(local.diagram, edge);
    if (tie) {
      onTie(tie.map((site) => local.outside[site]));
      return false;
    }
    const isUnbounded = apexOf(local.diagram, edge) === undefined;
    if (isUnbounded || reached.has(edge)) continue;
    const [second, third] = [edge.twin.cw, edge.ccw.twin];
    addTypeIVertex(local, [edge, second, third]);
    reached.add(edge).add(second).add(third);
    stack.push(second.twin, third.twin);
  }
  return true;
}

/** The edges that start at a vertex of type II. The whole plane has no such vertex, but holds every edge. */
function firstEdges(local: LocalDiagram): Link[] {
  const edges = local.outside.flatMap((_, site) => sidesOf(local.diagram, site));
  return edges.filter((edge) => !local.cell.members || startsAtTypeII(local, edge));
}

/** Names a vertex on a cell's boundary by the ordered pair of sites whose bisector enters the cell there, leftwards. */
function vertexKey({ outside, n }: LocalDiagram, { from, to }: Link): number {
  return outside[from] * n + outside[to];
}

/** A vertex of type II in the next order is one of type I in the cell's own. */
function startsAtTypeII(local: LocalDiagram, edge: Link): boolean {
  return local.cell.typeIVertices.has(vertexKey(local, edge));
}

function endsAtTypeII(local: LocalDiagram, edge: Link): boolean {
  return startsAtTypeII(local, edge.twin);
}

/** Records the edge between the cells of T ∪ {a} and T ∪ {b}. The pieces on its two sides both go to T ∪ {a, b}. */
function addEdge({ outside, nextCells }: LocalDiagram, { from: a, to: b }: Link): void {
  const here = pieceOf(nextCells[a], outside[b]);
  const there = pieceOf(nextCells[b], outside[a]);
  here.adjoining.push(there);
  there.adjoining.push(here);
}

function pieceOf(cell: Cell, site: number): Piece {
  const piece = cell.pieces.get(site) ?? { adjoining: [] };
  cell.pieces.set(site, piece);
  return piece;
}

/** Records the vertex where three edges end. Extended past it, each edge would enter the cell of the third site. */
function addTypeIVertex(local: LocalDiagram, edges: readonly Link[]): void {
  for (const edge of edges) local.nextCells[edge.ccw.to].typeIVertices.add(vertexKey(local, edge));
}

/** The sites that make the edge degenerate: it has no length, or runs to infinity beside a parallel one. */
function tieAt(diagram: Diagram, edge: Link): number[] | undefined {
  const { from, to, ccw, cw } = edge;
  if (!hasLength(diagram, edge)) return [from, to, ccw.to, cw.to];
  const { sites } = diagram;
  return ccw !== edge && orient2d(sites[from], sites[to], sites[ccw.to]) === 0 ? [from, to, ccw.to] : undefined;
}
